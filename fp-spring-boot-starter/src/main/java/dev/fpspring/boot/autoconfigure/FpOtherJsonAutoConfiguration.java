package dev.fpspring.boot.autoconfigure;

import dev.fpspring.json.FpJackson2Module;
import dev.fpspring.json.GsonForms;
import dev.fpspring.json.JsonbForms;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.boot.gson.autoconfigure.GsonBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The JSON forms of the data types in Boot's mappers of Jackson 2, Gson and JSON-B. */
@AutoConfiguration(beforeName = "org.springframework.boot.jsonb.autoconfigure.JsonbAutoConfiguration")
public final class FpOtherJsonAutoConfiguration {

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(com.fasterxml.jackson.databind.Module.class)
    static final class Jackson2 {
        @Bean
        @ConditionalOnMissingBean
        FpJackson2Module fpJackson2Module() {
            return new FpJackson2Module();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({GsonBuilderCustomizer.class, com.google.gson.Gson.class})
    static final class Gson {
        @Bean
        GsonBuilderCustomizer fpGsonCustomizer() {
            return GsonForms::addTo;
        }
    }

    /** On the conditions on which Boot would make its own, which cannot be customized. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            value = Jsonb.class,
            name = "org.springframework.boot.jsonb.autoconfigure.JsonbAutoConfiguration")
    @ConditionalOnResource(
            resources = {
                "classpath:META-INF/services/jakarta.json.bind.spi.JsonbProvider",
                "classpath:META-INF/services/jakarta.json.spi.JsonProvider"
            })
    static final class JsonB {
        @Bean
        @ConditionalOnMissingBean
        Jsonb jsonb() {
            return JsonbBuilder.create(JsonbForms.config());
        }
    }
}
