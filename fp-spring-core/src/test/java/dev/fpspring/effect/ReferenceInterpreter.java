package dev.fpspring.effect;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BinaryOperator;

/** What a sequential {@link Tree} means, in plain recursive Java with flags in place of threads and interrupts. */
final class ReferenceInterpreter {

    private static final class Stopped extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private static final int SHIELD = -1;
    private static final int ROOT = -2;

    final List<Integer> trace = new ArrayList<>();
    private final Deque<Integer> regions = new ArrayDeque<>(List.of(ROOT));
    private final Set<Integer> fired = new HashSet<>();

    boolean wasInterrupted() {
        return fired.contains(ROOT);
    }

    String outcome(Tree tree) {
        try {
            return "value " + eval(tree);
        } catch (Stopped e) {
            return "stopped";
        } catch (Exception | LinkageError e) {
            return e.getMessage();
        }
    }

    private boolean cancelled() {
        return regions.stream().takeWhile(id -> id != SHIELD).anyMatch(fired::contains);
    }

    private void check() throws Stopped {
        if (cancelled()) {
            throw new Stopped();
        }
    }

    private int in(int region, Callable<Integer> body) throws Exception {
        regions.push(region);
        try {
            return body.call();
        } finally {
            fired.remove(regions.pop());
        }
    }

    private int eval(Tree tree) throws Exception {
        return switch (tree.op()) {
            case SUCCEED -> tree.id();
            case MAP -> eval(tree.child(0)) + 1;
            case DEEP -> eval(tree.child(0));
            case FLAT_MAP -> sum(tree.children());
            case RECOVER, TAP_FAILURE -> recover(tree);
            default -> {
                check();
                yield start(tree);
            }
        };
    }

    private int start(Tree tree) throws Exception {
        switch (tree.op()) {
            case WORK -> trace.add(tree.id());
            case FAIL -> throw new IOException("failure " + tree.id());
            case FATAL -> throw new LinkageError("fatal " + tree.id());
            case FIRE -> fired.add(tree.target());
            case INTERRUPT -> fired.add(ROOT);
            case SLEEP, FUTURE -> {}
            default -> {
                return operate(tree);
            }
        }
        return tree.id();
    }

    private int operate(Tree tree) throws Exception {
        Tree first = tree.child(0);
        return switch (tree.op()) {
            case TIMEOUT -> in(tree.id(), () -> eval(first));
            case UNCANCELLABLE -> in(SHIELD, () -> eval(first));
            case LOCAL, SCOPED, LOG, MEMOIZE -> eval(first);
            case ZIP, TRAVERSE, TAIL_REC -> sum(tree.children());
            case AROUND, GEN -> {
                try {
                    yield sum(tree.children());
                } catch (Exception e) {
                    check();
                    throw e;
                }
            }
            case RETRY -> {
                try {
                    yield eval(first);
                } catch (Exception e) {
                    check();
                    yield retryOnce(first);
                }
            }
            case REPEAT -> sum(List.of(first, first), (earlier, later) -> later);
            case ENSURING -> finish(() -> eval(first), tree.child(1));
            case BRACKET, MANAGED -> {
                int acquired = in(SHIELD, () -> eval(first));
                yield finish(() -> andCheck(acquired) + eval(tree.child(1)), tree.child(2));
            }
            default -> throw new AssertionError(tree.op());
        };
    }

    private int retryOnce(Tree body) throws Exception {
        try {
            return eval(body);
        } catch (Exception e) {
            check();
            throw e;
        }
    }

    private int andCheck(int value) throws Stopped {
        check();
        return value;
    }

    private int sum(List<Tree> trees) throws Exception {
        return sum(trees, Integer::sum);
    }

    private int sum(List<Tree> trees, BinaryOperator<Integer> combine) throws Exception {
        int total = eval(trees.get(0));
        for (Tree next : trees.subList(1, trees.size())) {
            total = combine.apply(andCheck(total), eval(next));
        }
        return total;
    }

    private int recover(Tree tree) throws Exception {
        try {
            return eval(tree.child(0));
        } catch (Exception failure) {
            check();
            if (tree.op() == Tree.Op.RECOVER) {
                return eval(tree.child(1));
            }
            try {
                int unused = eval(tree.child(1));
            } catch (Exception suppressed) {
                check();
            }
            throw failure;
        }
    }

    private int finish(Callable<Integer> use, Tree release) throws Exception {
        int value;
        try {
            value = use.call();
        } catch (Exception | LinkageError first) {
            try {
                int unused = in(SHIELD, () -> eval(release));
            } catch (Exception | LinkageError second) {
                if (second instanceof LinkageError && first instanceof Exception) {
                    throw second;
                }
                first.addSuppressed(second);
            }
            throw first;
        }
        int unused = in(SHIELD, () -> eval(release));
        return value;
    }
}
