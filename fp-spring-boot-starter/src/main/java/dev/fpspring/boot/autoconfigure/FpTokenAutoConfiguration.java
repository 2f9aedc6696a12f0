package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.context.BeanFallback;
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

    /** It runs under lazy initialization too. An injector without providers has nothing to check, and stays unmade. */
    @Bean
    @ConditionalOnMissingBean(name = "fpTokenCheck")
    SmartInitializingSingleton fpTokenCheck(ListableBeanFactory beans) {
        return () -> {
            for (String name : beans.getBeanNamesForType(Injector.class)) {
                if (!name.equals(INJECTOR) || beans.getBeanNamesForType(Provider.class).length > 0) {
                    beans.getBean(name, Injector.class).check();
                }
            }
        };
    }
}
