package dev.fpspring.ecosystem.app;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.ecosystem.app.Model.Sku;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.client.RestClient;

@SpringBootApplication(proxyBeanMethods = false)
public class EcosystemApplication {

    @Bean
    RestClient rest(RestClient.Builder builder) {
        return builder.build();
    }

    @Bean
    Codec<String, Sku> skuCodec() {
        return Codecs.nonEmptyString().map(Sku::new, Sku::value);
    }

    @Bean
    GroupedOpenApi everything() {
        return GroupedOpenApi.builder().group("everything").pathsToMatch("/**").build();
    }
}
