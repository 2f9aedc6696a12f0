package dev.fpspring.benchmarks;

import dev.fpspring.data.DomainException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The same programs in each library. Each call builds one and runs it to its value. Every step runs a lambda. */
@SuppressWarnings("DoNotCallSuggester") // The steps that fail are meant to be called.
abstract class Programs {

    static final int STEPS = 10_000;
    static final int CONCURRENCY = 16;
    /** Mutiny keeps a cancelled timer until it is due, so a longer limit would fill the heap. */
    static final Duration LIMIT = Duration.ofSeconds(1);

    static final List<Integer> ITEMS = IntStream.range(0, 1000).boxed().toList();

    static final List<Integer> BRANCHES = ITEMS.subList(0, CONCURRENCY);

    int releases;

    /** Five maps and five flatMaps in turn, each adding one. */
    abstract int chain(int start);

    /** Counts to {@link #STEPS} by recursion through flatMap. */
    abstract int loop();

    /** Counts to {@link #STEPS} with flatMaps that are all attached before the run. */
    abstract int leftNested();

    /** Adds one to each of {@link #ITEMS}, and gives the size of the list. */
    abstract int traverse();

    /** Acquires {@code start}, adds one, and counts the release. */
    abstract int bracket(int start);

    /** Runs {@code failing}, skips the ten steps of the chain, and recovers with {@code start}. */
    abstract int recover(Supplier<Integer> failing, int start);

    /** Gives {@code start} under a policy of three retries. */
    abstract int retry(int start);

    /** Gives {@code start} within {@link #LIMIT}. */
    abstract int timeout(int start);

    /** Runs {@link #BRANCHES} all at once, on the executor that the library has for such work. */
    abstract List<Integer> inParallel(Branch branch);

    /** An expected failure, which has no stack trace. */
    static Integer refuse() {
        throw new Refusal();
    }

    static Integer fail() {
        throw new IllegalStateException("A fault");
    }

    static Programs of(String library) {
        return switch (library) {
            case "fp-spring" -> new EffectPrograms();
            case "reactor" -> new ReactorPrograms();
            case "zio" -> new ZioPrograms();
            case "cats-effect" -> new CatsPrograms();
            case "mutiny" -> new MutinyPrograms();
            default -> throw new IllegalArgumentException("Unknown library: " + library);
        };
    }

    /** Runs every shape, so that the library's call sites are as polymorphic as in a service, and checks the values. */
    final void warmUp() {
        check(10, 2000);
    }

    final void check(int rounds, int repeats) {
        for (int round = 0; round < rounds; round++) {
            expect(STEPS, loop());
            expect(STEPS, leftNested());
            expect(ITEMS.size(), traverse());
            for (int n = 0; n < repeats; n++) {
                expect(n + 10, chain(n));
                expect(n + 1, bracket(n));
                expect(n, recover(n % 10 == 0 ? Programs::fail : Programs::refuse, n));
                expect(n, retry(n));
                expect(n, timeout(n));
            }
        }
        expect(rounds * repeats, releases);
    }

    static void expect(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new IllegalStateException("Expected " + expected + ", but the program gave " + actual);
        }
    }

    private static final class Refusal extends DomainException {
        private static final long serialVersionUID = 1L;

        Refusal() {
            super("Refused");
        }
    }
}
