package dev.fpspring.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * A random program.
 *
 * @param id unique, and larger than that of any node above
 * @param target for {@link Op#FIRE}, the id of a timeout above
 */
record Tree(Op op, int id, int target, List<Tree> children) {

    enum Op {
        SUCCEED(0),
        WORK(0),
        FAIL(0),
        FATAL(0),
        FIRE(0),
        SLEEP(0),
        BLOCK(0),
        FUTURE(0),
        INTERRUPT(0),
        MAP(1),
        DEEP(1),
        TIMEOUT(1),
        UNCANCELLABLE(1),
        RETRY(1),
        REPEAT(1),
        AROUND(1),
        LOCAL(1),
        SCOPED(1),
        LOG(1),
        MEMOIZE(1),
        FLAT_MAP(2),
        RECOVER(2),
        TAP_FAILURE(2),
        ENSURING(2),
        GEN(2),
        ZIP(2),
        TAIL_REC(2),
        TRAVERSE(3),
        BRACKET(3),
        MANAGED(3),
        REAL_TIMEOUT(1),
        RACE_WITH_NEVER(1),
        RACE(2),
        ZIP_PAR(2),
        TRAVERSE_PAR(4);

        final int arity;

        Op(int arity) {
            this.arity = arity;
        }
    }

    private static final List<Op> LEAVES = List.of(
            Op.SUCCEED,
            Op.WORK,
            Op.WORK,
            Op.WORK,
            Op.WORK,
            Op.WORK,
            Op.WORK,
            Op.SLEEP,
            Op.FUTURE,
            Op.FAIL,
            Op.FAIL,
            Op.FIRE,
            Op.FIRE);
    private static final List<Op> PARALLEL =
            List.of(Op.REAL_TIMEOUT, Op.RACE_WITH_NEVER, Op.RACE, Op.ZIP_PAR, Op.TRAVERSE_PAR);
    private static final List<Op> SEQUENTIAL = Stream.of(Op.values())
            .filter(op -> op.arity > 0 && !PARALLEL.contains(op))
            .toList();

    static Tree random(long seed, boolean parallel) {
        return grow(new SplittableRandom(seed), new AtomicInteger(), parallel, 5, List.of());
    }

    private static Tree grow(
            SplittableRandom random, AtomicInteger ids, boolean parallel, int depth, List<Integer> timeouts) {
        int id = ids.incrementAndGet();
        Op op = choose(random, parallel, depth);
        List<Integer> above = op == Op.TIMEOUT
                ? Stream.concat(timeouts.stream(), Stream.of(id)).toList()
                : timeouts;
        List<Tree> children = new ArrayList<>();
        for (int i = 0; i < op.arity; i++) {
            children.add(grow(random, ids, parallel, depth - 1, above));
        }
        return new Tree(op, id, timeouts.isEmpty() ? 0 : pick(random, timeouts), children);
    }

    private static Op choose(SplittableRandom random, boolean parallel, int depth) {
        if (depth == 0 || (depth < 4 && random.nextInt(5) == 0)) {
            int rare = random.nextInt(50);
            return rare == 0
                    ? Op.FATAL
                    : rare == 1 && !parallel ? Op.INTERRUPT : rare < 8 && parallel ? Op.BLOCK : pick(random, LEAVES);
        }
        return random.nextInt(6) == 0
                ? Op.TIMEOUT
                : pick(random, parallel && random.nextInt(3) == 0 ? PARALLEL : SEQUENTIAL);
    }

    private static <T> T pick(SplittableRandom random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    Tree child(int index) {
        return children.get(index);
    }
}
