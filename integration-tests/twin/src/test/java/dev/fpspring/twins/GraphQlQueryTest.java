package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.effect.Effect;
import graphql.ExecutionResult;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.reactivestreams.Publisher;
import org.springframework.graphql.data.method.annotation.support.AnnotatedControllerConfigurer;
import org.springframework.graphql.execution.SubscriptionPublisherException;
import org.springframework.stereotype.Controller;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

class GraphQlQueryTest extends GraphQlEntryPoint {
    @Override
    Set<Form> wrappers() {
        return EnumSet.complementOf(EnumSet.of(Form.PLAIN));
    }

    @Override
    String observe(Form form, Scenario scenario) {
        return ask("{ value: " + form.method() + "(scenario: \"" + scenario + "\") }");
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return "{value=" + (scenario == Scenario.VALUE ? "tea" : null) + "} " + errorsOf(scenario);
    }

    @Test
    void aMutationRunsOnce() {
        int unused = bean(Work.class).takeRuns();

        assertThat(ask("mutation { add(scenario: \"VALUE\") }")).isEqualTo("{add=null} []");
        assertThat(bean(Work.class).takeRuns()).isOne();
    }

    @Test
    void aSchemaMappingAndLaterValuesAreOpened() {
        assertThat(ask("{ later shelves { label } }"))
                .isEqualTo("{later=tea, shelves=[{label=shelf 1}, {label=shelf 2}]} []");
    }

    @Test
    void theControllersOwnExceptionHandlerComesFirst() {
        assertThat(ask("{ handled }")).contains("the controller's own");
    }

    @Test
    void anEffectStaysOnItsThreadUnlessThatMustNotBlock() {
        assertThat(ask("{ thread }")).contains(Thread.currentThread().getName());
        Object data = Mono.defer(() -> execute("{ thread }"))
                .subscribeOn(Schedulers.parallel())
                .block()
                .getExecutionResult()
                .getData();
        assertThat(data.toString()).doesNotContain("parallel", "null");
    }

    @Test
    void aSubscriptionGivesTheEventsOfItsEffectOrItsFailure() {
        assertThat(events("VALUE").collectList().block()).containsExactly("{ticks=tea}", "{ticks=tea}");
        assertThatThrownBy(events("DOMAIN_FAILURE")::blockLast)
                .isInstanceOfSatisfying(
                        SubscriptionPublisherException.class,
                        failure -> assertThat(failure.getErrors().get(0).getMessage())
                                .isEqualTo("Sold out"));
    }

    @Test
    void anApplicationsOwnConfigurerIsRefused() {
        assertThatThrownBy(() -> Applications.builder(One.class, AnnotatedControllerConfigurer.class)
                        .properties("twin.modules=graphql")
                        .run())
                .hasMessageContainingAll("One.thread returns Effect", "own AnnotatedControllerConfigurer");
    }

    private Flux<String> events(String scenario) {
        Publisher<ExecutionResult> events = execute("subscription { ticks(scenario: \"" + scenario + "\") }")
                .block()
                .getExecutionResult()
                .getData();
        return Flux.from(events).map(event -> event.<Object>getData().toString());
    }

    @Controller
    static class One {
        @org.springframework.graphql.data.method.annotation.QueryMapping
        Effect<Object, String> thread() {
            return Effect.succeed("");
        }
    }
}
