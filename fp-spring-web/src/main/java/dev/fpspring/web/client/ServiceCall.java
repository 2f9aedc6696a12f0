package dev.fpspring.web.client;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Attempts;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectCancelledException;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.Run;
import dev.fpspring.function.CheckedRunnable;
import dev.fpspring.twin.WrappedType;
import dev.fpspring.twin.Wrapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.service.invoker.HttpExchangeAdapter;
import org.springframework.web.service.invoker.HttpRequestValues;

/** One call of a service method that returns a wrapper. It asks the adapter what Spring would ask for the plain twin. */
record ServiceCall(HttpRequestValues request, Wrapper wrapper, WrappedType content) {
    private static final ThreadLocal<BodyWatch> WATCH = new ThreadLocal<>();

    enum Answer {
        NOTHING,
        HEADERS,
        BODILESS_ENTITY,
        ENTITY,
        BODY
    }

    /** Null unless {@code declared} is an {@code Effect} or a {@code Result}. Any other type is that of a body. */
    static @Nullable ServiceCall of(HttpRequestValues request, ParameterizedTypeReference<?> declared) {
        ResolvableType type = ResolvableType.forType(declared);
        Wrapper wrapper = Wrapper.of(type.toClass());
        return wrapper == null || !wrapper.holdsAnyFailure()
                ? null
                : new ServiceCall(
                        request,
                        wrapper,
                        requireNonNull(WrappedType.of(type).orElseThrow().inner()));
    }

    static boolean isRunning() {
        return WATCH.get() != null;
    }

    /** As a status handler it is shown a response before the body is read. By throwing nothing it lets that happen. */
    static void watchBody(ClientHttpResponse response) throws IOException {
        requireNonNull(WATCH.get()).abortOnCancel(response.getBody());
    }

    @SuppressWarnings("NullAway") // The value may be null, which only a type argument can say.
    Object wrapped(HttpExchangeAdapter plain, ServiceFailures.Describer describer) {
        return wrapper.around(Effect.usingRun(run -> {
            BodyWatch outer = WATCH.get();
            BodyWatch watch = new BodyWatch(run);
            WATCH.set(watch);
            if (!SentRequest.isRepeatable(request)) {
                Attempts.markUnrepeatable(run);
            }
            Run.Registration sending = OwnRetries.begin();
            try (sending) {
                Object answer = send(plain);
                watch.requireWhole();
                return valueOf(answer);
            } catch (RuntimeException failure) {
                // Each request factory has exceptions of its own for an interrupt.
                throw ServiceFailures.described(
                        failure,
                        run.isCancelled()
                                ? new UpstreamConnectionException(sent(), null)
                                : describer.describe(sent(), failure));
            } finally {
                WATCH.set(outer);
            }
        }));
    }

    SentRequest sent() {
        return SentRequest.of(request);
    }

    Answer answer() {
        Class<?> type = answerType().toClass();
        if (type == ResponseEntity.class) {
            return answerType().getGeneric().toClass() == Void.class ? Answer.BODILESS_ENTITY : Answer.ENTITY;
        }
        return type == Void.class ? Answer.NOTHING : type == HttpHeaders.class ? Answer.HEADERS : Answer.BODY;
    }

    ParameterizedTypeReference<Object> bodyType() {
        return ParameterizedTypeReference.forType(
                (answer() == Answer.ENTITY ? answerType().getGeneric() : answerType()).getType());
    }

    @Nullable
    Object valueOf(@Nullable Object answer) {
        return content.wrap(isOptional() ? Optional.ofNullable(answer) : answer);
    }

    private @Nullable Object send(HttpExchangeAdapter plain) {
        return switch (answer()) {
            case NOTHING -> {
                plain.exchange(request);
                yield null;
            }
            case HEADERS -> plain.exchangeForHeaders(request);
            case BODILESS_ENTITY -> plain.exchangeForBodilessEntity(request);
            case ENTITY -> plain.exchangeForEntity(request, bodyType());
            case BODY -> plain.exchangeForBody(request, bodyType());
        };
    }

    private ResolvableType answerType() {
        return isOptional() ? content.plainType().getGeneric() : content.plainType();
    }

    private boolean isOptional() {
        return content.plainType().toClass() == Optional.class;
    }

    private static final class BodyWatch {
        private final Run run;
        private volatile boolean aborted;

        BodyWatch(Run run) {
            this.run = run;
        }

        void abortOnCancel(InputStream body) {
            CheckedRunnable abort = () -> {
                aborted = true;
                BodyStreams.abort(body);
            };
            try {
                run.onCancel(abort);
            } catch (EffectTimeoutException | EffectCancelledException already) {
                BodyStreams.abort(body);
                throw new ResourceAccessException("The call was cancelled");
            }
        }

        /** An aborted stream can look like one that has ended. */
        void requireWhole() {
            if (aborted) {
                throw new ResourceAccessException("The call was cancelled");
            }
        }
    }
}
