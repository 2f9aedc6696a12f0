package dev.fpspring.boot.autoconfigure;

import dev.fpspring.json.FpJacksonModule;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import tools.jackson.databind.JacksonModule;

/** The JSON forms of the data types in Boot's mappers, also where those are told not to look for modules. */
@AutoConfiguration
@ConditionalOnClass(JacksonModule.class)
public final class FpJsonAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    FpJacksonModule fpJacksonModule() {
        return new FpJacksonModule();
    }
}
