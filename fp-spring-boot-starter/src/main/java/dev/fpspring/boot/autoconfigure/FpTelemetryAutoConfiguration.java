package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.runtime.MicrometerEffectCounters;
import dev.fpspring.boot.runtime.TelemetryFilter;
import dev.fpspring.observation.EffectCounters;
import dev.fpspring.observation.EffectObservationConvention;
import dev.fpspring.observation.Telemetry;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.DispatcherType;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;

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
        MeterRegistry meters = meterRegistry.getIfUnique();
        builder.observationRegistry(observationRegistry.getIfUnique(() -> ownRegistry(meters)));
        if (meters != null) {
            builder.counters(new MicrometerEffectCounters(meters));
        }
        convention.ifAvailable(builder::convention);
        counters.ifAvailable(builder::counters);
        return builder.build();
    }

    /** For an application that has no observation registry. Without a handler it costs nothing. */
    @SuppressWarnings("deprecation") // Its replacement is not in the Micrometer of Boot 4.0.
    private static ObservationRegistry ownRegistry(@Nullable MeterRegistry meters) {
        ObservationRegistry registry = ObservationRegistry.create();
        if (meters != null) {
            registry.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));
        }
        return registry;
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class ServletConfiguration {

        /** Early, so that it covers the application's filters and Spring Security's. */
        @Bean
        @ConditionalOnMissingBean(name = "fpTelemetryFilter")
        FilterRegistrationBean<TelemetryFilter> fpTelemetryFilter(ObjectProvider<Telemetry> telemetry) {
            FilterRegistrationBean<TelemetryFilter> registration =
                    new FilterRegistrationBean<>(new TelemetryFilter(telemetry));
            registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);
            registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 10);
            return registration;
        }
    }
}
