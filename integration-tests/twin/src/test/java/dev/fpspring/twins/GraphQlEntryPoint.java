package dev.fpspring.twins;

import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.graphql.ExecutionGraphQlResponse;
import org.springframework.graphql.ExecutionGraphQlService;
import org.springframework.graphql.support.DefaultExecutionGraphQlRequest;
import reactor.core.publisher.Mono;

abstract class GraphQlEntryPoint extends EntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.sources(Twins.class, Shelves.class).properties("twin.modules=graphql");
    }

    Mono<ExecutionGraphQlResponse> execute(String document) {
        return bean(ExecutionGraphQlService.class)
                .execute(new DefaultExecutionGraphQlRequest(document, null, null, null, "id", null));
    }

    /** The data and the distinct errors. The message of an internal error has only the id of the request. */
    String ask(String document) {
        ExecutionGraphQlResponse response = execute(document).block();
        return response.getExecutionResult().getData() + " "
                + response.getErrors().stream()
                        .map(error ->
                                error.getErrorType() + ": " + error.getMessage().replaceFirst(" for \\S+$", ""))
                        .distinct()
                        .toList();
    }

    static String errorsOf(Scenario scenario) {
        return switch (scenario) {
            case VALUE, NULL -> "[]";
            case DOMAIN_FAILURE -> "[BAD_REQUEST: Sold out]";
            case INVALID_INPUT -> "[BAD_REQUEST: is too big]";
            case CHECKED_FAILURE, TIMEOUT -> "[INTERNAL_ERROR: INTERNAL_ERROR]";
        };
    }
}
