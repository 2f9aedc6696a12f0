package dev.fpspring.webdocs;

import dev.fpspring.data.Either;
import dev.fpspring.data.Unit;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class LoanController {

    @PostMapping("/loans")
    Either<Bookshop.Closed, Unit> borrow() {
        return Either.left(new Bookshop.Closed("Monday"));
    }
}
