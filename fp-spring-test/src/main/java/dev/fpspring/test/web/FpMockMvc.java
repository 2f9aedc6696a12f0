package dev.fpspring.test.web;

import static java.util.Objects.requireNonNull;

import dev.fpspring.boot.autoconfigure.EffectRunnerCustomizer;
import dev.fpspring.boot.autoconfigure.FpBindingAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTelemetryAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpWebMvcAutoConfiguration;
import dev.fpspring.web.binding.servlet.CodecMvcPostProcessor;
import dev.fpspring.web.handler.WrappedHandlers;
import dev.fpspring.web.servlet.EffectMvcPostProcessor;
import dev.fpspring.web.servlet.ProblemExceptionResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.test.web.servlet.setup.ConfigurableMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.test.web.servlet.setup.StandaloneMockMvcBuilder;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Teaches a standalone {@code MockMvc}, which loads no auto-configuration, what the starter teaches an application. */
public final class FpMockMvc {
    private FpMockMvc() {}

    /**
     * For {@code standaloneSetup(controller).apply(withEffects(repository))}. Without it, an effect never runs and a failed
     * result is a 200.
     *
     * @param beans what the contexts of the handlers are made of, and any codec bean
     */
    public static MockMvcConfigurer withEffects(Object... beans) {
        List<Object> given = List.of(beans);
        return new MockMvcConfigurer() {
            @Override
            public @Nullable RequestPostProcessor beforeMockMvcCreated(
                    ConfigurableMockMvcBuilder<?> builder, WebApplicationContext standalone) {
                if (!(builder instanceof StandaloneMockMvcBuilder)) {
                    throw new IllegalStateException(
                            "withEffects is for standaloneSetup. An application context gets the same from the starter.");
                }
                install(standalone, given);
                return null;
            }
        };
    }

    private static void install(WebApplicationContext standalone, List<Object> beans) {
        var adapter = standalone.getBean(RequestMappingHandlerAdapter.class);
        var resolvers = standalone.getBean(HandlerExceptionResolverComposite.class);
        ApplicationContext starter = starter(standalone, adapter, beans);
        var unused = starter.getBean(WrappedHandlers.class)
                .check(
                        List.copyOf(standalone
                                .getBean(RequestMappingHandlerMapping.class)
                                .getHandlerMethods()
                                .values()),
                        starter);
        for (BeanPostProcessor extension : Stream.concat(
                        Stream.of(starter.getBean(EffectMvcPostProcessor.class)),
                        starter.getBeanProvider(CodecMvcPostProcessor.class).stream())
                .toList()) {
            for (Object part : List.of(adapter, resolvers)) {
                extension.postProcessBeforeInitialization(part, "");
                extension.postProcessAfterInitialization(part, "");
            }
        }
        List<HandlerExceptionResolver> all = new ArrayList<>(resolvers.getExceptionResolvers());
        all.add(starter.getBean(ProblemExceptionResolver.class));
        resolvers.setExceptionResolvers(all);
    }

    /** Nobody closes it, so it gets no thread pool of its own. */
    private static ApplicationContext starter(
            WebApplicationContext standalone, RequestMappingHandlerAdapter adapter, List<Object> beans) {
        GenericWebApplicationContext starter =
                new GenericWebApplicationContext(requireNonNull(standalone.getServletContext()));
        starter.getBeanFactory().registerSingleton("requestMappingHandlerAdapter", adapter);
        for (int i = 0; i < beans.size(); i++) {
            starter.getBeanFactory().registerSingleton(beans.get(i).getClass().getName() + "#" + i, beans.get(i));
        }
        starter.registerBean(
                EffectRunnerCustomizer.class,
                () -> runner -> runner.executor(task -> new Thread(task, "fp-mock-mvc").start()));
        new AnnotatedBeanDefinitionReader(starter)
                .register(
                        FpContextAutoConfiguration.class,
                        FpTelemetryAutoConfiguration.class,
                        FpEffectAutoConfiguration.class,
                        FpBindingAutoConfiguration.class,
                        FpWebMvcAutoConfiguration.class);
        starter.refresh();
        return starter;
    }
}
