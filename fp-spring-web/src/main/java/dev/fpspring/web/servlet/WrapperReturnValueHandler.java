package dev.fpspring.web.servlet;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.twin.Opener;
import dev.fpspring.twin.Wrapper;
import dev.fpspring.web.handler.FailedRequest;
import dev.fpspring.web.handler.WrappedHandlers;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.View;

/** Stands first among Spring's return value handlers: opens a wrapper, and hands its value to the others. */
final class WrapperReturnValueHandler implements HandlerMethodReturnValueHandler, Opener.Runner {

    private final HandlerMethodReturnValueHandler others;
    private final Supplier<WrappedHandlers> handlers;
    private final Supplier<EffectRunner> runner;
    private final StreamSender streams;
    private final List<HttpMessageConverter<?>> converters;
    private volatile boolean retired;

    WrapperReturnValueHandler(
            List<HandlerMethodReturnValueHandler> others,
            Supplier<WrappedHandlers> handlers,
            Supplier<EffectRunner> runner,
            StreamSender streams,
            List<HttpMessageConverter<?>> converters) {
        this.streams = streams;
        this.converters = converters;
        this.others = new HandlerMethodReturnValueHandlerComposite().addHandlers(others);
        this.handlers = handlers;
        this.runner = runner;
    }

    void retire() {
        retired = true;
    }

    boolean isRetired() {
        return retired;
    }

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return !retired
                && (returnType.getParameterType() == StreamSender.Sent.class
                        || Wrapper.of(returnType.getParameterType()) != null
                        || handlers.get().declaredOpener(returnType) != null);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object returned,
            MethodParameter returnType,
            ModelAndViewContainer container,
            NativeWebRequest request)
            throws Exception {
        if (returned == StreamSender.SENT) {
            container.setRequestHandled(true);
            return;
        }
        Opener opener = handlers.get().declaredOpener(returnType);
        boolean resumed = opener != null && isResumed(returnType, request);
        if (opener != null && resumed) {
            opener = opener.afterLaterValue();
        }
        if (opener == null) {
            if (Wrapper.in(returned) == null) {
                others.handleReturnValue(returned, returnType, container, request);
                return;
            }
            opener = handlers.get().undeclaredOpener(returnType);
            request.setAttribute(FailedRequest.AS_PROBLEM_ATTRIBUTE, true, RequestAttributes.SCOPE_REQUEST);
        }
        Object value;
        try {
            value = resumed ? opener.openOrAbsent(returned, this) : opener.open(returned, this);
        } catch (Throwable failure) {
            if (!resumed) {
                forgetResponseStatus(request);
            }
            throw failure;
        }
        if (value == null && isAnswered(returnType, request, resumed)) {
            container.setRequestHandled(true);
            return;
        }
        if (value != null && Wrapper.in(value) == Wrapper.STREAM) {
            streams.send(
                    value,
                    new ElementEncoder(converters, opener.elementType(), requireNonNull(returnType.getMethod())),
                    returnType,
                    container,
                    request);
            return;
        }
        MethodParameter plain = opener.plainReturnType(returnType, value == null ? null : value.getClass());
        others.handleReturnValue(value, plain, container, request);
    }

    @Override
    public @Nullable Object run(Effect<Object, ?> effect) {
        return runner.get().run(effect).getOrThrow();
    }

    @Override
    public Object stream(EffectStream<Object, ?> stream) {
        return stream;
    }

    /** For the value of a future, Spring reports the same method with another generic type. */
    private static boolean isResumed(MethodParameter returnType, NativeWebRequest request) {
        Method method = requireNonNull(returnType.getMethod());
        if (KotlinDetector.isSuspendingFunction(method)) {
            return requireNonNull(request.getNativeRequest(HttpServletRequest.class))
                            .getDispatcherType()
                    == DispatcherType.ASYNC;
        }
        return !returnType.getGenericParameterType().equals(method.getGenericReturnType());
    }

    /** The cases in which Spring takes a plain handler's null to mean that the response is complete. */
    private static boolean isAnswered(MethodParameter returnType, NativeWebRequest request, boolean resumed) {
        if (hasResponseStatus(request) || (request instanceof ServletWebRequest servlet && servlet.isNotModified())) {
            return true;
        }
        return !resumed
                && Arrays.stream(returnType.getExecutable().getParameterTypes())
                        .anyMatch(type -> ServletResponse.class.isAssignableFrom(type)
                                || OutputStream.class.isAssignableFrom(type)
                                || Writer.class.isAssignableFrom(type));
    }

    /** Spring applied {@code @ResponseStatus} when the method returned. The plain twin threw before that. */
    private static void forgetResponseStatus(NativeWebRequest request) {
        HttpServletResponse response = request.getNativeResponse(HttpServletResponse.class);
        if (response != null && hasResponseStatus(request)) {
            response.setStatus(HttpServletResponse.SC_OK);
            request.removeAttribute(View.RESPONSE_STATUS_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
        }
    }

    private static boolean hasResponseStatus(NativeWebRequest request) {
        return request.getAttribute(View.RESPONSE_STATUS_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST) != null;
    }
}
