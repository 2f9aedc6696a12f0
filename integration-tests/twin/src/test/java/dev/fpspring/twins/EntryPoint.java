package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fpspring.effect.EffectRunner;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * The twin suite: each {@link Scenario} in each {@link Form}, compared with the plain twin. A part of Spring joins the table
 * with a subclass, which starts its application and says what the outside sees of one call.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class EntryPoint {
    ConfigurableApplicationContext application;

    /** Adds the beans and the settings of this entry point. */
    abstract void configure(SpringApplicationBuilder builder) throws Exception;

    /** Has Spring call the method, and describes what came of it. */
    abstract String observe(Form form, Scenario scenario) throws Exception;

    /** What Spring does for the plain method. It keeps two observations from agreeing on nothing. */
    abstract String ofPlainTwin(Scenario scenario);

    /** What a wrapper gives instead, for a departure that the manual lists. */
    Optional<String> departure(Scenario scenario) {
        return Optional.empty();
    }

    /** A {@code Reader} is opened only where the whole call is ours to finish. */
    Set<Form> wrappers() {
        return EnumSet.of(Form.EFFECT, Form.RESULT, Form.EITHER, Form.VALIDATION);
    }

    @BeforeAll
    void start() throws Exception {
        SpringApplicationBuilder builder = Applications.builder();
        configure(builder);
        application = builder.run();
    }

    @AfterAll
    void stop() throws Exception {
        if (application != null) {
            application.close();
        }
        stopServers();
    }

    void stopServers() throws Exception {}

    @TestFactory
    Stream<DynamicTest> aWrapperBehavesLikeItsPlainTwin() {
        return Stream.of(Scenario.values())
                .flatMap(scenario -> wrappers().stream()
                        .filter(form -> form.canHold(scenario))
                        .map(form -> dynamicTest(scenario + " in " + form, () -> compare(form, scenario))));
    }

    private void compare(Form form, Scenario scenario) throws Exception {
        Work work = bean(Work.class);
        int unused = work.takeRuns();

        String plain = observe(Form.PLAIN, scenario);
        int plainRuns = work.takeRuns();

        assertThat(plain).as("the plain twin, %s", scenario).isEqualTo(ofPlainTwin(scenario));
        assertThat(observe(form, scenario))
                .as("%s in %s", scenario, form)
                .isEqualTo(departure(scenario).orElse(plain));
        assertThat(work.takeRuns())
                .as("the runs of %s in %s", scenario, form)
                .isEqualTo(plainRuns)
                .isPositive();
    }

    <T> T bean(Class<T> type) {
        return application.getBean(type);
    }

    /** The outcome for application code that calls the bean of the type {@link Twins}. */
    String call(Form form, Scenario scenario) {
        return Scenario.describe(form.call(bean(Twins.class), scenario, bean(EffectRunner.class)));
    }
}
