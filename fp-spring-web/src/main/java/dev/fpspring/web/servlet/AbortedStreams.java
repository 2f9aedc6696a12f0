package dev.fpspring.web.servlet;

import dev.fpspring.Internal;
import dev.fpspring.web.handler.StreamAbort;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Keeps exception handlers and the error page from adding to the body of an aborted stream. */
@Internal
public final class AbortedStreams implements HandlerAdapter, HandlerExceptionResolver, PriorityOrdered {
    private static final String ABORTED = StreamAbort.class.getName();

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /** Any handler of a request whose stream was aborted, which is the error page's. */
    @Override
    public boolean supports(Object handler) {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        return request != null && request.getAttribute(ABORTED, RequestAttributes.SCOPE_REQUEST) != null;
    }

    @Override
    public @Nullable ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        return null;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        if (failure instanceof StreamAbort aborted) {
            request.setAttribute(ABORTED, true);
            throw aborted;
        }
        return null;
    }
}
