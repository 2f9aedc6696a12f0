package dev.fpspring.data;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** {@link Monoid#result}. */
final class Alternatives<A> implements Monoid<Result<A>> {

    private final Semigroup<A> values;

    Alternatives(Semigroup<A> values) {
        this.values = values;
    }

    @Override
    public Result<A> empty() {
        return Result.failure(new NoAlternative());
    }

    @Override
    public Result<A> combine(Result<A> first, Result<A> second) {
        if (first instanceof Result.Success<A> one && second instanceof Result.Success<A> other) {
            // What this throws must not become a failure, which the next success would drop.
            return Result.success(values.combine(one.value(), other.value()));
        }
        return rank(second) > rank(first) ? second : first;
    }

    private static int rank(Result<?> result) {
        return result.fold(
                error -> SentInterrupts.isInterrupt(error) ? 3 : error instanceof NoAlternative ? 0 : 1, value -> 2);
    }

    /** All are equal, so that the laws of a monoid hold by {@code equals}. */
    private static final class NoAlternative extends NoSuchElementException {

        private static final long serialVersionUID = 1L;

        NoAlternative() {
            super("There was no alternative to combine");
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof NoAlternative;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }
}
