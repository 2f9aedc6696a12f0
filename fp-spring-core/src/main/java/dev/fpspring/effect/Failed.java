package dev.fpspring.effect;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.Result;
import dev.fpspring.observation.Outcome;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An outcome that is no value. An outcome is this or the bare value, so that a success allocates nothing. */
final class Failed {

    /** An exception that is kept in a constant fails many runs, and would otherwise grow with each. */
    private static final int MAX_SUPPRESSED = 100;

    private final Throwable error;
    private @Nullable Trail trail;

    Failed(Throwable error) {
        this.error = error;
    }

    Throwable error() {
        return error;
    }

    /** Notes that it has passed the operator of {@code origin}: its function, or its {@link Place}. */
    @CanIgnoreReturnValue
    Failed through(@Nullable Object origin) {
        if (Place.ENABLED && origin != null && !(error instanceof DomainException)) {
            if (trail == null) {
                trail = new Trail();
            }
            trail.add(Place.keyOf(origin));
        }
        return this;
    }

    /** The error, for code that may look at its stack trace. */
    @CanIgnoreReturnValue
    Throwable shown(Fiber fiber) {
        if (trail != null && fiber.scope.environment().showsPlaces()) {
            trail.writeInto(error, fiber.start);
        }
        return error;
    }

    /** This failure as {@code fiber} takes it over from another. */
    Failed on(Fiber fiber) {
        Failed taken = fiber.failed(error);
        taken.trail = trail;
        return taken;
    }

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
