package dev.fpspring.web.servlet;

import dev.fpspring.Internal;
import dev.fpspring.web.handler.FirstRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** The dispatcher asks it first about each handler and each failure. It only notes the request. */
@Internal
public final class FirstRequestDetector implements HandlerAdapter, HandlerExceptionResolver, PriorityOrdered {

    private final FirstRequest first;

    public FirstRequestDetector(FirstRequest first) {
        this.first = first;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean supports(Object handler) {
        first.reach();
        return false;
    }

    @Override
    public @Nullable ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        return null;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        first.reach();

        return null;
    }
}
