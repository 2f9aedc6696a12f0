package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.actuate.EffectsEndpoint;
import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.observation.Telemetry;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/** The {@code effects} endpoint, once Actuator is there and the application exposes it. */
@AutoConfiguration(after = {FpContextAutoConfiguration.class, FpTelemetryAutoConfiguration.class})
@ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
@ConditionalOnBean({ContextResolver.class, Telemetry.class})
public final class FpEndpointAutoConfiguration {

    /** Never lazy, or it would miss all that ran before the first look at it. */
    @Bean
    @Lazy(false)
    @ConditionalOnMissingBean
    @ConditionalOnAvailableEndpoint
    EffectsEndpoint effectsEndpoint(ListableBeanFactory beans, ContextResolver contexts, Telemetry telemetry) {
        return new EffectsEndpoint(beans, contexts, telemetry);
    }
}
