package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.context.BeanFallback;
import dev.fpspring.di.Injector;
import dev.fpspring.di.Provider;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

/** An {@link Injector} of the application's {@link Provider} beans. */
@AutoConfiguration
public final class FpTokenAutoConfiguration {

    private static final String INJECTOR = "fpInjector";

    @Bean(INJECTOR)
    @ConditionalOnMissingBean
    Injector fpInjector(ObjectProvider<Provider<?>> providers, ConfigurableListableBeanFactory beans) {
        return Injector.of(providers.orderedStream().toList(), new BeanFallback(beans, INJECTOR));
    }

    /** It runs under lazy initialization too. */
    @Bean
    @ConditionalOnMissingBean(name = "fpTokenCheck")
    SmartInitializingSingleton fpTokenCheck(ObjectProvider<Injector> injectors) {
        return () -> injectors.forEach(Injector::check);
    }
}
