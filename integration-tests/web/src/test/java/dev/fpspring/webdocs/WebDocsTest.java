package dev.fpspring.webdocs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.BDDMockito.given;

import dev.fpspring.webdocs.Bookshop.Book;
import dev.fpspring.webdocs.Bookshop.Books;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.http.MediaType;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest
class WebDocsTest {

    @MockitoBean
    Books books;

    @Autowired
    MockMvcTester mvc;

    @Test
    void aMockFillsTheContext() {
        given(books.find("1")).willReturn(Optional.of(new Book("1", "Emma")));

        assertThat(mvc.get().uri("/books/1"))
                .bodyJson()
                .extractingPath("$.title")
                .isEqualTo("Emma");
    }

    @Test
    void aFailureIsAProblem() {
        assertThat(mvc.get().uri("/books/2"))
                .hasStatus(404)
                .hasContentType(MediaType.APPLICATION_PROBLEM_JSON)
                .bodyJson()
                .isStrictlyEqualTo("""
                {"title": "Not Found", "status": 404, "detail": "There is no book 2", "instance": "/books/2"}""");
    }

    @Test
    void theSliceFindsAMapperAndACatchAllHandlerCanAskForTheProblem() {
        assertThat(mvc.post().uri("/loans")).hasStatus(409).bodyJson().isLenientlyEqualTo("""
                {"detail": "Closed until Monday", "support": "help@example.com"}""");
    }
}
