package dev.fpspring.effect;

import dev.fpspring.observation.Telemetry;
import java.util.Locale;
import org.slf4j.LoggerFactory;

/** Why parallel work stays on its caller's thread. */
enum Confinement {
    TRANSACTION,
    RESOURCE;

    /** Inside a transaction it is expected. For a resource it is a surprise, and costs speed. */
    void report(Telemetry telemetry, Place place) {
        telemetry.confined(name().toLowerCase(Locale.ROOT));
        if (this == RESOURCE && telemetry.isFirstWarningAt(place.frame())) {
            LoggerFactory.getLogger(Effect.class)
                    .warn(
                            "The branches of {} run one after another, because Spring has bound a resource to the thread, such as the JPA session of open-in-view. Set spring.jpa.open-in-view=false or, if the branches use neither that resource nor what was loaded through it, add allowForking().",
                            Place.describe(place.frame()));
        }
    }
}
