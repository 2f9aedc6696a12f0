package dev.fpspring.boot.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.Schedule;
import dev.fpspring.observation.DefaultEffectObservationConvention;
import dev.fpspring.observation.EffectObservationConvention;
import dev.fpspring.observation.Telemetry;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;

@ExtendWith(OutputCaptureExtension.class)
class FpTelemetryAutoConfigurationTest {

    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final ApplicationContextRunner bare = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    FpContextAutoConfiguration.class,
                    FpTelemetryAutoConfiguration.class,
                    FpEffectAutoConfiguration.class));
    private final ApplicationContextRunner metered = bare.withBean(MeterRegistry.class, () -> meters);

    @Test
    void withNoRegistryEffectsAreLoggedAndNothingIsObserved(CapturedOutput output) {
        bare.run(beans -> {
            run(beans, Effect.succeed(42).tapSLog("answer").logEntryExit("ask"));

            assertThat(output).containsSubsequence("[entering] ask", "answer value=42", "[exiting ] ask");
            assertThat(beans.getBean(Telemetry.class).observationRegistry().isNoop())
                    .isTrue();
        });
    }

    @Test
    void aMeterRegistryAloneGetsTheTimerAndBothCounters() {
        metered.run(beans -> {
            run(
                    beans,
                    Effect.fail(new IOException())
                            .tapSLog("tried")
                            .retry(Schedule.constant(Duration.ZERO).maxRetries(2))
                            .logEntryExit("ask"));

            assertThat(meters.get("fp.effect")
                            .tags("name", "ask", "outcome", "failure")
                            .timer()
                            .count())
                    .isEqualTo(1);
            assertThat(meters.get("fp.tap")
                            .tags("message", "tried", "outcome", "failure")
                            .counter()
                            .count())
                    .isEqualTo(3);
            assertThat(meters.get("fp.retry").tags("name", "ask").counter().count())
                    .isEqualTo(2);
        });
    }

    @Test
    void countersComeBackAfterTheRegistryIsCleared() {
        metered.run(beans -> {
            run(beans, Effect.unit().tapSLog("seen"));
            meters.clear();
            run(beans, Effect.unit().tapSLog("seen"));

            assertThat(meters.get("fp.tap").counter().count()).isEqualTo(1);
        });
    }

    @Test
    void aConventionBeanRenamesTheObservation() {
        EffectObservationConvention convention = new DefaultEffectObservationConvention() {
            @Override
            public String getName() {
                return "shop.step";
            }
        };
        metered.withBean(EffectObservationConvention.class, () -> convention).run(beans -> {
            run(beans, Effect.unit().logEntryExit("ask"));

            assertThat(meters.get("shop.step").tags("name", "ask").timer().count())
                    .isEqualTo(1);
            assertThat(meters.find("fp.effect").timers()).isEmpty();
        });
    }

    @Test
    void thePropertiesLimitNamesAndValues(CapturedOutput output) {
        metered.withPropertyValues("fp.observations.max-names=2", "fp.logging.max-value-length=8")
                .run(beans -> {
                    run(
                            beans,
                            Effect.traverse(
                                    List.of("a", "b", "c", "d"),
                                    name -> Effect.succeed("0123456789")
                                            .tapSLog(name)
                                            .logEntryExit(name)));

                    assertThat(meters.get("fp.effect").timers())
                            .extracting(timer -> timer.getId().getTag("name"))
                            .containsExactlyInAnyOrder("a", "b", "other");
                    assertThat(meters.get("fp.tap")
                                    .tag("message", "other")
                                    .counter()
                                    .count())
                            .isEqualTo(2);
                    assertThat(output)
                            .contains("value=01234567...")
                            .containsOnlyOnce("logEntryExit was given more than 2");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"fp.observations.max-names", "fp.logging.max-value-length"})
    void aLimitBelowOneStopsTheStartupAndNamesTheProperty(String property) {
        bare.withPropertyValues(property + "=0")
                .run(beans -> assertThat(beans).getFailure().rootCause().hasMessageContaining(property));
    }

    @Test
    void theTelemetryBacksOffForTheApplicationsOwn() {
        metered.withBean(Telemetry.class, Telemetry::logsOnly).run(beans -> {
            run(beans, Effect.unit().tapSLog("seen").logEntryExit("ask"));

            assertThat(beans).hasSingleBean(Telemetry.class);
            assertThat(meters.getMeters())
                    .filteredOn(meter -> meter.getId().getName().startsWith("fp."))
                    .isEmpty();
        });
    }

    private static void run(ApplicationContext beans, Effect<Object, ?> effect) {
        Result<?> unused = beans.getBean(EffectRunner.class).run(effect);
    }
}
