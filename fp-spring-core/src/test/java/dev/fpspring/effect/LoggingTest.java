package dev.fpspring.effect;

import static dev.fpspring.effect.Runs.LONG;
import static dev.fpspring.effect.Runs.error;
import static dev.fpspring.effect.Runs.value;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.observation.EffectCounters;
import dev.fpspring.observation.EffectObservationContext;
import dev.fpspring.observation.Outcome;
import dev.fpspring.observation.Sensitive;
import dev.fpspring.observation.Telemetry;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.event.Level;

class LoggingTest {

    record Card(@Sensitive String number, String holder) {}

    record Wallet(List<Card> cards, Map<String, Optional<Card>> byName, Result<Card> last) {}

    record Token(String secret) {
        @Override
        public String toString() {
            return "Token[hidden]";
        }
    }

    record Careless(Card card) {
        @Override
        public String toString() {
            return card.number();
        }
    }

    record Node(List<Node> others) {
        @Override
        public String toString() {
            return "node";
        }
    }

    private final IOException boom = new IOException("boom");
    private final ListAppender<ILoggingEvent> appender = new ListAppender<>();
    private final ch.qos.logback.classic.Logger logger =
            ((LoggerContext) LoggerFactory.getILoggerFactory()).getLogger("dev.fpspring");
    private final List<EffectObservationContext> observed = new CopyOnWriteArrayList<>();
    private final List<String> counted = new ArrayList<>();

    @BeforeEach
    void listen() {
        appender.start();
        logger.addAppender(appender);
        logger.setLevel(ch.qos.logback.classic.Level.INFO);
    }

    @AfterEach
    void stopListening() {
        logger.detachAppender(appender);
        logger.setLevel(null);
    }

    private List<String> lines() {
        return appender.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
    }

    private Map<String, Object> fields(int index) {
        return appender.list.get(index).getKeyValuePairs().stream()
                .collect(Collectors.toMap(pair -> pair.key, pair -> pair.value));
    }

    private String rendered(Object value) {
        assertThat(Runs.run(Effect.succeed(value).tapSLog("m")).getOrThrow()).isSameAs(value);
        return (String) fields(appender.list.size() - 1).get("fp.value");
    }

    private EffectRunner measuring(int maxNames) {
        ObservationRegistry registry = ObservationRegistry.create();
        registry.observationConfig().observationHandler(new ObservationHandler<EffectObservationContext>() {
            @Override
            public void onStop(EffectObservationContext context) {
                observed.add(context);
            }

            @Override
            public boolean supportsContext(Observation.Context context) {
                return context instanceof EffectObservationContext;
            }
        });
        EffectCounters counters = new EffectCounters() {
            @Override
            public void tap(String message, Outcome outcome) {
                counted.add("tap " + message + " " + outcome.tag());
            }

            @Override
            public void retry(String name) {
                counted.add("retry " + name);
            }
        };
        return EffectRunner.builder()
                .telemetry(Telemetry.builder()
                        .observationRegistry(registry)
                        .counters(counters)
                        .maxNames(maxNames)
                        .build())
                .build();
    }

    @Test
    void entryAndExitCarryTheNameTheIdsTheDurationAndTheError() {
        assertThat(value(Effect.fail(boom)
                        .logEntryExit("inner")
                        .orElse(Effect.unit())
                        .logEntryExit("outer")))
                .isEqualTo(Unit.INSTANCE);

        long outer = (long) fields(0).get("fp.id");
        long inner = (long) fields(1).get("fp.id");
        assertThat(inner).isGreaterThan(outer);
        assertThat(lines().stream().map(line -> line.replaceAll("=[\\d.]+ms", "=_")))
                .containsExactly(
                        "[entering] outer id=" + outer,
                        "[entering] inner id=" + inner + " parent=" + outer,
                        "[throwing] inner id=" + inner + " parent=" + outer
                                + " duration=_ error=java.io.IOException: boom",
                        "[exiting ] outer id=" + outer + " duration=_");
        assertThat(fields(2))
                .containsKey("fp.duration_ms")
                .containsAllEntriesOf(Map.of(
                        "fp.name",
                        "inner",
                        "fp.parent",
                        outer,
                        "fp.outcome",
                        "failure",
                        "fp.error",
                        "java.io.IOException: boom"));
    }

    @Test
    void codeInsideHasTheIdInTheMdcWhichIsRestored() {
        Effect<Object, String> mdc = Effect.attempt(() -> MDC.get("fp.operation"));

        assertThat(value(Effect.sequence(List.of(
                        Effect.zip(mdc.logEntryExit("inner"), mdc, (a, b) -> a + " " + b)
                                .logEntryExit("outer"),
                        mdc))))
                .containsExactly(fields(1).get("fp.id") + " " + fields(0).get("fp.id"), null);
    }

    @Test
    void theLevelAndTheLoggerCanBeChosenAndALoggerScoped() {
        Effect<Object, Unit> effect = Effect.unit()
                .logEntryExit("hidden", Level.DEBUG)
                .logEntryExit("loud", Level.WARN, LoggerFactory.getLogger("dev.fpspring.chosen"))
                .peek(unit -> Result.success(1).tapSLog("eager"))
                .withLogger(LoggerFactory.getLogger("dev.fpspring.scoped"))
                .tapSLog("outside");

        assertThat(value(effect)).isEqualTo(Unit.INSTANCE);
        assertThat(appender.list)
                .extracting(event -> event.getLevel() + " " + event.getLoggerName())
                .containsExactly(
                        "WARN dev.fpspring.chosen",
                        "WARN dev.fpspring.chosen",
                        "INFO dev.fpspring.scoped",
                        "INFO dev.fpspring.effect");
    }

