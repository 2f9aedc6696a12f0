package dev.fpspring.it;

import dev.fpspring.boot.autoconfigure.FpAnnotationAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTransactionAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** Small applications, for tests that each need their own. */
public final class Applications {

    public static final ApplicationContextRunner BARE = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    FpContextAutoConfiguration.class,
                    FpEffectAutoConfiguration.class,
                    FpAnnotationAutoConfiguration.class,
                    FpTransactionAutoConfiguration.class));

    private Applications() {}
}
