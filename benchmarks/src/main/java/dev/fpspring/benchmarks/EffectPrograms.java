package dev.fpspring.benchmarks;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Schedule;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

final class EffectPrograms extends Programs {

    private static final Schedule THREE_RETRIES =
            Schedule.constant(Duration.ZERO).maxRetries(3);

    private static int run(Effect<Object, Integer> effect) {
        return effect.run(Unit.INSTANCE).getOrThrow();
    }

    private static Effect<Object, Integer> tenSteps(Effect<Object, Integer> source) {
        return source.map(n -> n + 1)
                .flatMap(n -> Effect.attempt(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Effect.attempt(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Effect.attempt(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Effect.attempt(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Effect.attempt(() -> n + 1));
    }

    private static Effect<Object, Integer> countFrom(int n) {
        return n == STEPS ? Effect.succeed(n) : Effect.attempt(() -> n + 1).flatMap(EffectPrograms::countFrom);
    }

    @Override
    int chain(int start) {
        return run(tenSteps(Effect.attempt(() -> start)));
    }

    @Override
    int loop() {
        return run(countFrom(0));
    }

    @Override
    int leftNested() {
        Effect<Object, Integer> effect = Effect.attempt(() -> 0);
        for (int i = 0; i < STEPS; i++) {
            effect = effect.flatMap(n -> Effect.attempt(() -> n + 1));
        }
        return run(effect);
    }

    @Override
    int traverse() {
        return run(Effect.traverse(ITEMS, n -> Effect.attempt(() -> n + 1)).map(List::size));
    }

    @Override
    int bracket(int start) {
        return run(Effect.bracket(
                Effect.attempt(() -> start),
                n -> Effect.attempt(() -> n + 1),
                (n, outcome) -> Effect.attempt(() -> releases++)));
    }

    @Override
    int recover(Supplier<Integer> failing, int start) {
        return run(tenSteps(Effect.attempt(failing::get)).recover(Exception.class, e -> start));
    }

    @Override
    int retry(int start) {
        return run(Effect.attempt(() -> start).retry(THREE_RETRIES));
    }

    @Override
    int timeout(int start) {
        return run(Effect.attempt(() -> start).timeout(LIMIT));
    }

    @Override
    List<Integer> inParallel(Branch branch) {
        return branches(branch).run(Unit.INSTANCE).getOrThrow();
    }

    static Effect<Object, List<Integer>> branches(Branch branch) {
        return Effect.traversePar(BRANCHES, CONCURRENCY, n -> Effect.attempt(() -> branch.run(n)));
    }
}
