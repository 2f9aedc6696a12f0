package dev.fpspring.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.LoggerFactory;

@Timeout(30)
class PlacesTest {
    private static final Effect<Object, String> TWO = Effect.succeed("two");

    private static Effect<Object, Integer> parse(String text) {
        return Effect.<Object, String>succeed(text).map(Integer::parseInt);
    }

    private static Effect<Object, Integer> order() {
        return TWO.flatMap(PlacesTest::parse);
    }

    private static Effect<Object, String> receipt(Effect<Object, Integer> quantity) {
        return quantity.map(String::valueOf);
    }

    private static List<String> places(Throwable error) {
        return Stream.of(error.getStackTrace())
                .filter(Place::isPlace)
                .map(frame -> frame.getModuleName() + " " + frame.getMethodName())
                .toList();
    }

    private static List<String> placesOf(Effect<Object, ?> effect) {
        return places(Runs.error(effect));
    }

    @Test
    void aFailureShowsItsOperatorsFromTheInsideOut() {
        Exception error = Runs.error(receipt(order()));

        assertThat(places(error)).containsExactly("effect.map parse", "effect.flatMap order", "effect.map receipt");
        assertThat(error.getStackTrace()[0].getClassName()).isEqualTo(NumberFormatException.class.getName());
        assertThat(error).hasNoSuppressedExceptions().hasStackTraceContaining("PlacesTest.parse(PlacesTest.java:");
    }

    @Test
    void placesSurviveBeingThrownAndAreThereForAHandler() {
        for (Effect<Object, Integer> thrown : List.<Effect<Object, Integer>>of(
                Effect.gen(Object.class, steps -> steps.bind(order())),
                Effect.attempt(() -> Runs.value(order())),
                order().tapFailure(error -> Effect.unit()),
                order().ensuring(Effect.unit()),
                order().retry(Schedule.constant(Duration.ZERO).maxRetries(2)))) {
            assertThat(placesOf(receipt(thrown)))
                    .startsWith("effect.map parse", "effect.flatMap order")
                    .endsWith("effect.map receipt");
        }
        assertThat(Runs.value(order().as(List.<String>of()).recover(Exception.class, PlacesTest::places)))
                .startsWith("effect.map parse");
    }

    @Test
    void eachOperatorHasThePlaceOfItsOwnCaller() {
        List<Effect<Object, ?>> failing = List.of(
                TWO.peek(Integer::parseInt),
                TWO.tap(PlacesTest::parse),
                TWO.filter(String::isEmpty, IOException::new),
                Effect.zip(TWO, TWO, (a, b) -> Integer.parseInt(a)),
                Effect.traverse(List.of("1", "x"), PlacesTest::parse),
                Effect.perform(() -> Integer.parseInt("x")),
                Effect.defer(PlacesTest::order));

        assertThat(failing.stream()
                        .map(effect -> placesOf(effect).get(placesOf(effect).size() - 1)))
                .containsExactly(Stream.of("peek", "tap", "filter", "zip", "traverse", "perform", "defer")
                        .map(operator -> "effect." + operator + " eachOperatorHasThePlaceOfItsOwnCaller")
                        .toArray(String[]::new));
    }

    @Test
    void aSharedExceptionShowsItsLatestRunAndDoesNotGrow() {
        Effect<Object, Integer> shared = Effect.fail(new IOException());
        int length = Runs.error(receipt(shared)).getStackTrace().length;

        assertThat(placesOf(shared.peek(n -> {}))).singleElement().asString().startsWith("effect.peek");
        assertThat(Runs.error(receipt(shared)).getStackTrace()).hasSize(length);
    }

    @Test
    void aLongLoopLeavesAFewPlaces() {
        assertThat(placesOf(countDown(1_000_000)))
                .containsExactlyInAnyOrder("effect.map parse", "effect.flatMap countDown", "effect.map countDown");
    }

    private static Effect<Object, Integer> countDown(int n) {
        return n == 0 ? parse("x") : TWO.flatMap(two -> countDown(n - 1)).map(m -> m + 1);
    }

    @Test
    void aTimeoutShowsWhereItWasSetAndWhereItsThreadWas() {
        Exception timeout =
                Runs.error(Effect.usingRun(PlacesTest::spin).then(TWO).timeout(Duration.ofMillis(200)));

        assertThat(places(timeout)).contains("effect.timeout aTimeoutShowsWhereItWasSetAndWhereItsThreadWas");
        assertThat(timeout.getStackTrace())
                .anyMatch(frame -> frame.getMethodName().equals("spin"));
    }

    private static int spin(Run run) {
        while (!run.isCancelled()) {
            Thread.onSpinWait();
        }
        return 0;
    }

    @Test
    void aWorkersFailureShowsWhereItWasForked() {
        assertThat(placesOf(
                        receipt(Effect.race(Effect.never(), Effect.gen(Object.class, steps -> steps.bind(order()))))))
                .startsWith("effect.map parse")
                .endsWith("effect.race aWorkersFailureShowsWhereItWasForked", "effect.map receipt");
    }

    @Test
    void aRunnerCanLeaveStackTracesAlone() {
        assertThat(places(Runs.error(
                        EffectRunner.builder().showPlaces(false).build().run(receipt(order())))))
                .isEmpty();
    }

    @Test
    void aNullEffectNamesItsOperatorAndItsLine() {
        assertThat(Runs.error(TWO.flatMap(two -> null)))
                .hasMessageContaining(
                        "to flatMap at dev.fpspring.effect.PlacesTest.aNullEffectNamesItsOperatorAndItsLine(PlacesTest.java:");
        assertThatThrownBy(() -> Runs.run(Effect.zip(TWO, null, (a, b) -> a)))
                .hasMessageStartingWith("zip at dev.fpspring.effect.PlacesTest.lambda")
                .hasMessageContaining("mock");
    }

    @Test
    void aRetryThatGivesUpLogsItsFirstFailures() {
        Logger logger = (Logger) LoggerFactory.getLogger("dev.fpspring.effect.retry");
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        logger.setLevel(Level.WARN);
        logger.addAppender(log);
        AtomicInteger attempts = new AtomicInteger();
        try {
            assertThat(Runs.error(Effect.defer(() -> Effect.fail(new IOException("try\n" + attempts.incrementAndGet())))
                            .retry(Schedule.constant(Duration.ZERO).maxRetries(99))))
                    .hasNoSuppressedExceptions();
        } finally {
            logger.detachAppender(log);
            logger.setLevel(null);
        }

        assertThat(log.list)
                .extracting(ILoggingEvent::getFormattedMessage)
                .singleElement()
                .asString()
                .contains("100 attempts", "try\\n1;", "try\\n5")
                .doesNotContain("try\\n6", "\n");
    }
}
