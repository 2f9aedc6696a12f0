package dev.fpspring.boot.callback;

import io.micrometer.observation.ObservationRegistry;
import java.util.function.Supplier;
import org.springframework.scheduling.support.DefaultScheduledTaskObservationConvention;
import org.springframework.scheduling.support.ScheduledMethodRunnable;
import org.springframework.scheduling.support.ScheduledTaskObservationContext;
import org.springframework.scheduling.support.ScheduledTaskObservationDocumentation;
import org.springframework.util.ReflectionUtils;

/** One tick of a {@code @Scheduled} method that returns a wrapper. Spring's observation of the task spans the run. */
final class ScheduledEffect extends ScheduledMethodRunnable {

    private static final DefaultScheduledTaskObservationConvention CONVENTION =
            new DefaultScheduledTaskObservationConvention();

    private final Supplier<ObservationRegistry> observations;
    private final CallbackOpener opener;

    ScheduledEffect(ScheduledMethodRunnable plain, Supplier<ObservationRegistry> observations, CallbackOpener opener) {
        super(plain.getTarget(), plain.getMethod(), plain.getQualifier(), observations);
        this.observations = observations;
        this.opener = opener;
        ReflectionUtils.makeAccessible(plain.getMethod());
    }

    @Override
    public void run() {
        ScheduledTaskObservationContext context = new ScheduledTaskObservationContext(getTarget(), getMethod());
        ScheduledTaskObservationDocumentation.TASKS_SCHEDULED_EXECUTION
                .observation(null, CONVENTION, () -> context, observations.get())
                .observe(() -> {
                    try {
                        Object unused = opener.open(ReflectionUtils.invokeMethod(getMethod(), getTarget()));
                    } catch (Exception failure) {
                        ReflectionUtils.rethrowRuntimeException(failure);
                    }
                    context.setComplete(true);
                });
    }
}
