package dev.fpspring.effect;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Runs an effect on the calling thread. It recurses to a bounded depth, which is the faster way for the short chains
 * that most programs are, and below that depth it keeps the frames on the heap.
 */
final class Interpreter {

    private static final int MAX_DEPTH = 48;

    /** Up to here, an operator stays on the stack while the effect of its function runs, so that a failure shows it. */
    private static final int MAX_CALLER_DEPTH = 24;

    private Interpreter() {}

    /** The outcome: a value or a {@link Failed}. It throws nothing. */
    static @Nullable Object run(Effect<?, ?> effect, Fiber fiber) {
        return effect instanceof Leaf<?, ?> leaf ? leaf.outcome(fiber) : recurse(effect, fiber, 0);
    }

    private static @Nullable Object recurse(Effect<?, ?> effect, Fiber fiber, int depth) {
        try {
            while (true) {
                Object outcome;
                if (effect instanceof Chained<?, ?, ?> chained) {
                    outcome = descend(chained.source, fiber, depth);
                    if (outcome instanceof Failed failed) {
                        return failed.through(chained.origin);
                    }
                    Effect<?, ?> next = chained.next(outcome, fiber);
                    if (next instanceof Leaf<?, ?> leaf) {
                        return through(chained.origin, leaf.outcome(fiber));
                    }
                    if (next instanceof Value<?, ?> value) {
                        return value.value;
                    }
                    if (depth < MAX_CALLER_DEPTH) {
                        return through(chained.origin, recurse(next, fiber, depth + 1));
                    }
                    outcome = loop(next, fiber);
                    if (outcome != Fiber.JUMP) {
                        return outcome;
                    }
                    effect = fiber.next;
                    continue;
                } else if (effect instanceof Value<?, ?> value) {
                    return value.value;
                } else if (effect instanceof Mapped<?, ?, ?> mapped) {
                    return mapped.resume(descend(mapped.source, fiber, depth), fiber);
                } else if (effect instanceof Frame<?, ?> frame) {
                    outcome = frame.resume(descendGuarded(frame.source, fiber, depth), fiber);
                } else {
                    outcome = start((Step<?, ?>) effect, fiber);
                }
                if (outcome != Fiber.JUMP) {
                    return outcome;
                }
                Object origin = depth < MAX_CALLER_DEPTH ? effect.origin() : null;
                if (origin != null) {
                    return through(origin, recurse(fiber.next, fiber, depth + 1));
                }
                effect = fiber.next;
            }
        } catch (Throwable error) {
            return fiber.failed(error).through(effect.origin());
        }
    }

    /** Deep recursion through {@code step.flatMap(...)} is a loop, and runs as one. It jumps to the first other effect. */
    private static Object loop(Effect<?, ?> effect, Fiber fiber) {
        try {
            while (effect instanceof Chained<?, ?, ?> round && round.source instanceof Leaf<?, ?> leaf) {
                Object outcome = leaf.outcome(fiber);
                if (outcome instanceof Failed failed) {
                    return failed.through(round.origin);
                }
                effect = round.next(outcome, fiber);
            }
            return fiber.jump(effect);
        } catch (Throwable error) {
            return fiber.failed(error).through(effect.origin());
        }
    }

    private static @Nullable Object through(@Nullable Object origin, @Nullable Object outcome) {
        return outcome instanceof Failed failed ? failed.through(origin) : outcome;
    }

    private static @Nullable Object descend(Effect<?, ?> source, Fiber fiber, int depth) {
        if (source instanceof Leaf<?, ?> leaf) {
            return leaf.outcome(fiber);
        }
        if (source instanceof Value<?, ?> value) {
            return value.value;
        }
        return depth < MAX_DEPTH ? recurse(source, fiber, depth + 1) : iterate(source, fiber);
    }

    /** It throws nothing, even if the stack runs out in the interpreter's own call, because the frame must resume. */
    private static @Nullable Object descendGuarded(Effect<?, ?> source, Fiber fiber, int depth) {
        try {

            return descend(source, fiber, depth);
        } catch (VirtualMachineError error) {
            return new Failed(error);
        }
    }

    /** The outcome of a step, or {@link Fiber#JUMP}. */
    private static @Nullable Object start(Step<?, ?> step, Fiber fiber) {
        try {
            Exception cancellation = fiber.cancellation();
            return cancellation == null ? step.perform(fiber) : new Failed(cancellation);
        } catch (Throwable error) {
            return fiber.failed(error).through(step.origin());
        }
    }

    /**
     * The outcome of a single step, which needs no frame. For any other effect, it jumps there. Only a frame may call it:
     * steps that started steps would nest.
     */
    static @Nullable Object shortcut(Effect<?, ?> effect, Fiber fiber) {
        if (effect instanceof Leaf<?, ?> leaf) {
            return leaf.outcome(fiber);
        }
        return effect instanceof Step<?, ?> step ? start(step, fiber) : fiber.jump(effect);
    }

    private static @Nullable Object iterate(Effect<?, ?> effect, Fiber fiber) {
        ArrayList<Frame<?, ?>> frames = new ArrayList<>();
        while (true) {
            Object outcome;
            try {
                while (effect instanceof Frame<?, ?> frame) {
                    frames.add(frame);
                    effect = frame.source;
                }
                outcome = effect instanceof Value<?, ?> value ? value.value : start((Step<?, ?>) effect, fiber);
            } catch (Throwable error) {
                outcome = fiber.failed(error);
            }
            while (outcome != Fiber.JUMP) {
                if (frames.isEmpty()) {
                    return outcome;
                }
                Frame<?, ?> frame = frames.remove(frames.size() - 1);
                try {
                    outcome = frame instanceof Chained<?, ?, ?> chained
                            ? chained.resume(outcome, fiber)
                            : frame.resume(outcome, fiber);
                } catch (Throwable error) {
                    outcome = fiber.failed(error).through(frame.origin());
                }
            }
            effect = fiber.next;
        }
    }
}
