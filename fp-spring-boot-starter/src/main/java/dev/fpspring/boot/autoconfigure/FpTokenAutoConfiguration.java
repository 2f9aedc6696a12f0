package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.context.BeanFallback;
import dev.fpspring.boot.context.TokenCheck;
import dev.fpspring.di.Injector;
import dev.fpspring.di.Provider;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/** An {@link Injector} of the application's {@link Provider} beans. */
@AutoConfiguration
public final class FpTokenAutoConfiguration {

    private static final String INJECTOR = "fpInjector";

    @Bean(INJECTOR)
    @Lazy
    @ConditionalOnMissingBean
    Injector fpInjector(ObjectProvider<Provider<?>> providers, ConfigurableListableBeanFactory beans) {
        return Injector.of(providers.orderedStream().toList(), new BeanFallback(beans, INJECTOR));
    }

    @Bean
    @ConditionalOnMissingBean(name = "fpTokenCheck")
    SmartInitializingSingleton fpTokenCheck(ListableBeanFactory beans) {
        return new TokenCheck(beans, INJECTOR);
    }
}
