package dev.fpspring.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTelemetryAutoConfiguration;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.observation.DefaultEffectObservationConvention;
import dev.fpspring.observation.EffectObservationContext;
import dev.fpspring.observation.EffectObservationConvention;
import dev.fpspring.observation.Sensitive;
import io.micrometer.common.KeyValues;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;

@ExtendWith(OutputCaptureExtension.class)
class ObservabilityDocsTest {

    record Card(String holder, @Sensitive String number) {}

    Effect<Object, Card> loadCard() {
        return Effect.succeed(new Card("Ada", "4111")).tapSLog("card").logEntryExit("loadCard");
    }

    static class Application {
        @Bean
        EffectObservationConvention teamTag() {
            return new DefaultEffectObservationConvention() {
                @Override
                public KeyValues getLowCardinalityKeyValues(EffectObservationContext context) {
                    return super.getLowCardinalityKeyValues(context).and("team", "payments");
                }
            };
        }
    }

    @Test
    void theExampleIsLoggedAndTagged(CapturedOutput output) {
        new ApplicationContextRunner()
                .withUserConfiguration(Application.class)
                .withBean(MeterRegistry.class, SimpleMeterRegistry::new)
                .withConfiguration(AutoConfigurations.of(
                        FpContextAutoConfiguration.class,
                        FpTelemetryAutoConfiguration.class,
                        FpEffectAutoConfiguration.class))
                .run(beans -> {
                    assertThat(beans.getBean(EffectRunner.class)
                                    .run(loadCard().withLogger(LoggerFactory.getLogger("payments")))
                                    .isSuccess())
                            .isTrue();

                    assertThat(output)
                            .containsSubsequence(
                                    "[entering] loadCard id=",
                                    "card value=Card[holder=Ada, number=***]",
                                    "[exiting ] loadCard id=");
                    assertThat(beans.getBean(MeterRegistry.class)
                                    .get("fp.effect")
                                    .tag("team", "payments")
                                    .timer()
                                    .count())
                            .isEqualTo(1);
                });
    }
}