    @Test
    void theCallbackFormSeesWhatEntryGaveAndTheOutcome() {
        assertThat(error(Effect.fail(boom)
                        .logEntryExit(
                                () -> "token", (token, outcome) -> counted.add(token + " " + outcome.isSuccess()))))
                .isSameAs(boom);
        assertThat(counted).containsExactly("token false");
    }

    @Test
    void tapSLogLogsOneRecordAndChangesNothing() {
        assertThat(value(Effect.succeed("four").tapSLog("word").tapSLog("length", String::length)))
                .isEqualTo("four");
        assertThat(error(Effect.fail(boom).tapSLog("word"))).isSameAs(boom);
        assertThat(Result.failure(boom).tapSLog("eager {}")).isEqualTo(Result.failure(boom));

        assertThat(lines())
                .containsExactly(
                        "word value=four",
                        "length value=4",
                        "word error=java.io.IOException: boom",
                        "eager {} error=java.io.IOException: boom");
    }

    @Test
    void nothingIsRenderedWhileTheLevelIsOff() {
        assertThat(value(Effect.succeed("a")
                        .tapSLog("m", Level.DEBUG, counted::add)
                        .tapSLog("m", Level.DEBUG)))
                .isEqualTo("a");
        assertThat(counted).isEmpty();
        assertThat(lines()).isEmpty();
    }

    @Test
    void aValueCannotForgeALineAndIsCut() {
        assertThat(rendered("a\r\nINFO forged\u001b[0m\u2028é")).isEqualTo("a\\r\\nINFO forged\\u001b[0m\\u2028é");
        assertThat(rendered("x".repeat(5000))).isEqualTo("x".repeat(1000) + "...");
        assertThat(rendered(Collections.nCopies(Integer.MAX_VALUE, 1))).hasSize(1003);
        assertThat(error(Effect.fail(new IOException("a\nb")).tapSLog("c\nd").logEntryExit("e\nf")))
                .hasMessage("a\nb");
        assertThat(lines()).noneMatch(line -> line.contains("\n"));
    }

    @Test
    void sensitiveComponentsAreMaskedAtAnyDepth() {
        Card card = new Card("4111", "A");
        String masked = "Card[number=***, holder=A]";

        assertThat(rendered(new Wallet(List.of(card), Map.of("k", Optional.of(card)), Result.success(card))))
                .isEqualTo(
                        "Wallet[cards=[%s], byName={k=Optional[%s]}, last=Success[value=%s]]", masked, masked, masked);
        assertThat(rendered(new Card[] {card})).isEqualTo("[" + masked + "]");
        assertThat(rendered(new Token("secret"))).isEqualTo("Token[hidden]");
        assertThat(rendered(new Careless(card))).isEqualTo("Careless[***]");
    }

    @Test
    void recordsThatReferToEachOtherAreRenderedInBoundedTime() {
        Node node = new Node(new ArrayList<>());
        node.others().addAll(Collections.nCopies(10, node));

        assertThat(rendered(node)).isEqualTo("Node[***]");
    }

    @Test
    void aToStringOrAProjectionThatThrowsChangesNothing() {
        Object broken = new Object() {
            @Override
            public String toString() {
                throw new IllegalStateException();
            }
        };
        List<Object> cycle = new ArrayList<>();
        cycle.add(List.of(cycle));

        assertThat(rendered(broken)).isEqualTo("<not rendered: java.lang.IllegalStateException>");
        assertThat(rendered(cycle)).contains("[...]");
        assertThat(value(Effect.succeed("").tapSLog("m", text -> text.charAt(1))))
                .isEmpty();
    }

    @Test
    void everyOutcomeIsObservedWithTheSameTagsEvenWithLoggingOff() {
        logger.setLevel(ch.qos.logback.classic.Level.OFF);
        CountDownLatch started = new CountDownLatch(1);
        Effect<Object, Object> effect = Effect.fail(boom)
                .retry(Schedule.constant(Duration.ZERO).maxRetries(1))
                .tapSLog("t")
                .logEntryExit("a")
                .orElse(Effect.never().logEntryExit("b").timeout(Duration.ofMillis(100)))
                .orElse(Effect.race(
                        Effect.perform(started::await), Runs.hang(started).logEntryExit("c")))
                .logEntryExit("d")
                .timeout(LONG);

        assertThat(measuring(10).run(effect).isSuccess()).isTrue();
        assertThat(observed)
                .extracting(context -> context.getName() + context.getLowCardinalityKeyValues())
                .containsExactly(
                        "fp.effect[keyValue(name=a),keyValue(outcome=failure)]",
                                "fp.effect[keyValue(name=b),keyValue(outcome=timeout)]",
                        "fp.effect[keyValue(name=c),keyValue(outcome=cancelled)]",
                                "fp.effect[keyValue(name=d),keyValue(outcome=success)]");
        assertThat(observed.subList(0, 3))
                .allSatisfy(child -> assertThat(child.getParentObservation().getContextView())
                        .isSameAs(observed.get(3)));
        assertThat(counted).containsExactly("retry a", "tap t failure");
    }

    @Test
    void namesPastTheLimitShareOneSeriesWithOneWarning() {
        logger.setLevel(ch.qos.logback.classic.Level.WARN);

        assertThat(measuring(2)
                        .run(Effect.traverse(
                                List.of("a", "b", "c", "d", "a"),
                                name -> Effect.unit().logEntryExit(name)))
                        .isSuccess())
                .isTrue();
        assertThat(observed)
                .extracting(EffectObservationContext::getEffectName)
                .containsExactly("a", "b", "other", "other", "a");
        assertThat(lines()).singleElement().asString().contains("more than 2 distinct names");
    }
}
