package dev.fpspring.web.binding.reactive;

import dev.fpspring.Internal;
import dev.fpspring.web.binding.CodecBinding;
import dev.fpspring.web.handler.PipelineExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;

/**
 * Puts codecs ahead of all else that reads arguments in WebFlux's handler adapter, however the application made it. It
 * needs a {@link CodecWebFilter} beside it. HTTP clients and responses keep their readers and writers.
 */
@Internal
public final class CodecWebFluxPostProcessor implements BeanPostProcessor, PipelineExtension {
    private final Map<RequestMappingHandlerAdapter, CodecMessageReader> installed = new ConcurrentHashMap<>();

    private final Supplier<CodecBinding> binding;

    /** @param binding asked when an adapter is created */
    public CodecWebFluxPostProcessor(Supplier<CodecBinding> binding) {
        this.binding = binding;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            CodecBinding codecs = binding.get();
            List<HttpMessageReader<?>> readers = new ArrayList<>(
                    adapter.getMessageReaders().isEmpty()
                            ? ServerCodecConfigurer.create().getReaders()
                            : adapter.getMessageReaders());
            CodecMessageReader reader = new CodecMessageReader(codecs);
            reader.validateWith(codecs.install(adapter.getWebBindingInitializer()));
            installed.put(adapter, reader);
            readers.add(0, reader);
            adapter.setMessageReaders(readers);
        }
        return bean;
    }

    @Override
    public void reinstall() {
        installed.forEach(
                (adapter, reader) -> reader.validateWith(binding.get().install(adapter.getWebBindingInitializer())));
    }
}
