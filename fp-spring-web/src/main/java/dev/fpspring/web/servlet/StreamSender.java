package dev.fpspring.web.servlet;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.StopSwitch;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.twin.Carriers;
import dev.fpspring.web.handler.OpenStreams;
import dev.fpspring.web.handler.WrappedHandlers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;

/** Sends a handler's stream, from a thread of its own unless something is bound to the request's. */
record StreamSender(
        Supplier<EffectRunner> runner, Supplier<OpenStreams> open, Supplier<ContentNegotiationManager> negotiation) {
    /** The result of a request whose stream has been sent. */
    static final Sent SENT = new Sent();

    static final class Sent {}

    /** @param value a stream that needs no context, or an entity around one */
    @SuppressWarnings("unchecked")
    void send(
            Object value,
            ElementEncoder encoder,
            MethodParameter returnType,
            ModelAndViewContainer container,
            NativeWebRequest request)
            throws Exception {
        HttpServletRequest servlet = requireNonNull(request.getNativeRequest(HttpServletRequest.class));
        HttpEntity<?> entity = value instanceof HttpEntity<?> around ? around : null;
        var stream = (EffectStream<Object, ?>) requireNonNull(Carriers.KNOWN.contentOf(value));
        StreamResponse response = new StreamResponse(
                requireNonNull(request.getNativeResponse(HttpServletResponse.class)),
                entity,
                choose(entity, encoder, request),
                encoder,
                WrappedHandlers.place(returnType));
        // Nothing is written for HEAD, so no write would ever fail and end an endless stream.
        Effect<Object, Unit> sending = open.get()
                .admit(response.sending(HttpMethod.HEAD.matches(servlet.getMethod()) ? stream.take(1) : stream));
        ShallowEtagHeaderFilter.disableContentCaching(servlet);
        container.setRequestHandled(true);
        if (runner.get().isThreadBound() || !servlet.isAsyncSupported()) {
            sendHere(sending, response);
        } else {
            sendApart(sending, response, container, request);
        }
    }

    private StreamFormat.Choice choose(@Nullable HttpEntity<?> entity, ElementEncoder encoder, NativeWebRequest request)
            throws HttpMediaTypeNotAcceptableException {
        MediaType preset = entity == null ? null : entity.getHeaders().getContentType();
        Object declared =
                request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
        List<MediaType> producible = declared instanceof Collection<?> types
                ? types.stream().map(MediaType.class::cast).toList()
                : List.of();
        return StreamFormat.choose(
                preset != null ? List.of(preset) : negotiation.get().resolveMediaTypes(request),
                preset != null ? List.of(preset) : producible,
                encoder.elementClass());
    }

    private void sendHere(Effect<Object, Unit> sending, StreamResponse response) throws Exception {
        try {
            runner.get().run(sending).getOrThrow();
        } catch (Exception | Error failure) {
            Throwable told = response.toThrow(failure);
            if (told instanceof Error fatal) {
                throw fatal;
            } else if (told != null) {
                throw (Exception) told;
            }
        }
    }

    private void sendApart(
            Effect<Object, Unit> sending,
            StreamResponse response,
            ModelAndViewContainer container,
            NativeWebRequest request)
            throws Exception {
        DeferredResult<Object> result = new DeferredResult<>(-1L);
        StopSwitch ended = new StopSwitch();
        result.onError(broken -> {
            response.noteClientGone();
            ended.stop("The client went away");
        });
        result.onCompletion(() -> ended.stop("The request has ended"));
        WebAsyncUtils.getAsyncManager(request).startDeferredResultProcessing(result, container);
        CompletionStage<?> unused = runner.get()
                .runApart(Object.class, ended.watch(sending))
                .completion()
                .whenComplete((outcome, fatal) -> {
                    Throwable failure = fatal != null
                            ? Objects.requireNonNullElse(fatal.getCause(), fatal)
                            : outcome instanceof Result.Failure<Unit> failed ? failed.error() : null;
                    Throwable told = failure == null ? null : response.toThrow(failure);
                    boolean unusedAnswer = told == null ? result.setResult(SENT) : result.setErrorResult(told);
                });
    }
}
