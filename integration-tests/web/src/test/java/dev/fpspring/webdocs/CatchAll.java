package dev.fpspring.webdocs;

import dev.fpspring.web.Problems;
import java.util.Locale;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@RestControllerAdvice(assignableTypes = LoanController.class)
class CatchAll {

    private final Problems problems;

    CatchAll(Problems problems) {
        this.problems = problems;
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> handle(Exception failure, Locale locale) {
        ResponseEntity<ProblemDetail> response = problems.toResponse(failure, locale);
        response.getBody().setProperty("support", "help@example.com");
        return response;
    }
}
