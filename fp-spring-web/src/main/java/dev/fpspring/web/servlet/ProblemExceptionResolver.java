package dev.fpspring.web.servlet;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.web.Problems;
import dev.fpspring.web.handler.ErrorPages;
import dev.fpspring.web.handler.FailedRequest;
import dev.fpspring.web.handler.WrappedHandlers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.util.DisconnectedClientHelper;

/**
 * Answers the failures that nobody handled as problems. Those with a status are taken after {@code @ExceptionHandler}
 * and before Spring's defaults. Unknown ones are taken last of all, so that the application's resolvers and error
 * reporters still see them.
 */
@Internal
public final class ProblemExceptionResolver implements HandlerExceptionResolver, Ordered {

    private static final Logger LOGGER = LoggerFactory.getLogger(Problems.class);

    private final Problems problems;
    private final WrappedHandlers handlers;
    private final Supplier<HandlerMethodReturnValueHandler> writer;

    /** @param adapter has the converters and the advice that write a problem */
    public ProblemExceptionResolver(
            Problems problems, WrappedHandlers handlers, Supplier<RequestMappingHandlerAdapter> adapter) {
        this.problems = problems;
        this.handlers = handlers;
        this.writer = SingletonSupplier.of(() -> requireNonNull(adapter.get().getReturnValueHandlers()).stream()
                .filter(handler -> !(handler instanceof WrapperReturnValueHandler))
                .filter(handler -> handler.supportsReturnType(FailedRequest.RETURN_TYPE))
                .findFirst()
                .orElseThrow());
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        boolean page = wantsPage(request, handler);
        // For a page, a failure without a status goes where the plain twin's does.
        if (!isResponsible(request, response, handler, failure) || (page && !problems.isKnown(failure))) {
            return null;
        }
        ResponseEntity<ProblemDetail> answer = FailedRequest.answer(
                problems,
                failure,
                request.getMethod(),
                request.getRequestURI(),
                handler,
                LocaleContextHolder.getLocale());
        if (answer.getStatusCode().is5xxServerError()) {
            ServerHttpObservationFilter.findObservationContext(request).ifPresent(context -> context.setError(failure));
        }
        if (page) {
            sendError(response, answer);
        } else {
            write(answer, request, response);
        }
        return new ModelAndView();
    }

    @Nullable
    ModelAndView resolveBeforeDefaults(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        // Spring would take an upstream "connection reset" for the client's, and log nothing.
        boolean early = problems.isKnown(failure) || DisconnectedClientHelper.isClientDisconnectedException(failure);
        return early ? resolveException(request, response, handler, failure) : null;
    }

    static boolean wantsPage(HttpServletRequest request, @Nullable Object handler) {
        return ErrorPages.isWanted(handler, Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
    }

    boolean isResponsible(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        return !response.isCommitted()
                && !(failure instanceof AsyncRequestNotUsableException)
                // A client that refuses the value is answered as its plain twin answers it.
                && !(failure instanceof HttpMediaTypeNotAcceptableException)
                && (FailedRequest.isOwnFailure(failure)
                        || request.getAttribute(FailedRequest.AS_PROBLEM_ATTRIBUTE) != null
                        || handlers.isWrapped(handler))
                && !SecurityFailures.belongsToFilters(failure);
    }

    private void write(ResponseEntity<ProblemDetail> answer, HttpServletRequest request, HttpServletResponse response) {
        try {
            if (response.containsHeader(HttpHeaders.CONTENT_LENGTH)) {
                response.setContentLength(-1);
            }
            writer.get()
                    .handleReturnValue(
                            answer,
                            FailedRequest.RETURN_TYPE,
                            new ModelAndViewContainer(),
                            new ServletWebRequest(request, response));
        } catch (Exception unwritable) {
            if (response.isCommitted() || DisconnectedClientHelper.isClientDisconnectedException(unwritable)) {
                LOGGER.debug("The client did not take its problem", unwritable);
                return;
            }
            LOGGER.warn("A problem could not be written, so the server's error page stands in", unwritable);
            sendError(response, answer);
        }
    }

    private static void sendError(HttpServletResponse response, ResponseEntity<ProblemDetail> answer) {
        answer.getHeaders().forEach((name, values) -> {
            if (!name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE) && !response.containsHeader(name)) {
                values.forEach(value -> response.addHeader(name, value));
            }
        });
        try {
            response.sendError(
                    answer.getStatusCode().value(),
                    requireNonNull(answer.getBody()).getDetail());
        } catch (IOException gone) {
            LOGGER.debug("The client did not take its error page", gone);
        }
    }
}
