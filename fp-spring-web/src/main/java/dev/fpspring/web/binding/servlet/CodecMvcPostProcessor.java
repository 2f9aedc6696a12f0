package dev.fpspring.web.binding.servlet;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.web.binding.CodecBinding;
import dev.fpspring.web.handler.PipelineExtension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Puts codecs ahead of all else that reads arguments in Spring MVC's handler adapter, however the application made it.
 * HTTP clients and responses keep their converters.
 */
@Internal
public final class CodecMvcPostProcessor implements BeanPostProcessor, PipelineExtension {
    private final Map<RequestMappingHandlerAdapter, BodyArgumentResolver> installed = new ConcurrentHashMap<>();

    private final Supplier<CodecBinding> binding;

    /** @param binding asked when an adapter is created */
    public CodecMvcPostProcessor(Supplier<CodecBinding> binding) {
        this.binding = binding;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        // An adapter without converters is about to add its own, none of which reads JSON.
        if (bean instanceof RequestMappingHandlerAdapter adapter
                && !adapter.getMessageConverters().isEmpty()) {
            CodecBinding codecs = binding.get();
            List<HttpMessageConverter<?>> converters = new ArrayList<>(adapter.getMessageConverters());
            codecs.install(adapter.getWebBindingInitializer());
            converters.add(0, new CodecMessageConverter(codecs));
            adapter.setMessageConverters(converters);
            adapter.setRequestBodyAdvice(List.of(new EmptyBodyAdvice()));
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            addResolver(adapter);
        }
        return bean;
    }

    @Override
    public void reinstall() {
        for (RequestMappingHandlerAdapter adapter : List.copyOf(installed.keySet())) {
            binding.get().install(adapter.getWebBindingInitializer());
            List<HttpMessageConverter<?>> converters = adapter.getMessageConverters();
            if (!converters.isEmpty() && !(converters.get(0) instanceof CodecMessageConverter)) {
                // Spring's resolvers share this list, so it is changed in place.
                converters.sort(Comparator.comparing(converter -> !(converter instanceof CodecMessageConverter)));
            }
            addResolver(adapter);
        }
    }

    private void addResolver(RequestMappingHandlerAdapter adapter) {
        List<HandlerMethodArgumentResolver> resolvers = new ArrayList<>(requireNonNull(adapter.getArgumentResolvers()));
        BodyArgumentResolver earlier = installed.get(adapter);
        if (earlier != null) {
            earlier.retire();
            resolvers.remove(earlier);
        }
        BodyArgumentResolver resolver = new BodyArgumentResolver(binding.get(), resolvers);
        installed.put(adapter, resolver);
        resolvers.add(0, resolver);
        adapter.setArgumentResolvers(resolvers);
    }
}
