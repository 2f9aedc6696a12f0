package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Unit;
import dev.fpspring.function.CheckedFunction;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One run of {@link Effect#saga}. */
final class RunningSaga<C> extends RunningStep<C> implements Saga<C> {

    private final Fiber fiber;
    private final Deque<Undo> undos = new ArrayDeque<>();

    private RunningSaga(Fiber fiber) {
        super(fiber);
        this.fiber = fiber;
    }

    static <C, C2, A extends @Nullable Object> Effect<C2, A> saga(CheckedFunction<? super Saga<C>, ? extends A> body) {
        return Step.calling(requireNonNull(body, "body"), fiber -> {
            RunningSaga<C> saga = new RunningSaga<>(fiber);
            Object outcome;
            try {
                outcome = saga.perform(steps -> body.apply(saga), body);
            } catch (Throwable error) {
                outcome = fiber.failed(error).through(body);
            }
            return outcome instanceof Failed failed ? saga.undo(failed) : outcome;
        });
    }

    @Override
    public <A extends @Nullable Object> A step(
            Effect<? super C, ? extends A> effect, CheckedFunction<? super A, ? extends Effect<? super C, ?>> undo) {
        Place.noted(requireNonNull(undo, "undo"));
        throwIfCancelled();
        int commits = fiber.regions().transactionCommits;
        A value = this.<A>bind(effect);
        undos.push(new Undo(
                new Chained<C, A, Unit>(Effect.<C, A>succeed(value), undo, undo),
                fiber.regions().transactionCommits != commits));
        return value;
    }

    private Failed undo(Failed original) {
        Failed failure = original;
        for (Undo undo : undos) {
            int commits = fiber.regions().transactionCommits;
            fiber.enterShield();
            Object outcome = Interpreter.run(undo.effect(), fiber);
            fiber.exitShield();
            if (outcome instanceof Failed failed) {
                fiber.scope.telemetry().undoFailed(fiber.scope.operation(), failed.shown(fiber));
                failure = failure.and(failed);
            } else if (undo.ofCommittedStep()
                    && fiber.regions().transactionCommits == commits
                    && fiber.scope.environment().transactions().currentTransaction() != null) {
                LoggerFactory.getLogger(Effect.class)
                        .warn(
                                "A step of a saga committed a transaction of its own, but its undo did not. What the undo wrote is lost if the transaction around the saga rolls back. Wrap the undo in requiresNew.",
                                original.error());
            }
        }
        return failure;
    }

    private record Undo(Effect<?, ?> effect, boolean ofCommittedStep) {}
}
