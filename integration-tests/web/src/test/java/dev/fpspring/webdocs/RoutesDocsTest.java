package dev.fpspring.webdocs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.BDDMockito.given;

import dev.fpspring.webdocs.Bookshop.Book;
import dev.fpspring.webdocs.Bookshop.Books;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest(BookController.class)
@Import(BookRoutes.class)
class RoutesDocsTest {

    @MockitoBean
    Books books;

    @Test
    void aRouteRunsAnEffect(@Autowired MockMvcTester mvc) {
        given(books.find("1")).willReturn(Optional.of(new Book("1", "Emma")));

        assertThat(mvc.get().uri("/titles/1")).hasBodyTextEqualTo("Emma");
    }
}
