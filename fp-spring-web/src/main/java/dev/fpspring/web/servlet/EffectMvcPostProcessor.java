package dev.fpspring.web.servlet;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.Internal;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.web.handler.OpenStreams;
import dev.fpspring.web.handler.PipelineExtension;
import dev.fpspring.web.handler.WrappedHandlers;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/**
 * Teaches Spring MVC's own beans about wrappers, contexts and problems, however the application made them. A
 * {@code WebMvcConfigurer} cannot: what it adds stands after {@code @ResponseBody}. It needs {@link WrappedHandlers},
 * {@link EffectRunner} and {@link ProblemExceptionResolver} beans, and asks for them only once they are used.
 */
@Internal
public final class EffectMvcPostProcessor implements BeanPostProcessor, PipelineExtension {
    private final Queue<Object> extended = new ConcurrentLinkedQueue<>();
    private final Queue<WrapperReturnValueHandler> installed = new ConcurrentLinkedQueue<>();

    private final Supplier<WrappedHandlers> handlers;
    private final Supplier<EffectRunner> runner;
    private final Supplier<ProblemExceptionResolver> problems;
    private final StreamSender streams;

    public EffectMvcPostProcessor(BeanFactory beans) {
        this.handlers = SingletonSupplier.of(() -> beans.getBean(WrappedHandlers.class));
        this.runner = SingletonSupplier.of(() -> beans.getBean(EffectRunner.class));
        this.problems = SingletonSupplier.of(() -> beans.getBean(ProblemExceptionResolver.class));
        this.streams = new StreamSender(
                runner,
                SingletonSupplier.of(() -> beans.getBean(OpenStreams.class)),
                SingletonSupplier.of(() -> beans.getBeanProvider(ContentNegotiationManager.class)
                        .getIfUnique(ContentNegotiationManager::new)));
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof HandlerExceptionResolverComposite composite) {
            addProblems(composite);
        }
        if (extend(bean)) {
            extended.add(bean);
        }
        return bean;
    }

    /** A handler of ours that a decorator has swallowed would let it see the wrapper, so it retires. */
    @Override
    public void reinstall() {
        installed.forEach(WrapperReturnValueHandler::retire);
        installed.clear();
        extended.forEach(this::extend);
    }

    @CanIgnoreReturnValue
    private boolean extend(Object bean) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            adapter.setReturnValueHandlers(
                    withWrappers(requireNonNull(adapter.getReturnValueHandlers()), adapter.getMessageConverters()));
            adapter.setArgumentResolvers(withContexts(requireNonNull(adapter.getArgumentResolvers())));
            adapter.setInitBinderArgumentResolvers(
                    withContexts(requireNonNull(adapter.getInitBinderArgumentResolvers())));
        } else if (bean instanceof ExceptionHandlerExceptionResolver resolver) {
            extendHandlers(resolver);
        } else if (bean instanceof HandlerExceptionResolverComposite composite) {
            composite.getExceptionResolvers().forEach(this::extend);
        } else {
            return false;
        }
        return true;
    }

    private void addProblems(HandlerExceptionResolverComposite composite) {
        List<HandlerExceptionResolver> resolvers = new ArrayList<>();
        boolean added = false;
        for (HandlerExceptionResolver resolver : composite.getExceptionResolvers()) {
            if (!added
                    && (resolver instanceof ResponseStatusExceptionResolver
                            || resolver instanceof DefaultHandlerExceptionResolver)) {
                resolvers.add((request, response, handler, failure) ->
                        problems.get().resolveBeforeDefaults(request, response, handler, failure));
                added = true;
            }
            resolvers.add(resolver);
        }
        composite.setExceptionResolvers(resolvers);
    }

    private void extendHandlers(ExceptionHandlerExceptionResolver resolver) {
        HandlerMethodReturnValueHandlerComposite returnValues = resolver.getReturnValueHandlers();
        HandlerMethodArgumentResolverComposite arguments = resolver.getArgumentResolvers();
        if (returnValues != null && arguments != null) {
            resolver.setReturnValueHandlers(withWrappers(returnValues.getHandlers(), resolver.getMessageConverters()));
            resolver.setArgumentResolvers(withContexts(arguments.getResolvers()));
        }
    }

    private List<HandlerMethodReturnValueHandler> withWrappers(
            List<HandlerMethodReturnValueHandler> all, List<HttpMessageConverter<?>> converters) {
        List<HandlerMethodReturnValueHandler> others = all.stream()
                .filter(handler ->
                        !(handler instanceof WrapperReturnValueHandler || handler instanceof UndeclaredBodyHandler))
                .toList();
        WrapperReturnValueHandler wrappers =
                new WrapperReturnValueHandler(others, handlers, runner, streams, converters);
        installed.add(wrappers);
        List<HandlerMethodReturnValueHandler> around = new ArrayList<>(others);
        around.add(0, wrappers);
        around.add(new UndeclaredBodyHandler(wrappers));
        return around;
    }

    private List<HandlerMethodArgumentResolver> withContexts(List<HandlerMethodArgumentResolver> all) {
        return Stream.concat(
                        Stream.of(new ContextArgumentResolver(handlers)),
                        all.stream().filter(resolver -> !(resolver instanceof ContextArgumentResolver)))
                .toList();
    }
}
