package dev.fpspring.web.graphql;

import dev.fpspring.Internal;
import dev.fpspring.data.DomainException;
import graphql.GraphQLError;
import graphql.GraphqlErrorBuilder;
import graphql.schema.DataFetchingEnvironment;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.graphql.execution.DataFetcherExceptionResolverAdapter;
import org.springframework.graphql.execution.ErrorType;
import org.springframework.graphql.execution.SubscriptionExceptionResolver;
import org.springframework.web.bind.annotation.ResponseStatus;
import reactor.core.publisher.Mono;

/** Shows the message of a {@link DomainException} that nothing else has resolved. Spring shows nothing of any other. */
@Internal
public final class DomainErrors extends DataFetcherExceptionResolverAdapter implements SubscriptionExceptionResolver {

    public DomainErrors() {}

    @Override
    protected @Nullable GraphQLError resolveToSingleError(Throwable failure, DataFetchingEnvironment environment) {
        return failure instanceof DomainException ? describe(failure, GraphqlErrorBuilder.newError(environment)) : null;
    }

    @Override
    public Mono<List<GraphQLError>> resolveException(Throwable failure) {
        return failure instanceof DomainException
                ? Mono.just(List.of(describe(failure, GraphqlErrorBuilder.newError())))
                : Mono.empty();
    }

    private static GraphQLError describe(Throwable failure, GraphqlErrorBuilder<?> error) {
        ResponseStatus status = AnnotatedElementUtils.findMergedAnnotation(failure.getClass(), ResponseStatus.class);
        ErrorType type = switch (status == null ? 400 : status.code().value()) {
            case 401 -> ErrorType.UNAUTHORIZED;
            case 403 -> ErrorType.FORBIDDEN;
            case 404 -> ErrorType.NOT_FOUND;
            default -> ErrorType.BAD_REQUEST;
        };
        // The builder takes its message for a format.
        return error.errorType(type)
                .message("%s", Objects.toString(failure.getMessage(), type.name()))
                .build();
    }
}
