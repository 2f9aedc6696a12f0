package dev.fpspring.web.graphql;

import static java.util.Objects.requireNonNull;

import dev.fpspring.twin.Carriers;
import dev.fpspring.twin.WrappedMethod;
import java.util.List;
import java.util.Map;
import org.dataloader.BatchLoaderEnvironment;
import org.springframework.core.ResolvableType;
import org.springframework.graphql.data.method.HandlerMethod;
import org.springframework.graphql.data.method.annotation.support.BatchLoaderHandlerMethod;
import org.springframework.graphql.execution.ReactiveAdapterRegistryHelper;
import org.springframework.util.ReflectionUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The plain twin of a batch mapping that returns a wrapper, in both of the forms that Spring takes. */
record WrapperBatchLoader(BatchLoaderHandlerMethod wrapped, FieldOpener opener, boolean async) {

    HandlerMethod asHandlerMethod(WrappedMethod method) {
        ResolvableType plain = method.type().plainType();
        boolean map = Map.class.isAssignableFrom(
                (Carriers.KNOWN.isLaterValue(plain.toClass()) ? plain.getGeneric() : plain).toClass());
        return new HandlerMethod(
                this,
                requireNonNull(ReflectionUtils.findMethod(
                        getClass(), map ? "loadMap" : "loadList", List.class, BatchLoaderEnvironment.class)));
    }

    Mono<Map<Object, Object>> loadMap(List<Object> keys, BatchLoaderEnvironment environment) {
        return load(keys, environment).flatMap(ReactiveAdapterRegistryHelper::toMono);
    }

    Flux<Object> loadList(List<Object> keys, BatchLoaderEnvironment environment) {
        return load(keys, environment).flatMapMany(ReactiveAdapterRegistryHelper::toFluxFromCollection);
    }

    /** Spring passes on whatever the method returned as the map. */
    private Mono<Object> load(List<Object> keys, BatchLoaderEnvironment environment) {
        Mono<?> returned = requireNonNull(wrapped.invokeForMap(keys, environment));
        return returned.flatMap(
                value -> opener.open(value, async || opener.method().type().wrapper() == null));
    }
}
