package dev.fpspring.it.timings;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.transaction.annotation.Propagation;

/** A random program of transactions. Exactly one node of it has a timeout. */
record Program(Kind kind, int id, Propagation propagation, List<Program> children) {
    enum Kind {
        INSERT(0),
        FAIL_CHECKED(0),
        FAIL_UNCHECKED(0),
        PUBLISH(0),
        THEN(2),
        RECOVER(1),
        ENSURING(2),
        OPERATOR(1),
        ANNOTATED(1),
        LENIENT(1),
        EVICTING_OPERATOR(1);

        final int arity;

        Kind(int arity) {
            this.arity = arity;
        }
    }

    private static final List<Kind> LEAVES = List.of(
            Kind.INSERT,
            Kind.INSERT,
            Kind.INSERT,
            Kind.INSERT,
            Kind.INSERT,
            Kind.PUBLISH,
            Kind.PUBLISH,
            Kind.FAIL_CHECKED,
            Kind.FAIL_UNCHECKED);
    private static final List<Kind> OTHERS = List.of(
            Kind.THEN,
            Kind.THEN,
            Kind.THEN,
            Kind.RECOVER,
            Kind.ENSURING,
            Kind.OPERATOR,
            Kind.ANNOTATED,
            Kind.LENIENT,
            Kind.EVICTING_OPERATOR);

    static Program random(SplittableRandom random) {
        return grow(random, new AtomicInteger(), 4);
    }

    private static Program grow(SplittableRandom random, AtomicInteger ids, int depth) {
        List<Kind> kinds = depth == 0 || (depth < 3 && random.nextInt(5) == 0) ? LEAVES : OTHERS;
        Kind kind = kinds.get(random.nextInt(kinds.size()));
        Propagation propagation = random.nextInt(3) == 0
                ? Propagation.REQUIRED
                : List.of(Propagation.values()).get(random.nextInt(Propagation.values().length));
        return new Program(
                kind,
                ids.incrementAndGet(),
                propagation,
                Stream.generate(() -> grow(random, ids, depth - 1))
                        .limit(kind.arity)
                        .toList());
    }

    int size() {
        return 1 + children.stream().mapToInt(Program::size).sum();
    }
}
