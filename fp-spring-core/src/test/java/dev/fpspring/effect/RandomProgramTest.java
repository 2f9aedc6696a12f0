package dev.fpspring.effect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.observation.Telemetry;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.MDC;

/** Each tree is made from its number, which a failure shows. {@code -Dtrees=100000} runs more of them. */
@Timeout(600)
class RandomProgramTest {

    private static final int TREES = Integer.getInteger("trees", 2000);

    private final Telemetry telemetry = Telemetry.builder().build().withLogger(EnabledLogger.INSTANCE);

    private static void assertTidy(TreeRun run, long seed) {
        assertThat(run.releasesPerResource).as("releases in tree %d", seed).allMatch(releases -> releases.get() == 1);
        assertThat(run.liveBranches).as("live branches in tree %d", seed).hasValue(0);
        assertThat(run.timers).as("timers of tree %d", seed).isEmpty();
        assertThat(leftOnThisThread()).as("left by tree %d", seed).isEmpty();
    }

    private static String leftOnThisThread() {
        return (Thread.interrupted() ? "an interrupt " : "")
                + (MDC.get("fp.operation") == null ? "" : "an MDC entry ")
                + (Telemetry.current().equals(Telemetry.logsOnly()) ? "" : "telemetry");
    }

    @Test
    void sequentialTreesDoWhatTheReferenceInterpreterDoes() {
        Set<String> kinds = new HashSet<>();
        for (long seed = 0; seed < TREES; seed++) {
            Tree tree = Tree.random(seed, false);
            TreeRun run = new TreeRun();
            ReferenceInterpreter reference = new ReferenceInterpreter();

            String outcome = run.outcome(tree, EffectRunner.builder().telemetry(telemetry));
            boolean interrupted = Thread.interrupted();

            assertThat(outcome).as("outcome of tree %d", seed).isEqualTo(reference.outcome(tree));
            assertThat(run.trace).as("work of tree %d", seed).isEqualTo(reference.trace);
            assertThat(interrupted).as("interrupt after tree %d", seed).isEqualTo(reference.wasInterrupted());
            assertTidy(run, seed);
            kinds.add(outcome.replaceAll(" .*", ""));
        }
        assertThat(kinds).containsExactlyInAnyOrder("value", "failure", "stopped", "fatal");
    }

    /** A pool that queues a little, and one that is nearly always full. */
    @ParameterizedTest
    @CsvSource({"3, 2", "1, 0"})
    void parallelTreesLeaveNothingBehind(int threads, int queue) throws InterruptedException {
        Queue<String> leftOnWorkers = new ConcurrentLinkedQueue<>();
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(
                        threads,
                        threads,
                        0,
                        TimeUnit.SECONDS,
                        queue == 0 ? new SynchronousQueue<>() : new ArrayBlockingQueue<>(queue)) {
                    @Override
                    protected void afterExecute(Runnable task, Throwable thrown) {
                        String left = leftOnThisThread();
                        if (!left.isEmpty() || thrown != null) {
                            leftOnWorkers.add(left + thrown);
                        }
                    }
                };
        try {
            for (long seed = 0; seed < TREES; seed++) {
                TreeRun run = new TreeRun();

                String outcome = run.outcome(
                        Tree.random(seed, true),
                        EffectRunner.builder().telemetry(telemetry).executor(pool));

                assertThat(outcome).as("outcome of tree %d", seed).matches("stopped|(value|failure|fatal) \\d+");
                assertTidy(run, seed);
                assertThat(leftOnWorkers).as("left on workers by tree %d", seed).isEmpty();
            }
        } finally {
            pool.shutdown();
        }
        assertThat(pool.awaitTermination(10, TimeUnit.SECONDS)).isTrue();
    }
}
