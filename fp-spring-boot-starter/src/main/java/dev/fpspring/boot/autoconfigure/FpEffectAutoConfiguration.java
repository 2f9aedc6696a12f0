package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.boot.runtime.Detachment;
import dev.fpspring.boot.runtime.EffectRunnerLifecycle;
import dev.fpspring.boot.runtime.EffectThreads;
import dev.fpspring.boot.runtime.SharedScopes;
import dev.fpspring.boot.runtime.ThreadLocalPropagation;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.observation.Telemetry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** The application's {@link EffectRunner}. */
@AutoConfiguration(after = {FpContextAutoConfiguration.class, FpTelemetryAutoConfiguration.class})
@EnableConfigurationProperties({FpExecutorProperties.class, FpStackTraceProperties.class})
public final class FpEffectAutoConfiguration {

    /** The lifecycle closes it, with a time limit, which a destroy method would not have. */
    @Bean(destroyMethod = "")
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    EffectRunner effectRunner(
            EffectThreads threads,
            FpStackTraceProperties traces,
            ContextResolver contexts,
            ObjectProvider<Telemetry> telemetry,
            ObjectProvider<EffectRunnerCustomizer> customizers) {
        EffectRunner.Builder builder = EffectRunner.builder()
                .contexts(contexts::get)
                .workers(threads.workers())
                .propagation(new ThreadLocalPropagation())
                .detachment(new Detachment())
                .showPlaces(traces.places());
        telemetry.ifAvailable(builder::telemetry);

        customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
        return builder.build();
    }

    @Bean
    @ConditionalOnMissingBean(name = "fpEffectRunnerLifecycle", search = SearchStrategy.CURRENT)
    EffectRunnerLifecycle fpEffectRunnerLifecycle(EffectRunner runner, ApplicationContext application) {
        return new EffectRunnerLifecycle(runner, application);
    }

    @Bean
    EffectThreads fpEffectThreads(
            ConfigurableListableBeanFactory beans, Environment environment, FpExecutorProperties executor) {
        return new EffectThreads(beans, environment, executor.maxThreads(), executor.queueCapacity());
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static SharedScopes fpSharedScopes() {
        return new SharedScopes();
    }
}
