package dev.fpspring.boot.autoconfigure;

import dev.fpspring.observation.EffectCounters;
import dev.fpspring.observation.EffectObservationConvention;
import dev.fpspring.observation.Telemetry;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Sends what effects report to the application's observation registry and meter registry, where it has them. */
@AutoConfiguration
@EnableConfigurationProperties({FpObservationProperties.class, FpLoggingProperties.class})
public final class FpTelemetryAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    Telemetry fpTelemetry(
            FpObservationProperties observations,
            FpLoggingProperties logging,
            ObjectProvider<ObservationRegistry> observationRegistry,
            ObjectProvider<MeterRegistry> meterRegistry,
            ObjectProvider<EffectObservationConvention> convention,
            ObjectProvider<EffectCounters> counters) {
        Telemetry.Builder builder =
                Telemetry.builder().maxNames(observations.maxNames()).maxValueLength(logging.maxValueLength());
        meterRegistry.ifUnique(meters ->
                builder.counters(new MicrometerEffectCounters(meters)).observationRegistry(timersOnly(meters)));
        observationRegistry.ifUnique(builder::observationRegistry);
        convention.ifAvailable(builder::convention);
        counters.ifAvailable(builder::counters);
        return builder.build();
    }

    /** For an application that has meters, but no observation registry. */
    @SuppressWarnings("deprecation") // Its replacement is not in the Micrometer of Boot 4.0.
    private static ObservationRegistry timersOnly(MeterRegistry meters) {
        ObservationRegistry registry = ObservationRegistry.create();
        registry.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));
        return registry;
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class ServletConfiguration {

        @Bean
        TelemetryFilter fpTelemetryFilter(ObjectProvider<Telemetry> telemetry) {
            return new TelemetryFilter(telemetry);
        }
    }
}
