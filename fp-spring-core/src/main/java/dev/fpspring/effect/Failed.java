package dev.fpspring.effect;

import dev.fpspring.data.Result;
import dev.fpspring.observation.Outcome;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An outcome that is no value. An outcome is this or the bare value, so that a success allocates nothing. */
record Failed(Throwable error) {

    /** An exception that is kept in a constant fails many runs, and would otherwise grow with each. */
    private static final int MAX_SUPPRESSED = 100;

    /** The end of a run: an {@code Error} is thrown. */
    static <A extends @Nullable Object> Result<A> toResult(@Nullable Object outcome) {
        if (!(outcome instanceof Failed failed)) {
            return Result.success(Unchecked.<A>cast(outcome));
        }
        if (failed.error instanceof Exception exception) {
            return Result.failure(exception);
        }
        throw Unchecked.<RuntimeException>rethrow(failed.error);
    }

    /** What a finalizer is shown: an {@code Error} is the cause of a cancellation. */
    static <A extends @Nullable Object> Result<A> toFinalizerResult(@Nullable Object outcome) {
        if (outcome instanceof Failed failed && failed.isFatal()) {
            return Result.failure(new EffectCancelledException("The run was aborted by an Error", failed.error));
        }
        return toResult(outcome);
    }

    boolean isFatal() {
        return !(error instanceof Exception);
    }

    Outcome outcome() {
        if (error instanceof EffectTimeoutException) {
            return Outcome.TIMEOUT;
        }
        return error instanceof EffectCancelledException ? Outcome.CANCELLED : Outcome.FAILURE;
    }

    /** This failure with {@code later} suppressed, unless only {@code later} is an {@code Error}, which always wins. */
    @SuppressWarnings("ReferenceEquality")
    Failed and(Failed later) {
        if (later.isFatal() && !isFatal()) {
            return later.and(this);
        }
        Throwable[] suppressed = error.getSuppressed();
        if (later.error != error
                && suppressed.length < MAX_SUPPRESSED
                && Arrays.stream(suppressed).noneMatch(known -> known == later.error)) {
            error.addSuppressed(later.error);
        }
        return this;
    }
}
