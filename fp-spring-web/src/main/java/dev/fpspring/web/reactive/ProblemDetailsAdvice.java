package dev.fpspring.web.reactive;

import dev.fpspring.Internal;
import dev.fpspring.data.Result;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Stands in for the advice that {@code spring.webflux.problemdetails.enabled} adds. It does the same for plain handlers,
 * and leaves the others to {@link ProblemExceptionHandler}, so that their problems keep one shape.
 */
@ControllerAdvice
@Order(0)
@Internal
public final class ProblemDetailsAdvice extends ResponseEntityExceptionHandler {

    private final ProblemExceptionHandler problems;

    public ProblemDetailsAdvice(ProblemExceptionHandler problems) {
        this.problems = problems;
    }

    @Override
    protected Mono<ResponseEntity<Object>> handleExceptionInternal(
            Exception failure,
            @Nullable Object body,
            @Nullable HttpHeaders headers,
            HttpStatusCode status,
            ServerWebExchange exchange) {
        if (problems.isResponsible(exchange, failure) && !ProblemExceptionHandler.wantsPage(exchange)) {
            // An exception handler declines by throwing the exception that it was given.
            return Result.<Mono<ResponseEntity<Object>>>failure(failure).getOrThrow();
        }
        return super.handleExceptionInternal(failure, body, headers, status, exchange);
    }
}
