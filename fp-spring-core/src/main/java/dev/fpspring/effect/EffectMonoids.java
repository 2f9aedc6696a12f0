package dev.fpspring.effect;

import dev.fpspring.data.Monoid;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Ways to combine any number of effects into one. */
public final class EffectMonoids {

    private EffectMonoids() {}

    /** Runs them in order until one succeeds. If none does it fails as the last did, and with none to run, with a {@link NoSuchElementException}. */
    public static <C, A extends @Nullable Object> Monoid<Effect<C, A>> firstSuccess() {
        return Monoid.of(
                Effect.<C, A>defer(() -> Effect.fail(new NoCandidateException())),
                (first, second) -> first.recoverWith(
                        Exception.class,
                        error -> second.mapFailure(later -> later instanceof NoCandidateException ? error : later)));
    }

    /** Runs them all in order and combines their values. It stops at the first failure. */
    public static <C, A> Monoid<Effect<C, A>> all(Monoid<A> values) {
        return Monoid.of(
                Effect.<C, A>succeed(values.empty()), (first, second) -> Effect.zip(first, second, values::combine));
    }

    /** The empty effect's failure, which must not replace a real one. */
    private static final class NoCandidateException extends NoSuchElementException {

        private static final long serialVersionUID = 1L;

        NoCandidateException() {
            super("There is no effect to try");
        }
    }
}
