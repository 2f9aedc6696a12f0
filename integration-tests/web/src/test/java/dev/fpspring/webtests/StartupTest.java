package dev.fpspring.webtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.context.ContextResolutionException;
import dev.fpspring.effect.Effect;
import dev.fpspring.web.Problems;
import dev.fpspring.web.servlet.EffectRoutes;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;

class StartupTest {

    static Stream<Arguments> lackingABean() {
        return Stream.of(
                        Faulty.NeedsCatalog.class,
                        Faulty.TakesCatalog.class,
                        Faulty.HandlesWithCatalog.class,
                        Faulty.AdvisesWithCatalog.class)
                .flatMap(type -> Stream.of(Stack.values()).map(stack -> Arguments.of(stack, type)));
    }

    @ParameterizedTest
    @MethodSource("lackingABean")
    void aMissingBeanStopsEvenALazyApplicationAndNamesTheHandler(Stack stack, Class<?> controller) {
        Throwable failure = failureOf(lazy(stack.with(controller)));

        assertThat(failure)
                .isInstanceOf(ContextResolutionException.class)
                .hasMessageContainingAll(controller.getName() + "#list(", "Services", "catalog", "Catalog");
    }

    @Test
    void aRoutesContextIsCheckedAtStartupToo() {
        AbstractApplicationContextRunner<?, ?, ?> application = Stack.MVC
                .with()
                .withInitializer(context -> ((GenericApplicationContext) context)
                        .registerBean(
                                RouterFunction.class,
                                () -> RouterFunctions.route()
                                        .GET(
                                                "/",
                                                context.getBean(EffectRoutes.class)
                                                        .handler(Shop.Services.class, request -> Effect.never()))
                                        .build()));

        assertThat(failureOf(lazy(application)))
                .hasStackTraceContaining("a functional route")
                .hasStackTraceContaining("Catalog");
    }

    @ParameterizedTest
    @EnumSource
    void aContextCannotBeDeclaredAsTheRequestBody(Stack stack) {
        assertThat(failureOf(stack.with(Faulty.BindsContext.class).withBean(Shop.Catalog.class, () -> () -> Shop.TEA)))
                .hasMessageContainingAll("BindsContext#list(Services)", "Remove its @RequestBody");
    }

    @ParameterizedTest
    @EnumSource
    void aLeftTypeWithoutAMapperStopsTheStartup(Stack stack) {
        assertThat(failureOf(stack.with(Faulty.Refuses.class)))
                .hasMessageContainingAll("Refuses#list()", "Declare a ProblemMapper<Refusal> bean");
    }

    @Test
    void aResponseStatusWithAReasonIsRefusedBecauseTheEffectWouldNeverRun() {
        assertThat(failureOf(Stack.MVC.with(Faulty.GivesReason.class)))
                .hasMessageContainingAll("GivesReason#queue()", "Remove the reason");
    }

    @ParameterizedTest
    @EnumSource
    void aModelAttributeMethodCannotReturnAWrapperBecauseNobodyWouldOpenIt(Stack stack) {
        assertThat(failureOf(stack.with(Faulty.GuardsWithModelAttribute.class)))
                .hasMessageContainingAll("GuardsWithModelAttribute#owner()", "Return the value itself");
    }

    @Test
    void aWrongPropertyIsNamed() {
        Map<String, String> causes = Map.of(
                "fp.web.statuses.com.example.Typo=404", "There is no exception class named com.example.Typo",
                "fp.web.statuses.java.lang.String=404", "There is no exception class named java.lang.String",
                "fp.web.statuses.java.io.IOException=200", "must be from 400 to 599",
                "fp.web.max-violations=0", "at least 1");

        causes.forEach(
                (property, cause) -> assertThat(failureOf(lazy(Stack.MVC.with()).withPropertyValues(property)))
                        .rootCause()
                        .hasMessageContainingAll(property.substring(0, property.indexOf('=')), cause));
    }

    @Test
    void anApplicationsOwnProblemsReplaceTheDefault() {
        Problems own = Problems.builder().build();

        Stack.MVC
                .with()
                .withBean(Problems.class, () -> own)
                .run(context -> assertThat(context.getBean(Problems.class)).isSameAs(own));
    }

    @Test
    void nothingIsAddedWithoutAWebStack() {
        Stream.of(
                        new ApplicationContextRunner().withConfiguration(Stack.library()),
                        new WebApplicationContextRunner()
                                .withConfiguration(Stack.library())
                                .withClassLoader(new FilteredClassLoader(DispatcherServlet.class)),
                        new ReactiveWebApplicationContextRunner()
                                .withConfiguration(Stack.library())
                                .withClassLoader(new FilteredClassLoader(DispatcherHandler.class)))
                .forEach(runner -> runner.run(context ->
                        assertThat(context.getBeanNamesForType(Problems.class)).isEmpty()));
    }

    private static AbstractApplicationContextRunner<?, ?, ?> lazy(AbstractApplicationContextRunner<?, ?, ?> runner) {
        return runner.withInitializer(
                context -> context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()));
    }

    private static Throwable failureOf(AbstractApplicationContextRunner<?, ?, ?> runner) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        runner.run(context -> failure.set(context.getStartupFailure()));
        return failure.get();
    }
}
