package dev.fpspring.twins;

import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import graphql.GraphQLError;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.BatchMapping;
import org.springframework.graphql.data.method.annotation.GraphQlExceptionHandler;
import org.springframework.graphql.data.method.annotation.MutationMapping;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.graphql.data.method.annotation.SchemaMapping;
import org.springframework.graphql.data.method.annotation.SubscriptionMapping;
import org.springframework.stereotype.Controller;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A GraphQL controller. */
@Controller
class Shelves {
    @Autowired
    private Twins twins;

    public record Shelf(int number, String scenario) {}

    @QueryMapping
    public String plain(@Argument String scenario) throws Exception {
        return twins.plain(scenario);
    }

    @QueryMapping
    public Effect<Work, String> effect(@Argument String scenario) {
        return twins.effect(scenario);
    }

    @QueryMapping
    public Reader<Work, String> reader(@Argument String scenario) {
        return twins.reader(scenario);
    }

    @QueryMapping
    public Result<String> result(@Argument String scenario) {
        return twins.result(scenario);
    }

    @QueryMapping
    public Either<Exception, String> either(@Argument String scenario) {
        return twins.either(scenario);
    }

    @QueryMapping
    public Validation<String> validation(@Argument String scenario) {
        return twins.validation(scenario);
    }

    @BatchMapping
    public Map<Shelf, String> plainBatch(List<Shelf> shelves) throws Exception {
        return byShelf(shelves, twins.plain(shelves.get(0).scenario()));
    }

    @BatchMapping
    public Effect<Work, Map<Shelf, String>> effectBatch(List<Shelf> shelves) {
        return twins.effect(shelves.get(0).scenario()).map(value -> byShelf(shelves, value));
    }

    @BatchMapping
    public Result<Map<Shelf, String>> resultBatch(List<Shelf> shelves) {
        return twins.result(shelves.get(0).scenario()).map(value -> byShelf(shelves, value));
    }

    @BatchMapping
    public Either<Exception, Map<Shelf, String>> eitherBatch(List<Shelf> shelves) {
        return twins.either(shelves.get(0).scenario()).map(value -> byShelf(shelves, value));
    }

    @BatchMapping
    public Validation<Map<Shelf, String>> validationBatch(List<Shelf> shelves) {
        return twins.validation(shelves.get(0).scenario()).map(value -> byShelf(shelves, value));
    }

    @BatchMapping
    public Effect<Work, List<String>> listBatch(List<Shelf> shelves) {
        return Effect.traverse(shelves, shelf -> twins.effect(shelf.scenario()).map(value -> value + shelf.number()));
    }

    @QueryMapping
    public Result<List<Shelf>> shelves(@Argument String scenario) {
        return Result.success(List.of(new Shelf(1, scenario), new Shelf(2, scenario)));
    }

    @SchemaMapping
    public Effect<Object, String> label(Shelf shelf) {
        return Effect.attempt(() -> "shelf " + shelf.number());
    }

    @MutationMapping
    public Effect<Work, Unit> add(@Argument String scenario) {
        return twins.effect(scenario).as(Unit.INSTANCE);
    }

    @SubscriptionMapping
    public Effect<Work, Flux<String>> ticks(@Argument String scenario) {
        return twins.effect(scenario).map(value -> Flux.just(value, value));
    }

    @QueryMapping
    public Mono<Effect<Work, Mono<Result<String>>>> later() {
        return Mono.just(twins.effect("VALUE").map(value -> Mono.just(Result.success(value))));
    }

    @QueryMapping
    public Effect<Object, String> thread() {
        return Effect.attempt(() -> Thread.currentThread().getName());
    }

    @QueryMapping
    public Effect<Object, String> handled() {
        return Effect.fail(new ArithmeticException());
    }

    @GraphQlExceptionHandler
    public GraphQLError onArithmetic(ArithmeticException failure) {
        return GraphQLError.newError().message("the controller's own").build();
    }

    private static Map<Shelf, String> byShelf(List<Shelf> shelves, String value) {
        return value == null ? Map.of() : shelves.stream().collect(Collectors.toMap(shelf -> shelf, shelf -> value));
    }
}
