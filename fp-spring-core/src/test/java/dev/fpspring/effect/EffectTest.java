package dev.fpspring.effect;

import static dev.fpspring.effect.Runs.error;
import static dev.fpspring.effect.Runs.run;
import static dev.fpspring.effect.Runs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Either;
import dev.fpspring.data.Monoid;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import dev.fpspring.function.CheckedFunction;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class EffectTest {

    private final IOException boom = new IOException("boom");
    private final List<String> events = new ArrayList<>();

    private Effect<Object, String> note(String event) {
        return Effect.perform(() -> events.add(event)).as(event);
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It stands in for any lambda body.
    private <A> A explode() throws IOException {
        throw boom;
    }

    @Test
    void buildingDoesNothingAndEachRunDoesTheWorkAgain() {
        Effect<Object, String> effect = note("a");
        assertThat(events).isEmpty();

        assertThat(List.of(value(effect), value(effect))).isEqualTo(events).hasSize(2);
    }

    @Test
    void nullIsAValueAndSoIsAnEffect() {
        Effect<Object, String> inner = Effect.fail(boom);

        assertThat(run(Effect.succeed(null).flatMap(Effect::succeed))).isEqualTo(Result.success(null));
        assertThat(value(Effect.traverse(List.of(1), n -> Effect.succeed(null))))
                .containsOnlyNulls()
                .hasSize(1);
        assertThat(value(Effect.attempt(() -> inner))).isSameAs(inner);
    }

    @Test
    void whatAnyLambdaThrowsIsTheFailureItself() {
        Effect<Object, String> ok = Effect.succeed("ok");
        Effect<Object, String> bad = Effect.fail(new IllegalStateException());
        List<Effect<Object, ?>> effects = List.of(
                Effect.attempt(this::explode),
                Effect.defer(this::explode),
                Effect.using(c -> explode()),
                Effect.usingRun(r -> explode()),
                Effect.gen(Object.class, steps -> explode()),
                Effect.fromFuture(this::explode),
                Effect.tailRec(0, n -> explode()),
                Effect.zip(ok, ok, (a, b) -> explode()),
                Effect.zipPar(ok, ok, (a, b) -> explode()),
                Effect.traverse(List.of(1), n -> explode()),
                Effect.traversePar(List.of(1, 2), 2, n -> explode()),
                Effect.bracket(ok, r -> explode(), (r, outcome) -> ok),
                Effect.bracket(ok, r -> ok, (r, outcome) -> explode()),
                ok.map(a -> explode()),
                ok.flatMap(a -> explode()),
                ok.tap(a -> explode()),
                ok.peek(a -> {
                    throw boom;
                }),
                ok.filter(a -> explode(), a -> new Exception()),
                ok.local(c -> explode()),
                ok.around(rest -> explode()),
                bad.recover(Exception.class, e -> explode()),
                bad.recoverWith(Exception.class, e -> explode()),
                bad.mapFailure(e -> explode()));

        assertThat(effects).allSatisfy(effect -> assertThat(error(effect)).isSameAs(boom));
    }

    @Test
    void anErrorRunsFinalizersAndPropagatesPastEveryRecovery() {
        AssertionError fatal = new AssertionError();
        Effect<Object, Result<String>> effect = Effect.<Object, String>attempt(() -> {
                    throw fatal;
                })
                .ensuring(note("finalizer"))
                .retry(Schedule.constant(Duration.ZERO))
                .orElse(note("fallback"))
                .result();

        assertThatThrownBy(() -> run(effect)).isSameAs(fatal);
        assertThat(events).containsExactly("finalizer");
    }

    @Test
    void aFunctionThatReturnsNullForAnEffectIsNamed() {
        assertThat(error(Effect.unit().flatMap(unit -> null))).hasMessageContaining("returned null, not an Effect");
    }

    @Test
    void asAndThenRunTheirSourceAndKeepItsFailure() {
        assertThat(value(note("a").as(1).then(note("b")))).isEqualTo("b");
        assertThat(error(Effect.fail(boom).as(1))).isSameAs(boom);
        assertThat(error(Effect.fail(boom).then(note("c")))).isSameAs(boom);
        assertThat(events).containsExactly("a", "b");
    }

    @Test
    void tapsKeepTheOutcome() {
        IllegalStateException second = new IllegalStateException();

        assertThat(value(note("a").tap(a -> note(a + "!")).tapFailure(e -> note("never"))))
                .isEqualTo("a");
        assertThat(error(Effect.fail(boom).tapFailure(e -> note(e.getMessage()).then(Effect.fail(second)))))
                .isSameAs(boom)
                .hasSuppressedException(second);
        assertThat(events).containsExactly("a", "a!", "boom");
    }

    @Test
    void aScheduleThatThrowsKeepsTheFailureThatItWasAskedAbout() {
        Schedule broken = Schedule.constant(Duration.ZERO).retryIf(error -> {
            throw new IllegalStateException();
        });

        assertThat(error(Effect.fail(boom).retry(broken)))
                .isInstanceOf(IllegalStateException.class)
                .hasSuppressedException(boom);
    }

    @Test
    void aFailureThatIsReusedDoesNotGrowWithoutBound() {
        Effect<Object, Object> effect = Effect.fail(boom).tapFailure(error -> Effect.fail(new IOException()));

        assertThat(value(Effect.traverse(Collections.nCopies(500, effect), Effect::result)))
                .containsOnly(Result.failure(boom));
        assertThat(boom.getSuppressed()).hasSize(100);
    }

    @Test
    void recoveryGoesByType() {
        Effect<Object, String> failing = Effect.fail(boom);

        assertThat(value(failing.recover(IOException.class, IOException::getMessage)))
                .isEqualTo("boom");
        assertThat(error(failing.recover(RuntimeException.class, e -> "no"))).isSameAs(boom);
        assertThat(value(failing.orElse(note("other")))).isEqualTo("other");
        assertThat(error(failing.mapFailure(IllegalStateException::new))).hasCause(boom);
        assertThat(value(failing.result())).isEqualTo(Result.failure(boom));
        assertThat(error(Effect.succeed(3).filter(n -> n > 5, n -> new IOException("small " + n))))
                .hasMessage("small 3");
    }

    @Test
    void otherTypesConvert() {
        Violation violation = Violation.of("blank", "must not be blank");

        assertThat(value(Effect.fromResult(Result.success(1)))).isEqualTo(1);
        assertThat(error(Effect.fromOptional(Optional.empty(), () -> boom))).isSameAs(boom);
        assertThat(error(Effect.fromEither(Either.left("left"), IOException::new)))
                .hasMessage("left");
        assertThat(error(Effect.fromValidation(Validation.invalid(violation))))
                .isInstanceOfSatisfying(
                        ValidationException.class,
                        e -> assertThat(e.violations()).containsExactly(violation));
        assertThat(Effect.fromReader(Reader.asks(String::length)).run("four")).isEqualTo(Result.success(4));
    }

    @Test
    void aNamedContextNeedsNoWitnessAtTheStartOfAChain() {
        Effect<StringBuilder, String> effect = Effect.perform(StringBuilder.class, text -> text.setLength(2))
                .then(Effect.context(CharSequence.class).map(CharSequence::toString));

        assertThat(effect.run(new StringBuilder("abc"))).isEqualTo(Result.success("ab"));
    }

    @Test
    void localChangesTheContextOnlyInsideEvenAfterAFailure() {
        Effect<String, String> context = Effect.context();
        Effect<String, String> inner = context.local(String::strip);
        Effect<String, String> failed =
                context.then(Effect.<String, String>fail(boom)).provide("other");

        assertThat(Effect.zip(inner, failed.orElse(context), String::concat).run(" a "))
                .isEqualTo(Result.success("a a "));
    }

    @Test
    void aDerivationThatFailsSkipsTheBody() {
        RunKey<String> key = RunKey.of("key");

        assertThat(error(note("a").localWith(Effect.fail(boom)))).isSameAs(boom);
        assertThat(error(note("b").scopedWith(key, Effect.fail(boom)))).isSameAs(boom);
        assertThat(error(note("c").deadlineWith(Effect.fail(boom)))).isSameAs(boom);
        assertThat(events).isEmpty();
        assertThat(value(Effect.using(String.class, String::length).localWith(Effect.succeed("four"))))
                .isEqualTo(4);
    }

    @Test
    void aScopedValueLeavesItsParentUntouched() {
        RunKey<String> tenant = RunKey.of("tenant");
        Effect<Object, String> read = Effect.usingRun(run -> run.value(tenant).orElse("none"));

        assertThat(value(Effect.sequence(List.of(
                        Effect.zip(read.scoped(tenant, "in"), read, String::concat)
                                .scopedWith(tenant, Effect.succeed("out")),
                        read))))
                .containsExactly("inout", "none");
    }

    @Test
    void genStopsAtAFailureUnlessItIsCaught() {
        Effect<String, String> effect = Effect.gen(String.class, steps -> {
            try {
                steps.bind(Effect.fail(new IllegalStateException()));
            } catch (IllegalStateException e) {
                steps.bind(note(steps.context()));
            }
            steps.bind(Effect.fail(boom));
            return steps.bind(note("never"));
        });

        assertThat(error(effect.run("caught"))).isSameAs(boom);
        assertThat(events).containsExactly("caught");
    }

    @Test
    void stepsThatEscapeAreRefused() {
        Steps<Object> escaped = value(Effect.gen(Object.class, steps -> steps));
        Effect<Object, String> elsewhere = note("a")
                .around(rest -> CompletableFuture.supplyAsync(() -> Result.attempt(rest))
                        .get()
                        .getOrThrow());

        assertThatThrownBy(() -> escaped.bind(note("b"))).hasMessageContaining("after its step had ended");
        assertThat(error(elsewhere)).hasMessageContaining("from another thread");
        assertThat(events).isEmpty();
    }

    @Test
    void aroundHandsTheRunToADecorator() {
        assertThatObject(value(note("a").around(rest -> rest.call() + rest.call())))
                .isEqualTo("aa");
        assertThat(error(Effect.fail(boom).around(Callable::call))).isSameAs(boom);
    }

    @Test
    void liftedFunctionsCompose() {
        EffectFunction<String, Integer, String> repeat = Effect.lift(String::repeat);

        assertThat(Effect.succeed(2)
                        .flatMap(repeat.flatMap(this::note))
                        .pipe(effect -> effect.map(String::length))
                        .run("ab"))
                .isEqualTo(Result.success(4));
        assertThat(events).containsExactly("abab");
    }

    @Test
    void bindAndLetGrowAValue() {
        assertThatObject(value(Effect.succeed(1)
                        .bind(n -> note("n" + n), Pair::of)
                        .let(pair -> pair.first() + 1, (pair, n) -> pair.second() + n)))
                .isEqualTo("n12");
    }

    @Test
    void zipAndTraverseRunInOrderAndStopAtAFailure() {
        assertThatObject(value(Effect.zip(note("a"), note("b"), note("c"), (a, b, c) -> a + b + c)))
                .isEqualTo("abc");
        assertThat(error(Effect.zip(note("d"), Effect.fail(boom), note("e"), note("f"), (a, b, c, d) -> a)))
                .isSameAs(boom);
        assertThat(value(Effect.traverse(new TreeMap<>(Map.of(1, "g", 2, "h")), this::note)))
                .containsExactly(Map.entry(1, "g"), Map.entry(2, "h"));
        assertThat(value(Effect.sequence(Map.of(1, note("i"))))).isEqualTo(Map.of(1, "i"));
        assertThat(value(Effect.traverse(List.<String>of(), this::note))).isEmpty();
        assertThat(String.join("", events)).isEqualTo("abcdghi");
    }

    @Test
    void traverseAllCollectsEveryFailure() {
        CheckedFunction<String, Effect<Object, Integer>> parse = text -> Effect.succeed(Integer.parseInt(text));

        assertThat(value(Effect.traverseAll(List.of("1", "2"), parse))).isEqualTo(Either.right(List.of(1, 2)));
        assertThat(value(Effect.traverseAll(List.of("x", "2", "y"), parse))
                        .mapFailure(errors -> errors.map(Exception::getMessage)))
                .isEqualTo(Either.left(NonEmptyList.of("For input string: \"x\"", "For input string: \"y\"")));
    }

    @Test
    void tailRecComputesAFactorialAndAGreatestCommonDivisor() {
        Effect<Object, Integer> factorial = Effect.tailRec(
                Pair.of(5, 1),
                s -> Effect.succeed(
                        s.first() == 0
                                ? Either.right(s.second())
                                : Either.left(Pair.of(s.first() - 1, s.first() * s.second()))));
        Effect<Object, Integer> gcd = Effect.tailRec(
                Pair.of(48, 18),
                s -> Effect.succeed(
                        s.second() == 0
                                ? Either.right(s.first())
                                : Either.left(Pair.of(s.second(), s.first() % s.second()))));

        assertThat(value(factorial)).isEqualTo(120);
        assertThat(value(gcd)).isEqualTo(6);
    }

    @Test
    void monoidsTakeTheFirstSuccessOrCombineAll() {
        Monoid<Effect<Object, String>> first = EffectMonoids.firstSuccess();
        Monoid<Effect<Object, String>> all = EffectMonoids.all(Monoid.string());

        assertThat(value(first.combineAll(List.of(Effect.fail(boom), note("a"), note("never")))))
                .isEqualTo("a");
        assertThat(error(first.combine(Effect.fail(boom), first.empty()))).isSameAs(boom);
        assertThat(error(first.combine(first.empty(), Effect.fail(boom)))).isSameAs(boom);
        assertThat(error(first.empty())).isInstanceOf(NoSuchElementException.class);
        assertThat(value(all.combineAll(List.of(note("b"), all.empty(), note("c")))))
                .isEqualTo("bc");
        assertThat(events).containsExactly("a", "b", "c");
    }

    @Test
    void aRunnerResolvesTheContextOrSaysThatItCannot() {
        Effect<String, Integer> length = Effect.using(String::length);

        assertThat(EffectRunner.builder().contexts(type -> "four").build().run(String.class, length))
                .isEqualTo(Result.success(4));
        assertThat(error(EffectRunner.builder().build().run(String.class, length)))
                .hasMessageContaining("cannot make a java.lang.String");
    }
}
