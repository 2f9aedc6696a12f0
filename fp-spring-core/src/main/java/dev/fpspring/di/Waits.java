package dev.fpspring.di;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.RunKey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which values that are being made wait for which others, across threads. It refuses the wait that would close a cycle,
 * which the declared graph cannot show: a lazy dependency that runs too early, or a fallback that comes back.
 */
final class Waits {

    /** Reaches the parallel branches of a provider. */
    private final RunKey<Token<?>> making = RunKey.of("the token being made");

    // All guarded by this.
    private final Map<Token<?>, List<Token<?>>> waitsFor = new HashMap<>();

    /** Reaches a new run that a provider starts on its own thread. Innermost first. */
    private final Map<Thread, Deque<Token<?>>> makingOn = new HashMap<>();

    /** Runs {@code work} as the making of {@code token}. */
    <T> Effect<Object, T> making(Token<?> token, Effect<Object, T> work) {
        return Effect.bracket(
                Effect.perform(() -> begin(token)),
                begun -> work.scoped(making, token),
                (begun, outcome) -> Effect.perform(() -> end(token)));
    }

    /** Runs {@code value}, which makes or awaits {@code target}. {@code holder} declared the dependency. */
    <T> Effect<Object, T> waiting(@Nullable Token<?> holder, Token<?> target, Effect<Object, T> value) {
        Effect<Object, List<List<Token<?>>>> enter =
                Effect.usingRun(run -> enter(holder, run.value(making).orElse(null), target));
        return Effect.bracket(
                enter, entered -> value, (entered, outcome) -> Effect.perform(() -> leave(entered, target)));
    }

    private synchronized void begin(Token<?> token) {
        waitsFor.put(token, new ArrayList<>());
        makingOn.computeIfAbsent(Thread.currentThread(), thread -> new ArrayDeque<>())
                .push(token);
    }

    private synchronized void end(Token<?> token) {
        waitsFor.remove(token);
        makingOn.computeIfPresent(Thread.currentThread(), (thread, tokens) -> {
            tokens.pop();
            return tokens.isEmpty() ? null : tokens;
        });
    }

    /** Gives the lists that {@code target} was added to. */
    private synchronized List<List<Token<?>>> enter(
            @Nullable Token<?> holder, @Nullable Token<?> inRun, Token<?> target) {
        Deque<Token<?>> onThread = makingOn.get(Thread.currentThread());
        List<Token<?>> waiters = Stream.<@Nullable Token<?>>of(holder, inRun, onThread == null ? null : onThread.peek())
                .filter(waitsFor::containsKey)
                .<Token<?>>map(Objects::requireNonNull)
                .distinct()
                .toList();
        refuseCycle(waiters, target);
        List<List<Token<?>>> entered = waiters.stream()
                .map(waiter -> requireNonNull(waitsFor.get(waiter)))
                .toList();
        entered.forEach(targets -> targets.add(target));
        return entered;
    }

    private synchronized void leave(List<List<Token<?>>> entered, Token<?> target) {
        entered.forEach(targets -> targets.remove(target));
    }

    private void refuseCycle(List<Token<?>> waiters, Token<?> target) {
        Map<Token<?>, Token<?>> reachedFrom = new HashMap<>();
        Queue<Token<?>> open = new ArrayDeque<>(List.of(target));
        while (!open.isEmpty()) {
            Token<?> token = open.remove();
            if (waiters.contains(token)) {
                Deque<String> chain = new ArrayDeque<>(List.of(target.name()));
                for (Token<?> link = token; link != null; link = reachedFrom.get(link)) {
                    chain.push(link.name());
                }
                throw new InjectionException(
                        "These values wait for each other in a cycle: " + String.join(" -> ", chain)
                                + ". Run a lazy dependency only after the value that holds it is made.");
            }
            for (Token<?> next : waitsFor.getOrDefault(token, List.of())) {
                if (reachedFrom.putIfAbsent(next, token) == null) {
                    open.add(next);
                }
            }
        }
    }
}
