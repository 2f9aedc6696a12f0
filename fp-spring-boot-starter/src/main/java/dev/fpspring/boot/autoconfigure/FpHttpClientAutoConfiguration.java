package dev.fpspring.boot.autoconfigure;

import dev.fpspring.web.client.ApacheRetries;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.http.client.HttpComponentsClientHttpRequestFactoryBuilder;
import org.springframework.boot.http.client.autoconfigure.ClientHttpRequestFactoryBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Keeps Apache HttpClient, where Boot builds it, from retrying underneath an effect. */
@AutoConfiguration
@ConditionalOnClass({ClientHttpRequestFactoryBuilderCustomizer.class, HttpClientBuilder.class})
public final class FpHttpClientAutoConfiguration {
    /** First, so that a strategy of the application's replaces it. */
    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    ClientHttpRequestFactoryBuilderCustomizer<HttpComponentsClientHttpRequestFactoryBuilder> fpApacheRetries() {
        return factory -> factory.withHttpClientCustomizer(client -> client.setRetryStrategy(new ApacheRetries()));
    }
}
