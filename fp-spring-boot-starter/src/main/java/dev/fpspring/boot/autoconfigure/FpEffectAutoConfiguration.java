package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.boot.runtime.ApplicationExecutor;
import dev.fpspring.boot.runtime.EffectRunnerLifecycle;
import dev.fpspring.boot.runtime.ThreadLocalPropagation;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.observation.Telemetry;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

/** The application's {@link EffectRunner}. */
@AutoConfiguration(after = {FpContextAutoConfiguration.class, FpTelemetryAutoConfiguration.class})
public final class FpEffectAutoConfiguration {

    /** The lifecycle closes it, with a time limit, which a destroy method would not have. */
    @Bean(destroyMethod = "")
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    EffectRunner effectRunner(
            ListableBeanFactory beans,
            ContextResolver contexts,
            ObjectProvider<Telemetry> telemetry,
            ObjectProvider<EffectRunnerCustomizer> customizers) {
        EffectRunner.Builder builder =
                EffectRunner.builder().contexts(contexts::get).propagation(new ThreadLocalPropagation());
        telemetry.ifAvailable(builder::telemetry);
        ApplicationExecutor.find(beans).ifPresent(builder::executor);
        customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
        return builder.build();
    }

    @Bean
    @ConditionalOnMissingBean(name = "fpEffectRunnerLifecycle", search = SearchStrategy.CURRENT)
    EffectRunnerLifecycle fpEffectRunnerLifecycle(EffectRunner runner, ApplicationContext application) {
        return new EffectRunnerLifecycle(runner, application);
    }
}
