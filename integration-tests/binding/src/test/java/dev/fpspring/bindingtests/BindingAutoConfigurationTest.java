package dev.fpspring.bindingtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.bindingtests.Orders.Order;
import dev.fpspring.boot.autoconfigure.FpBindingAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpJsonAutoConfiguration;
import dev.fpspring.codec.Codec;
import dev.fpspring.data.Either;
import dev.fpspring.json.FpJacksonModule;
import dev.fpspring.web.binding.CodecBinding;
import dev.fpspring.web.binding.reactive.CodecWebFilter;
import dev.fpspring.web.binding.servlet.CodecMvcPostProcessor;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BindingAutoConfigurationTest {

    private static final AutoConfigurations OURS =
            AutoConfigurations.of(FpBindingAutoConfiguration.class, FpJsonAutoConfiguration.class);
    private static final String EMPTY_ORDER = "{\"email\": \"a\", \"lines\": []}";

    private final WebApplicationContextRunner runner =
            new WebApplicationContextRunner().withConfiguration(OURS).withUserConfiguration(Orders.class);

    static class Rival {
        @Bean
        Codec<JsonNode, Order> rival() {
            return Orders.ORDER;
        }
    }

    static class Preferred {
        @Bean
        @Primary
        Codec<JsonNode, Order> preferred() {
            return Orders.ORDER.refine(order -> !order.lines().isEmpty(), "empty", "needs a line");
        }
    }

    static class Aside {
        @Bean(defaultCandidate = false)
        Codec<JsonNode, Order> aside() {
            return Orders.ORDER.refine(order -> false, "never", "is never used");
        }
    }

    static class Untyped {
        @Bean
        Codec<?, ?> untyped() {
            return Orders.LINE;
        }
    }

    @Test
    void twoCodecsForOneTypeStopTheStartupUnlessOneIsChosen() {
        runner.withUserConfiguration(Rival.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("orderCodec", "rival", "@Primary"));
        runner.withUserConfiguration(Preferred.class)
                .run(context ->
                        assertThatThrownBy(() -> decode(context, EMPTY_ORDER)).hasMessage("needs a line"));
        runner.withUserConfiguration(Aside.class)
                .run(context -> assertThat(decode(context, EMPTY_ORDER)).isEqualTo(new Order("a", List.of())));
    }

    @Test
    void aCodecThatHidesItsTypesStopsTheStartup() {
        runner.withUserConfiguration(Untyped.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContaining("'untyped' does not declare what it decodes"));
    }

    @Test
    void theLimitsAreConfigurable() {
        runner.withPropertyValues(
                        "fp.binding.max-body-size=1KB", "fp.binding.max-depth=2", "fp.binding.max-number-length=5")
                .run(context -> {
                    assertThat(context.getBean(CodecBinding.class).maxBodyBytes())
                            .isEqualTo(1024);
                    assertThatThrownBy(() -> decode(context, "[[[]]]")).hasMessageContaining("deeper than 2 levels");
                    assertThatThrownBy(() -> decode(context, "[123456]")).hasMessageContaining("more than 5 digits");
                });
        runner.withPropertyValues("fp.binding.max-body-size=4GB")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContaining("fp.binding.max-body-size must be from 1"));
    }

    @Test
    void theApplicationsOwnBeansWin() {
        CodecBinding own = new CodecBinding(new DefaultListableBeanFactory(), 1, StreamReadConstraints.defaults());

        runner.withBean(CodecBinding.class, () -> own)
                .withBean(FpJacksonModule.class)
                .withBean(CodecMvcPostProcessor.class, () -> new CodecMvcPostProcessor(() -> own))
                .run(context -> assertThat(context)
                        .hasSingleBean(CodecBinding.class)
                        .hasSingleBean(FpJacksonModule.class)
                        .hasSingleBean(CodecMvcPostProcessor.class));
    }

    @Test
    void itIsSilentWithoutJacksonOrAWebStack() {
        runner.withClassLoader(new FilteredClassLoader("tools.jackson"))
                .run(context ->
                        assertThat(context).doesNotHaveBean(CodecBinding.class).doesNotHaveBean(FpJacksonModule.class));
        new ApplicationContextRunner()
                .withConfiguration(OURS)
                .run(context -> assertThat(context).doesNotHaveBean(CodecBinding.class));
        new ReactiveWebApplicationContextRunner()
                .withConfiguration(OURS)
                .withClassLoader(new FilteredClassLoader("org.springframework.web.reactive"))
                .run(context -> assertThat(context)
                        .doesNotHaveBean(CodecWebFilter.class)
                        .doesNotHaveBean(CodecMvcPostProcessor.class));
    }

    @Test
    void bootsMapperHasTheModuleEvenIfItLooksForNone() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(FpJsonAutoConfiguration.class, JacksonAutoConfiguration.class))
                .withPropertyValues("spring.jackson.find-and-add-modules=false")
                .run(context -> assertThat(context.getBean(JsonMapper.class).writeValueAsString(Either.left(1)))
                        .isEqualTo("{\"left\":1}"));
    }

    @CanIgnoreReturnValue
    private static Object decode(ApplicationContext context, String json) {
        HttpHeaders headers = new HttpHeaders();
        headers.setContentType(MediaType.APPLICATION_JSON);
        return context.getBean(CodecBinding.class)
                .decode(json.getBytes(UTF_8), headers, ResolvableType.forClass(Order.class), null, null, Locale.ROOT);
    }
}
