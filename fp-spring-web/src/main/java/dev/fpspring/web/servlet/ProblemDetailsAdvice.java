package dev.fpspring.web.servlet;

import dev.fpspring.Internal;
import dev.fpspring.data.Result;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/**
 * Stands in for the advice that {@code spring.mvc.problemdetails.enabled} adds. It does the same for plain handlers, and
 * leaves the others to {@link ProblemExceptionResolver}, so that their problems keep one shape.
 */
@ControllerAdvice
@Order(0)
@Internal
public final class ProblemDetailsAdvice extends ResponseEntityExceptionHandler {

    private final ProblemExceptionResolver problems;

    public ProblemDetailsAdvice(ProblemExceptionResolver problems) {
        this.problems = problems;
    }

    @Override
    protected @Nullable ResponseEntity<Object> handleExceptionInternal(
            Exception failure, @Nullable Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        if (request instanceof ServletWebRequest servlet && servlet.getResponse() != null) {
            Object handler = servlet.getRequest().getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
            if (problems.isResponsible(servlet.getRequest(), servlet.getResponse(), handler, failure)
                    && !ProblemExceptionResolver.wantsPage(servlet.getRequest(), handler)) {
                // An exception handler declines by throwing the exception that it was given.
                return Result.<ResponseEntity<Object>>failure(failure).getOrThrow();
            }
        }
        return super.handleExceptionInternal(failure, body, headers, status, request);
    }
}
