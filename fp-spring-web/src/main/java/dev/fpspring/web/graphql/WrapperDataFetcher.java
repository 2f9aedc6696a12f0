package dev.fpspring.web.graphql;

import dev.fpspring.twin.Wrapper;
import graphql.GraphQLError;
import graphql.execution.DataFetcherResult;
import graphql.schema.DataFetchingEnvironment;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.graphql.data.method.annotation.support.DataFetcherMappingInfo;
import org.springframework.graphql.data.method.annotation.support.HandlerDataFetcherExceptionResolver;
import org.springframework.graphql.execution.ReactiveAdapterRegistryHelper;
import org.springframework.graphql.execution.SelfDescribingDataFetcher;
import org.springframework.graphql.execution.SubscriptionPublisherException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Spring's fetcher for a schema mapping, as its plain twin's would answer and describe itself. */
record WrapperDataFetcher(
        SelfDescribingDataFetcher<?> plain,
        DataFetcherMappingInfo mapping,
        FieldOpener opener,
        HandlerDataFetcherExceptionResolver exceptionHandlers)
        implements SelfDescribingDataFetcher<Object> {

    @Override
    public @Nullable Object get(DataFetchingEnvironment environment) throws Exception {
        Object returned = plain.get(environment);
        if (mapping.getTypeName().equalsIgnoreCase("Subscription") && returned instanceof Flux<?> events) {
            return events.concatMap(event -> opener.open(event, true)
                    .<Object>flatMapMany(ReactiveAdapterRegistryHelper::toSubscriptionFlux)
                    .onErrorResume(failure -> errors(failure, environment)
                            .flatMap(errors -> Mono.error(new SubscriptionPublisherException(errors, failure)))));
        } else if (returned instanceof Mono<?> later) {
            return later.flatMap(value -> answer(opener.open(value, true), environment));
        }
        return opener.method().isUndeclared() && Wrapper.in(returned) == null
                ? returned
                : answer(opener.open(returned, false), environment);
    }

    private Mono<Object> answer(Mono<Object> opened, DataFetchingEnvironment environment) {
        return opened.flatMap(ReactiveAdapterRegistryHelper::toMono)
                .onErrorResume(failure -> errors(failure, environment)
                        .map(errors ->
                                DataFetcherResult.newResult().errors(errors).build()));
    }

    /** What a {@code @GraphQlExceptionHandler} makes of it, or else the failure itself. */
    private Mono<List<GraphQLError>> errors(Throwable failure, DataFetchingEnvironment environment) {
        Object controller = mapping.getHandlerMethod().createWithResolvedBean().getBean();
        return exceptionHandlers
                .resolveException(failure, environment, controller)
                .switchIfEmpty(Mono.error(failure));
    }

    @Override
    public String getDescription() {
        return plain.getDescription();
    }

    @Override
    public ResolvableType getReturnType() {
        return opener.method().type().plainType();
    }

    @Override
    public Map<String, ResolvableType> getArguments() {
        return plain.getArguments();
    }

    @Override
    public Method asMethod() {
        return mapping.getHandlerMethod().getMethod();
    }

    @Override
    public boolean usesDataLoader() {
        return plain.usesDataLoader();
    }
}
