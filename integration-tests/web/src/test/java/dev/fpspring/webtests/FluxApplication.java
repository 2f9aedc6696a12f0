package dev.fpspring.webtests;

import dev.fpspring.effect.Effect;
import dev.fpspring.web.reactive.EffectRoutes;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.reactivestreams.Publisher;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.http.codec.CodecCustomizer;
import org.springframework.boot.reactor.netty.NettyReactiveWebServerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.codec.xml.JacksonXmlEncoder;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.userdetails.MapReactiveUserDetailsService;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.util.MimeType;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.reactive.result.view.RedirectView;
import org.springframework.web.reactive.result.view.View;
import org.springframework.web.reactive.result.view.ViewResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({SharedBeans.class, Runs.class})
class FluxApplication {

    /** Tomcat is on the class path too, and Boot would prefer it. */
    @Bean
    NettyReactiveWebServerFactory netty() {
        return new NettyReactiveWebServerFactory();
    }

    /** Spring's own XML encoder takes one value only through {@code encodeValue}. */
    @Bean
    CodecCustomizer xml() {
        return codecs -> codecs.defaultCodecs().jacksonXmlEncoder(new JacksonXmlEncoder() {
            @Override
            public Flux<DataBuffer> encode(
                    Publisher<?> values,
                    DataBufferFactory buffers,
                    ResolvableType type,
                    MimeType mime,
                    Map<String, Object> hints) {
                return Flux.from(values).map(value -> encodeValue(value, buffers, type, mime, hints));
            }
        });
    }

    @Bean
    ViewResolver views() {
        View page = new View() {
            @Override
            public List<MediaType> getSupportedMediaTypes() {
                return List.of(MediaType.TEXT_HTML);
            }

            @Override
            public Mono<Void> render(Map<String, ?> model, MediaType type, ServerWebExchange exchange) {
                byte[] text = ("page of " + model.get("item")).getBytes(StandardCharsets.UTF_8);
                return exchange.getResponse()
                        .writeWith(
                                Mono.just(exchange.getResponse().bufferFactory().wrap(text)));
            }
        };
        return (name, locale) ->
                Mono.just(name.equals("page") ? page : new RedirectView(name.replace("redirect:", "")));
    }

    @Bean
    @ConditionalOnProperty(name = "routes", matchIfMissing = true)
    RouterFunction<ServerResponse> routes(EffectRoutes effects) {
        return RouterFunctions.route()
                .GET(
                        "/route",
                        effects.handler(
                                Shop.Services.class,
                                request -> Effect.using(c -> ServerResponse.ok()
                                        .bodyValue(c.catalog().find()))))
                .GET(
                        "/route/{name}",
                        effects.handler(
                                Object.class, request -> Effect.fail(Failures.named(request.pathVariable("name")))))
                .build();
    }

    @Bean
    SecurityWebFilterChain security(ServerHttpSecurity http) {
        return http.csrf(csrf -> csrf.disable())
                .authorizeExchange(exchanges -> exchanges.anyExchange().permitAll())
                .httpBasic(Customizer.withDefaults())
                .build();
    }

    @Bean
    MapReactiveUserDetailsService users() {
        return new MapReactiveUserDetailsService(Server.ann());
    }
}
