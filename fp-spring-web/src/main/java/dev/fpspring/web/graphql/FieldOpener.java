package dev.fpspring.web.graphql;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.twin.Carriers;
import dev.fpspring.twin.Opener;
import dev.fpspring.twin.WrappedMethod;
import dev.fpspring.twin.Wrapper;
import dev.fpspring.web.reactive.Monos;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.execution.ReactiveAdapterRegistryHelper;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Opens what one controller method gave. An effect runs where the method did, unless that is an event loop. */
final class FieldOpener {
    private final WrappedMethod method;
    private final Opener opener;
    private final Supplier<EffectRunner> runner;

    /** Spring has made a {@code Mono} of a later value already, so opening begins inside that. */
    FieldOpener(WrappedMethod method, Opener.Caller caller, Supplier<EffectRunner> runner) {
        Opener whole = method.isUndeclared() ? Opener.ofUndeclared(caller) : Opener.of(method.type(), caller);
        this.method = method;
        this.opener = Carriers.KNOWN.isLaterValue(method.type().declared().toClass())
                ? requireNonNull(whole.afterLaterValue())
                : whole;
        this.runner = runner;
    }

    WrappedMethod method() {
        return method;
    }

    /**
     * The plain value. Unless it has to move, the work is done before this returns, with the caller's thread-locals.
     *
     * @param late whether the value arrived on a thread that has none of the request's
     */
    Mono<Object> open(@Nullable Object returned, boolean late) {
        return open(returned, opener, late);
    }

    private Mono<Object> open(@Nullable Object returned, Opener level, boolean late) {
        Wrapper unfinished = Wrapper.unfinishedIn(returned);
        if (unfinished != null && unfinished.isLazy() && (late || Schedulers.isInNonBlockingThread())) {
            return Monos.fromEffect(
                            runner.get(),
                            Effect.attempt(() -> Optional.ofNullable(level.open(returned, new InPlace()))))
                    .flatMap(Mono::justOrEmpty);
        }
        try {
            return Mono.justOrEmpty(level.open(returned, new InPlace()));
        } catch (Exception failure) {
            return Mono.error(failure);
        }
    }

    private final class InPlace implements Opener.Runner {
        @Override
        public @Nullable Object run(Effect<Object, ?> effect) {
            return runner.get().run(effect).getOrThrow();
        }

        @Override
        public Object later(Object pending, Opener inner) {
            return ReactiveAdapterRegistryHelper.toMono(pending).flatMap(value -> open(value, inner, true));
        }
    }
}
