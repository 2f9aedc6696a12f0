package dev.fpspring.effect;

import dev.fpspring.Internal;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;

/**
 * The other threads of a run.
 *
 * @param runs takes asynchronous runs, and may queue them
 * @param branches takes branches. What it rejects, their caller runs.
 * @param decorator does to a task what those executors would, for a race's branch that gets a spare thread in their place
 */
@Internal
public record Workers(Executor runs, Executor branches, UnaryOperator<Runnable> decorator) {
    static final Workers DEFAULT =
            new Workers(DefaultExecutor.INSTANCE, DefaultExecutor.INSTANCE, UnaryOperator.identity());
}
