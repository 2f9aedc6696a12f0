package dev.fpspring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Either;
import dev.fpspring.data.Monoid;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Semigroup;
import dev.fpspring.data.State;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectMonoids;
import dev.fpspring.effect.Managed;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class LawsTest {

    private static final List<IOException> ERRORS = List.of(new IOException("0"), new IOException("1"));

    /** A type with its operators. {@code sample} gives a failure for every third number, if the type has failures. */
    private record Monad<M>(
            Function<Integer, M> of,
            Function<Integer, M> sample,
            BiFunction<M, Function<Integer, Integer>, M> map,
            BiFunction<M, Function<Integer, M>, M> flatMap,
            Function<M, ?> observe) {

        void check(int x, int y, int z) {
            M m = sample.apply(x);
            Function<Integer, M> f = n -> sample.apply(n + y);
            Function<Integer, M> g = n -> sample.apply(n ^ z);
            same(map.apply(m, n -> n), m);
            same(map.apply(map.apply(m, n -> n + y), n -> n * z), map.apply(m, n -> (n + y) * z));
            same(flatMap.apply(of.apply(x), f), f.apply(x));
            same(flatMap.apply(m, of), m);
            same(flatMap.apply(flatMap.apply(m, f), g), flatMap.apply(m, n -> flatMap.apply(f.apply(n), g)));
            same(map.apply(m, n -> n + y), flatMap.apply(m, n -> of.apply(n + y)));
        }

        private void same(M left, M right) {
            assertThat((Object) observe.apply(left)).isEqualTo(observe.apply(right));
        }
    }

    private static Result<Integer> result(int n) {
        return n % 3 == 0 ? Result.failure(ERRORS.get(n & 1)) : Result.success(n);
    }

    private static Effect<List<Integer>, Integer> effect(int n) {
        return Effect.using(log -> {
            log.add(n);
            return result(n).getOrThrow();
        });
    }

    private static Object observe(Effect<List<Integer>, Integer> effect) {
        List<Integer> log = new ArrayList<>();
        return Pair.of(effect.run(log), log);
    }

    @Property(seed = "1", tries = 300)
    void functorAndMonadLawsHoldForEveryType(@ForAll int x, @ForAll int y, @ForAll int z) {
        List<Monad<?>> monads = List.of(
                new Monad<Result<Integer>>(
                        Result::success,
                        LawsTest::result,
                        (m, f) -> m.map(f::apply),
                        (m, f) -> m.flatMap(f::apply),
                        m -> m),
                new Monad<Either<Exception, Integer>>(
                        Either::right, n -> result(n).toEither(), Either::map, Either::flatMap, m -> m),
                new Monad<Validation<Integer>>(
                        Validation::valid,
                        n -> n % 3 == 0
                                ? Validation.invalid(Violation.of("c", "m").at(n))
                                : Validation.valid(n),
                        Validation::map,
                        Validation::flatMap,
                        m -> m),
                new Monad<Reader<Integer, Integer>>(
                        Reader::of, n -> context -> context * n, Reader::map, Reader::flatMap, m -> m.run(7)),
                new Monad<State<Integer, Integer>>(
                        State::of,
                        n -> State.step(s -> Pair.of(s * 31 + n, s - n)),
                        State::map,
                        State::flatMap,
                        m -> m.run(7)),
                new Monad<NonEmptyList<Integer>>(
                        NonEmptyList::of,
                        n -> NonEmptyList.of(n, n + 1),
                        NonEmptyList::map,
                        NonEmptyList::flatMap,
                        m -> m),
                new Monad<Effect<List<Integer>, Integer>>(
                        Effect::succeed,
                        LawsTest::effect,
                        (m, f) -> m.map(f::apply),
                        (m, f) -> m.flatMap(f::apply),
                        LawsTest::observe),
                new Monad<Managed<List<Integer>, Integer>>(
                        n -> Managed.of(Effect.succeed(n), (held, outcome) -> Effect.unit()),
                        n -> Managed.of(effect(n), (held, outcome) -> Effect.using(log -> log.add(-held))),
                        (m, f) -> m.map(f::apply),
                        (m, f) -> m.flatMap(f::apply),
                        m -> observe(m.use(Effect::succeed))));

        monads.forEach(monad -> monad.check(x, y, z));
        assertThat(Pair.of(x, y).map(n -> n)).isEqualTo(Pair.of(x, y));
        assertThat(Pair.of(x, y).map(n -> n + z).map(n -> n * 2)).isEqualTo(Pair.of(x, (y + z) * 2));
    }

    private static <A> void check(
            Monoid<A> monoid, List<Integer> seeds, Function<Integer, A> sample, Function<A, ?> observe) {
        List<A> values = seeds.stream().map(sample).toList();
        A a = values.get(0);
        A b = values.get(1);
        A c = values.get(2);
        assertThat((Object) observe.apply(monoid.combine(monoid.combine(a, b), c)))
                .isEqualTo(observe.apply(monoid.combine(a, monoid.combine(b, c))));
        assertThat((Object) observe.apply(a))
                .isEqualTo(observe.apply(monoid.combine(monoid.empty(), a)))
                .isEqualTo(observe.apply(monoid.combine(a, monoid.empty())));
        assertThat((Object) observe.apply(monoid.combineAll(values)))
                .isEqualTo(observe.apply(values.stream().reduce(monoid.empty(), monoid::combine)));
    }

    @Property(seed = "1", tries = 300)
    void monoidLawsHoldForEveryInstance(
            @ForAll @Size(min = 3, max = 7) List<@IntRange(min = -9, max = 9) Integer> seeds) {
        check(Monoid.intSum(), seeds, n -> n, a -> a);
        check(Monoid.intProduct(), seeds, n -> n, a -> a);
        check(Monoid.longSum(), seeds, Integer::longValue, a -> a);
        check(Monoid.decimalSum(), seeds, BigDecimal::new, a -> a);
        check(Monoid.all(), seeds, n -> n > 0, a -> a);
        check(Monoid.any(), seeds, n -> n > 0, a -> a);
        check(Monoid.string(), seeds, String::valueOf, a -> a);
        check(Monoid.list(), seeds, List::of, a -> a);
        check(Monoid.set(), seeds, Set::of, List::copyOf);
        check(Monoid.map(Monoid.string()), seeds, n -> Map.of(n % 2, "v" + n), a -> a);
        check(
                Monoid.<UnaryOperator<Integer>>of(n -> n, Monoid.endomorphism()),
                seeds,
                n -> m -> m * 3 + n,
                f -> f.apply(1));
        for (Semigroup<Integer> semigroup : List.<Semigroup<Integer>>of(
                Semigroup.first(),
                Semigroup.last(),
                Semigroup.min(Integer::compare),
                Semigroup.max(Integer::compare))) {
            check(Monoid.optional(semigroup), seeds, n -> result(n).toOptional(), a -> a);
        }
        check(EffectMonoids.firstSuccess(), seeds, LawsTest::effect, LawsTest::observe);
        check(EffectMonoids.all(Monoid.intSum()), seeds, LawsTest::effect, LawsTest::observe);
    }
}
