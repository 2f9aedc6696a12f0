package dev.fpspring.webdocs;

import dev.fpspring.data.DomainException;
import java.util.Optional;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

/** The application of docs/web.md, which the slice tests find as a user's would. */
@SpringBootApplication
class Bookshop {

    record Book(String isbn, String title) {}

    interface Books {
        Optional<Book> find(String isbn);
    }

    record Shelf(Books books) {}

    @ResponseStatus(HttpStatus.NOT_FOUND)
    static final class UnknownBook extends DomainException {
        private static final long serialVersionUID = 1L;

        UnknownBook(String isbn) {
            super("There is no book " + isbn);
        }
    }

    record Closed(String until) {}
}
