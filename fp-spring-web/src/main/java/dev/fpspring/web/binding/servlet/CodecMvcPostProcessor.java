package dev.fpspring.web.binding.servlet;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.web.binding.CodecBinding;
import java.util.ArrayList;
import java.util.List;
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
public final class CodecMvcPostProcessor implements BeanPostProcessor {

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
            converters.add(0, new CodecMessageConverter(codecs, codecs.install(adapter.getWebBindingInitializer())));
            adapter.setMessageConverters(converters);
            adapter.setRequestBodyAdvice(List.of(new EmptyBodyAdvice()));
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            List<HandlerMethodArgumentResolver> resolvers =
                    new ArrayList<>(requireNonNull(adapter.getArgumentResolvers()));
            resolvers.add(0, new BodyArgumentResolver(binding.get(), resolvers));
            adapter.setArgumentResolvers(resolvers);
        }
        return bean;
    }
}
