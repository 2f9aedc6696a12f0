package dev.fpspring.webtests;

import dev.fpspring.effect.Effect;
import dev.fpspring.web.servlet.EffectRoutes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({SharedBeans.class, ServletTwins.class, TypeAdvice.class})
class MvcApplication {

    @Bean
    View page() {
        return new View() {
            @Override
            public String getContentType() {
                return "text/html";
            }

            @Override
            public void render(Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
                    throws IOException {
                response.getWriter().print("page of " + model.get("item"));
            }
        };
    }

    @Bean
    WebMvcRegistrations registrations() {
        return new WebMvcRegistrations() {
            @Override
            public RequestMappingHandlerAdapter getRequestMappingHandlerAdapter() {
                return new RequestMappingHandlerAdapter() {
                    @Override
                    protected ModelAndView handleInternal(
                            HttpServletRequest request, HttpServletResponse response, HandlerMethod handler)
                            throws Exception {
                        response.setHeader("X-Adapter", "own");
                        return super.handleInternal(request, response, handler);
                    }
                };
            }
        };
    }

    @Bean
    @ConditionalOnProperty(name = "routes", matchIfMissing = true)
    RouterFunction<ServerResponse> routes(EffectRoutes effects) {
        return RouterFunctions.route()
                .GET(
                        "/route",
                        effects.handler(
                                Shop.Services.class,
                                request -> Effect.using(c ->
                                        ServerResponse.ok().body(c.catalog().find()))))
                .GET(
                        "/route/{name}",
                        effects.handler(
                                Object.class, request -> Effect.fail(Failures.named(request.pathVariable("name")))))
                .build();
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) {
        return http.csrf(csrf -> csrf.disable())
                .headers(headers -> headers.addObjectPostProcessor(new EagerHeaders()))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .httpBasic(Customizer.withDefaults())
                .build();
    }

    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(Server.ann());
    }

    /** Otherwise the request's thread and that of a streamed body write the headers at the same time. */
    private static final class EagerHeaders implements ObjectPostProcessor<HeaderWriterFilter> {
        @Override
        public <O extends HeaderWriterFilter> O postProcess(O filter) {
            filter.setShouldWriteHeadersEagerly(true);
            return filter;
        }
    }
}
