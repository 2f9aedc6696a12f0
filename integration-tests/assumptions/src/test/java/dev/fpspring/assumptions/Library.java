package dev.fpspring.assumptions;

import dev.fpspring.boot.autoconfigure.FpAnnotationAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** The least of the starter that follows and checks annotations. */
final class Library {
    static final ApplicationContextRunner RUNNER = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    FpContextAutoConfiguration.class,
                    FpEffectAutoConfiguration.class,
                    FpAnnotationAutoConfiguration.class));

    private Library() {}
}
