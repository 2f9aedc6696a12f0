package dev.fpspring.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.observation.Outcome;
import dev.fpspring.test.LogEvent.Kind;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

class CapturedLogsTest {

    private final CapturedLogs logs = CapturedLogs.create();

    private boolean succeeds(Effect<Object, ?> effect) {
        return effect.withLogger(logs.logger()).run(Unit.INSTANCE).isSuccess();
    }

    @Test
    void entriesExitsAndTapsComeInOrderWithTheirOutcomes() {
        assertThat(succeeds(Effect.fail(new IOException("down"))
                        .tapSLog("call")
                        .logEntryExit("inner", Level.TRACE)
                        .orElse(Effect.succeed(1))
                        .logEntryExit("outer")))
                .isTrue();

        List<LogEvent> events = logs.events();
        assertThat(events)
                .extracting(
                        LogEvent::kind,
                        LogEvent::name,
                        LogEvent::level,
                        event -> event.outcome().orElse(null))
                .containsExactly(
                        tuple(Kind.ENTRY, "outer", Level.INFO, null),
                        tuple(Kind.ENTRY, "inner", Level.TRACE, null),
                        tuple(Kind.TAP, "call", Level.INFO, Outcome.FAILURE),
                        tuple(Kind.EXIT, "inner", Level.TRACE, Outcome.FAILURE),
                        tuple(Kind.EXIT, "outer", Level.INFO, Outcome.SUCCESS));
        assertThat(events.get(3).error().orElseThrow()).contains("down");
        assertThat(events.get(1).fields())
                .containsEntry("fp.parent", events.get(0).fields().get("fp.id"));
    }

    @Test
    void parallelBranchesAreCaptured() {
        assertThat(succeeds(Effect.traversePar(
                        IntStream.range(0, 200).boxed().toList(),
                        4,
                        n -> Effect.succeed(n).tapSLog("item"))))
                .isTrue();

        assertThat(logs.events(Kind.TAP))
                .hasSize(200)
                .extracting(LogEvent::value)
                .doesNotHaveDuplicates();
    }

    @Test
    void theTapOfAResultIsCapturedOnlyDuringTheWork() {
        assertThat(logs.during(() -> Result.success(7).tapSLog("inside {}")).getOrThrow())
                .isEqualTo(7);
        Result.success(8).tapSLog("outside");

        assertThat(logs.events()).extracting(LogEvent::line).containsExactly("inside {} value=7");
    }

    @Test
    void otherUsesOfTheRunsLoggerAreKeptToo() {
        assertThat(succeeds(Effect.usingRun(run -> {
                    run.logger().debug("{} left", 3);
                    return 3;
                })))
                .isTrue();

        assertThat(logs.events(Kind.OTHER)).singleElement().hasToString("DEBUG 3 left");
    }
}
