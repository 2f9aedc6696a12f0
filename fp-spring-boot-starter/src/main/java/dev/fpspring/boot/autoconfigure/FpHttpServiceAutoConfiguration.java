package dev.fpspring.boot.autoconfigure;

import dev.fpspring.web.client.HttpServices;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.client.support.RestClientHttpServiceGroupConfigurer;
import org.springframework.web.reactive.function.client.support.WebClientHttpServiceGroupConfigurer;
import org.springframework.web.service.registry.HttpServiceGroup;

/** Effects and results as return values of the clients that {@code @ImportHttpServices} makes. */
@AutoConfiguration
public final class FpHttpServiceAutoConfiguration {

    @Bean
    @Lazy
    RestClientHttpServiceGroupConfigurer fpRestClientServices() {
        return groups -> groups.filter(FpHttpServiceAutoConfiguration::hasWrappers)
                .forEachGroup((group, client, proxies) -> {
                    HttpServices.abortable(client);
                    proxies.exchangeAdapterDecorator(HttpServices::decorate);
                });
    }

    private static boolean hasWrappers(HttpServiceGroup group) {
        return group.httpServiceTypes().stream().anyMatch(HttpServices::areWrapped);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(WebClientHttpServiceGroupConfigurer.class)
    static final class Reactive {
        @Bean
        @Lazy
        WebClientHttpServiceGroupConfigurer fpWebClientServices() {
            return groups -> groups.filter(FpHttpServiceAutoConfiguration::hasWrappers)
                    .forEachProxyFactory((group, proxies) -> proxies.exchangeAdapterDecorator(HttpServices::decorate));
        }
    }
}
