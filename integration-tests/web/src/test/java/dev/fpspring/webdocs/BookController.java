package dev.fpspring.webdocs;

import dev.fpspring.effect.Effect;
import dev.fpspring.webdocs.Bookshop.Book;
import dev.fpspring.webdocs.Bookshop.Shelf;
import dev.fpspring.webdocs.Bookshop.UnknownBook;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BookController {

    @GetMapping("/books/{isbn}")
    Effect<Shelf, Book> book(@PathVariable String isbn) {
        return Effect.using(shelf -> shelf.books().find(isbn).orElseThrow(() -> new UnknownBook(isbn)));
    }
}
