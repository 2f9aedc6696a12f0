package dev.fpspring.web.reactive;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.web.Problems;
import dev.fpspring.web.handler.ErrorPages;
import dev.fpspring.web.handler.FailedRequest;
import dev.fpspring.web.handler.WrappedHandlers;
import java.util.function.Supplier;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.server.NotAcceptableStatusException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.server.handler.ExceptionHandlingWebHandler;
import reactor.core.publisher.Mono;

/**
 * Answers the failures that nobody handled as problems: after {@code @ExceptionHandler}, the filters and the
 * application's own {@code WebExceptionHandler} at the usual order of -2, and before Boot's error page.
 */
@Internal
public final class ProblemExceptionHandler implements WebExceptionHandler, Ordered {

    private final Problems problems;
    private final WrappedHandlers handlers;
    private final Supplier<? extends HandlerResultHandler> writer;

    /** @param writer writes a {@code ResponseEntity} with the application's codecs */
    public ProblemExceptionHandler(
            Problems problems, WrappedHandlers handlers, Supplier<? extends HandlerResultHandler> writer) {
        this.problems = problems;
        this.handlers = handlers;
        this.writer = SingletonSupplier.of(writer);
    }

    @Override
    public int getOrder() {
        return -2;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
        boolean page = wantsPage(exchange);
        // For a page, a failure that Boot gives the same status goes where the plain twin's does.
        if (!isResponsible(exchange, failure)
                || (page && (failure instanceof ResponseStatusException || !problems.isKnown(failure)))) {
            return Mono.error(failure);
        }
        ServerHttpRequest request = exchange.getRequest();
        ResponseEntity<ProblemDetail> answer = FailedRequest.answer(
                problems,
                failure,
                request.getMethod().name(),
                request.getPath().value(),
                exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE),
                LocaleContextHolder.getLocale(exchange.getLocaleContext()));
        if (!answer.getStatusCode().is5xxServerError()) {
            // WebFlux sets this attribute on the request's observation as its error.
            exchange.getAttributes().remove(ExceptionHandlingWebHandler.HANDLED_WEB_EXCEPTION);
        }
        if (page) {
            return Mono.error(new ResponseStatusException(
                    answer.getStatusCode(), requireNonNull(answer.getBody()).getDetail(), failure));
        }
        exchange.getResponse().getHeaders().clearContentHeaders();
        return writer.get()
                .handleResult(withoutAccept(exchange), new HandlerResult(this, answer, FailedRequest.RETURN_TYPE));
    }

    /** The type of a problem is fixed, but WebFlux would drop its body over a malformed Accept header. */
    private static ServerWebExchange withoutAccept(ServerWebExchange exchange) {
        ServerHttpRequest request = new ServerHttpRequestDecorator(exchange.getRequest()) {
            @Override
            public HttpHeaders getHeaders() {
                HttpHeaders headers = new HttpHeaders();
                headers.addAll(super.getHeaders());
                headers.remove(HttpHeaders.ACCEPT);
                return headers;
            }
        };
        return exchange.mutate().request(request).build();
    }

    static boolean wantsPage(ServerWebExchange exchange) {
        return ErrorPages.isWanted(
                exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE),
                exchange.getRequest().getHeaders().getOrEmpty(HttpHeaders.ACCEPT));
    }

    boolean isResponsible(ServerWebExchange exchange, Throwable failure) {
        return !exchange.getResponse().isCommitted()
                // A client that refuses the value is answered as its plain twin answers it.
                && !(failure instanceof NotAcceptableStatusException)
                && (FailedRequest.isOwnFailure(failure)
                        || exchange.getAttribute(FailedRequest.AS_PROBLEM_ATTRIBUTE) != null
                        || handlers.isWrapped(exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)));
    }
}
