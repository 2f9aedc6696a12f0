package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.function.CheckedBiFunction;
import dev.fpspring.function.CheckedFunction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A resource together with its release. Each {@link #use} acquires afresh, and releases in reverse order with the
 * guarantees of {@link Effect#bracket}.
 */
public final class Managed<C, R extends @Nullable Object> {

    private final Function<Releases, Effect<?, R>> open;

    private Managed(Function<Releases, Effect<?, R>> open) {
        this.open = open;
    }

    /** {@code release} sees the outcome of the whole use. */
    public static <C, R extends @Nullable Object> Managed<C, R> of(
            Effect<? super C, ? extends R> acquire,
            CheckedBiFunction<? super R, ? super Result<?>, ? extends Effect<? super C, ?>> release) {
        requireNonNull(acquire, "acquire");
        requireNonNull(release, "release");
        return new Managed<>(releases -> Effect.<C>context()
                .flatMap(context -> acquire.<C, R>map(resource -> {
                    releases.push(outcome -> release.apply(resource, outcome).provide(context));
                    return resource;
                }))
                .uncancellable());
    }

    /** Closes what {@code acquire} gave, unless that is null. */
    public static <C, R extends @Nullable AutoCloseable> Managed<C, R> fromCloseable(
            Effect<? super C, ? extends R> acquire) {
        return Managed.<C, R>of(
                acquire,
                (resource, outcome) -> Effect.perform(() -> {
                    if (resource != null) {
                        resource.close();
                    }
                }));
    }

    /** Acquires {@code first}, then {@code second}. */
    public static <C, A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            Managed<C, R> zip(
                    Managed<? super C, ? extends A> first,
                    Managed<? super C, ? extends B> second,
                    CheckedBiFunction<? super A, ? super B, ? extends R> combine) {
        return first.<C, R>flatMap(a -> second.<C, R>map(b -> combine.apply(a, b)));
    }

    public <C2 extends C, B extends @Nullable Object> Managed<C2, B> map(CheckedFunction<? super R, ? extends B> f) {
        requireNonNull(f, "f");
        return new Managed<>(releases -> opened(releases).map(f));
    }

    public <C2 extends C, B extends @Nullable Object> Managed<C2, B> flatMap(
            CheckedFunction<? super R, ? extends Managed<? super C2, ? extends B>> f) {
        requireNonNull(f, "f");
        return new Managed<>(releases -> opened(releases).<C2, B>flatMap(resource -> {
            Managed<? super C2, ? extends B> next = f.apply(resource);
            return next.opened(releases);
        }));
    }

    public <C2 extends C, A extends @Nullable Object> Effect<C2, A> use(
            CheckedFunction<? super R, ? extends Effect<? super C2, ? extends A>> f) {
        requireNonNull(f, "f");
        return Effect.<C2, Releases, A>bracket(
                Effect.attempt(Releases::new), releases -> opened(releases).<C2, A>flatMap(f), Releases::runAll);
    }

    /**
     * For a resource that outlives the run: gives it with the effect that releases it, which the caller must run. If
     * acquiring fails halfway, the first half is released. Store the pair as a side effect of {@code map}, which no cancellation
     * skips: the value of a cancelled branch is dropped.
     */
    @Internal
    public <C2 extends C> Effect<C2, Pair<R, Effect<Object, Unit>>> allocate() {
        return Effect.<C2, Releases, Pair<R, Effect<Object, Unit>>>bracket(
                Effect.attempt(Releases::new),
                releases -> opened(releases)
                        .map(resource -> Pair.of(resource, releases.runAll(Result.success(Unit.INSTANCE)))),
                (releases, outcome) -> outcome.isSuccess() ? Effect.unit() : releases.runAll(outcome));
    }

    /** Deferred, so that a long chain of resources opens in constant stack. */
    private Effect<C, R> opened(Releases releases) {
        return Step.of(fiber -> fiber.jump(open.apply(releases)));
    }

    /** What one use has acquired so far. */
    private static final class Releases {

        private final Deque<CheckedFunction<Result<?>, Effect<Object, ?>>> pending = new ArrayDeque<>();

        synchronized void push(CheckedFunction<Result<?>, Effect<Object, ?>> release) {
            pending.push(release);
        }

        synchronized @Nullable CheckedFunction<Result<?>, Effect<Object, ?>> poll() {
            return pending.poll();
        }

        Effect<Object, Unit> runAll(Result<?> outcome) {
            return Effect.<Object, Unit>defer(() -> {
                        Effect<Object, Unit> all = Effect.unit();
                        for (var next = poll(); next != null; next = poll()) {
                            var release = next;
                            all = all.ensuring(Effect.defer(() -> release.apply(outcome)));
                        }
                        return all;
                    })
                    .uncancellable();
        }
    }
}
