package dev.fpspring.webdocs;

import static org.mockito.BDDMockito.given;

import dev.fpspring.webdocs.Bookshop.Book;
import dev.fpspring.webdocs.Bookshop.Books;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.reactive.server.WebTestClient;

@WebFluxTest
class WebFluxSliceTest {

    @MockitoBean
    Books books;

    @Autowired
    WebTestClient client;

    @Test
    void aMockFillsTheContext() {
        given(books.find("1")).willReturn(Optional.of(new Book("1", "Emma")));

        client.get().uri("/books/1").exchange().expectBody().jsonPath("$.title").isEqualTo("Emma");
    }

    @Test
    void aFailureIsAProblem() {
        client.get()
                .uri("/books/2")
                .exchange()
                .expectStatus()
                .isNotFound()
                .expectBody()
                .jsonPath("$.detail")
                .isEqualTo("There is no book 2");
    }

    @Test
    void theSliceFindsAMapper() {
        client.post().uri("/loans").exchange().expectStatus().isEqualTo(409);
    }
}
