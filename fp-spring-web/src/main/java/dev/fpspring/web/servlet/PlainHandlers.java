package dev.fpspring.web.servlet;

import dev.fpspring.web.Layer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.support.AsyncHandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;

/** The return value handlers of plain values, with the choice among them remembered where it cannot change. */
final class PlainHandlers {

    private final HandlerMethodReturnValueHandlerComposite all;
    private final Map<Choice, HandlerMethodReturnValueHandler> chosen = new ConcurrentHashMap<>();

    PlainHandlers(List<HandlerMethodReturnValueHandler> handlers) {
        this.all = new HandlerMethodReturnValueHandlerComposite().addHandlers(handlers);
    }

    HandlerMethodReturnValueHandler all() {
        return all;
    }

    /** The handler for what {@code layer} opens to. */
    HandlerMethodReturnValueHandler of(Layer layer, MethodParameter plain) {
        Choice choice = new Choice(layer, plain.getParameterType());
        HandlerMethodReturnValueHandler known = chosen.get(choice);
        return known != null ? known : chosen.computeIfAbsent(choice, key -> choose(plain));
    }

    /** Spring's own handlers choose by the type alone. Any other may look at the value or the request, each time. */
    private HandlerMethodReturnValueHandler choose(MethodParameter plain) {
        if (all.getHandlers().stream().anyMatch(AsyncHandlerMethodReturnValueHandler.class::isInstance)) {
            return all;
        }
        return all.getHandlers().stream()
                .takeWhile(handler -> handler.getClass().getName().startsWith("org.springframework.web."))
                .filter(handler -> handler.supportsReturnType(plain))
                .findFirst()
                .orElse(all);
    }

    private record Choice(Layer layer, Class<?> type) {}
}
