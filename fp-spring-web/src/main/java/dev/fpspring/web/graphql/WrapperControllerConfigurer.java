package dev.fpspring.web.graphql;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.twin.Opener;
import dev.fpspring.twin.WrappedMethod;
import graphql.schema.idl.RuntimeWiring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.data.method.HandlerMethod;
import org.springframework.graphql.data.method.annotation.support.AnnotatedControllerConfigurer;
import org.springframework.graphql.data.method.annotation.support.BatchLoaderHandlerMethod;
import org.springframework.graphql.data.method.annotation.support.DataFetcherMappingInfo;
import org.springframework.graphql.execution.SelfDescribingDataFetcher;

/** Spring's configurer of annotated controllers, which opens a wrapper before anything else in the schema sees it. */
@Internal
public final class WrapperControllerConfigurer extends AnnotatedControllerConfigurer {
    private final Function<String, Opener.Caller> callers;
    private final Supplier<EffectRunner> runner;
    private final List<DataFetcherMappingInfo> mappings = new ArrayList<>();

    /** {@code callers} is given the name of a method. */
    public WrapperControllerConfigurer(Function<String, Opener.Caller> callers, Supplier<EffectRunner> runner) {
        this.callers = callers;
        this.runner = runner;
    }

    @Override
    protected Set<DataFetcherMappingInfo> detectHandlerMethods() {
        Set<DataFetcherMappingInfo> detected = new LinkedHashSet<>();
        mappings.clear();
        for (DataFetcherMappingInfo mapping : super.detectHandlerMethods()) {
            WrappedMethod method = wrapped(mapping);
            if (method != null && !mapping.isBatchMapping()) {
                mappings.add(mapping);
            }
            detected.add(
                    method != null && mapping.isBatchMapping() && !method.isUndeclared()
                            ? withPlainLoader(mapping, method)
                            : mapping);
        }
        return detected;
    }

    /** The wiring shares its maps with its builder, which has no other way to replace a fetcher. */
    @Override
    @SuppressWarnings("unchecked") // A fetcher is replaced by a fetcher.
    public void configure(RuntimeWiring.Builder wiring) {
        super.configure(wiring);
        Map<String, ?> byType = wiring.build().getDataFetchers();
        byType.forEach((type, fetchers) -> ((Map<String, Object>) fetchers)
                .replaceAll((field, fetcher) ->
                        fetcher instanceof SelfDescribingDataFetcher<?> plain ? opening(plain, type, field) : fetcher));
    }

    /** A loader of ours decides that for the method behind it. */
    @Override
    protected boolean shouldInvokeAsync(HandlerMethod method) {
        return method.getBeanType() != WrapperBatchLoader.class && super.shouldInvokeAsync(method);
    }

    /** A mapping of an interface's field stands under each type that implements it. */
    private SelfDescribingDataFetcher<?> opening(SelfDescribingDataFetcher<?> plain, String type, String field) {
        return mappings.stream()
                .filter(mapping -> mapping.getFieldName().equals(field)
                        && mapping.getHandlerMethod().getShortLogMessage().equals(plain.getDescription()))
                .min(Comparator.comparing(mapping -> !mapping.getTypeName().equals(type)))
                .<SelfDescribingDataFetcher<?>>map(mapping -> new WrapperDataFetcher(
                        plain, mapping, opener(requireNonNull(wrapped(mapping))), getExceptionResolver()))
                .orElse(plain);
    }

    /** Spring refuses the return type of such a batch mapping, so it is given a plain one that calls it. */
    private DataFetcherMappingInfo withPlainLoader(DataFetcherMappingInfo mapping, WrappedMethod method) {
        boolean async = shouldInvokeAsync(mapping.getHandlerMethod());
        WrapperBatchLoader loader = new WrapperBatchLoader(
                new BatchLoaderHandlerMethod(mapping.getHandlerMethod(), getExecutor(), async), opener(method), async);
        return new DataFetcherMappingInfo(
                mapping.getTypeName(),
                mapping.getFieldName(),
                true,
                mapping.getMaxBatchSize(),
                loader.asHandlerMethod(method));
    }

    private FieldOpener opener(WrappedMethod method) {
        return new FieldOpener(method, callers.apply(method.name()), runner);
    }

    private static @Nullable WrappedMethod wrapped(DataFetcherMappingInfo mapping) {
        return WrappedMethod.of(
                mapping.getHandlerMethod().getMethod(),
                mapping.getHandlerMethod().getBeanType());
    }
}
