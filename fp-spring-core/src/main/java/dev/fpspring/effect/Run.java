package dev.fpspring.effect;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.function.CheckedRunnable;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.slf4j.Logger;

/** What a step can know about the run that it is part of. Use it only inside that step, on that step's thread. */
public sealed interface Run permits Steps {

    boolean isCancelled();

    /** Why it is cancelled: an {@link EffectTimeoutException} or an {@link EffectCancelledException}. */
    Optional<Exception> cancellation();

    /** Throws the cause of the cancellation, if there is one. For long loops that never block. */
    void throwIfCancelled();

    /** The time until the nearest {@code timeout} or {@code deadline}, never negative. Empty if there is none. */
    Optional<Duration> timeLeft();

    /** The time on the run's clock. */
    Instant now();

    /** What the nearest {@link Effect#scoped} gave this key. */
    <T> Optional<T> value(RunKey<T> key);

    /** What the nearest {@link Effect#withLogger} gave, or the default logger. */
    Logger logger();

    /**
     * Stops a blocking call that ignores interrupts: {@code run.onCancel(statement::cancel)}. If the run is cancelled
     * before the registration is closed or the step ends, {@code hook} is called once, on another thread. Closing waits
     * for a hook that has begun. If the run is cancelled already, this throws the cause, so the call never starts.
     */
    @CanIgnoreReturnValue
    Registration onCancel(CheckedRunnable hook);

    /**
     * Like {@link #onCancel}, and {@code hook} is also called each time a {@code timeout} fires inside an effect that this
     * step runs on its thread. For a step that holds what the inner effects block on, such as a connection.
     */
    @CanIgnoreReturnValue
    Registration onAnyCancel(CheckedRunnable hook);

    /**
     * {@link Effect#uncancellable} for foreign code, such as a commit: clears the interrupt flag, and holds back
     * cancellation until the registration is closed or the step ends.
     */
    Registration uncancellable();

    /** Something to undo. Closing it twice does no harm. */
    interface Registration extends AutoCloseable {

        @Override
        void close();
    }
}
