package dev.fpspring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.function.CheckedFunction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DataTest {

    private final IOException boom = new IOException("boom");
    private final Violation blank = Violation.of("blank", "must not be blank");
    private final List<Object> seen = new ArrayList<>();

    @Test
    void aResultCapturesExceptionsButNoError() {
        assertThat(Result.success(1).map(n -> {
                    throw boom;
                }))
                .isEqualTo(Result.failure(boom));
        assertThat(Result.success(1).flatMap(n -> {
                    throw boom;
                }))
                .isEqualTo(Result.failure(boom));
        assertThatThrownBy(() -> Result.failure(boom).getOrThrow()).isSameAs(boom);
        assertThatThrownBy(() -> Result.attempt(() -> {
                    throw new LinkageError();
                }))
                .isInstanceOf(LinkageError.class);
    }

    @Test
    void aResultNeverSwallowsAnInterrupt() {
        Result<Object> interrupted = Result.attempt(() -> {
            throw new InterruptedException();
        });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(interrupted.orElse(Result.success(1)).recover(Exception.class, e -> 2))
                .isSameAs(interrupted);
    }

    @Test
    void resultOperators() {
        Result<Integer> failed = Result.failure(boom);
        IOException second = new IOException("second");

        assertThat(Result.success(1)
                        .peek(seen::add)
                        .tap(n -> Result.success("x"))
                        .bind(n -> Result.success(n + 1), Pair::of)
                        .let(Pair::second, (p, n) -> p.first() + n))
                .isEqualTo(Result.success(3));
        assertThat(seen).containsExactly(1);
        assertThat(List.of(
                        failed.as(1),
                        failed.then(Result.success(1)),
                        Result.success(1).tap(n -> failed),
                        Result.success(1).filter(n -> n > 1, n -> boom),
                        Result.fromOptional(Optional.empty(), () -> boom),
                        failed.recover(RuntimeException.class, e -> 0),
                        Result.zip(Result.success(1), failed, Integer::sum),
                        Result.sequence(List.of(Result.success(1), failed, Result.failure(second))),
                        failed.tapFailure(e -> Result.failure(second))))
                .containsOnly(Result.failure(boom));
        assertThat(boom).hasSuppressedException(second);
        assertThat(Result.zip(
                        Result.success(1),
                        Result.success("b"),
                        Result.success(3),
                        Result.success("d"),
                        (a, b, c, d) -> a + b + c + d))
                .isEqualTo(Result.success("1b3d"));
        assertThat(failed.mapFailure(e -> second)).isEqualTo(Result.failure(second));
        assertThat(List.of(
                        failed.recover(IOException.class, e -> 2).getOrThrow(),
                        failed.orElse(Result.success(2)).getOrThrow(),
                        failed.getOrElse(2)))
                .containsOnly(2);
        assertThat(Result.traverse(List.of("1", "2"), text -> Result.success(Integer.valueOf(text))))
                .isEqualTo(Result.success(List.of(1, 2)));
    }

    @Test
    void eitherOperators() {
        Either<String, Integer> left = Either.left("left");
        Either<String, Integer> one = Either.right(1);

        assertThat(one.peek(seen::add)
                        .tap(n -> Either.right("x"))
                        .bind(n -> Either.right(n + 1), Pair::of)
                        .let(Pair::second, (p, n) -> p.first() + n))
                .isEqualTo(Either.right(3));
        assertThat(seen).containsExactly(1);
        assertThat(List.of(
                        left.as(1),
                        left.then(one),
                        one.tap(n -> left),
                        one.filter(n -> n > 1, n -> "left"),
                        Either.fromOptional(Optional.empty(), () -> "left"),
                        Either.zip(one, left, Integer::sum),
                        Either.sequence(List.of(one, left, Either.left("later")))))
                .containsOnly(Either.left("left"));
        assertThat(left.mapFailure(String::length)).isEqualTo(Either.left(4));
        assertThat(List.of(left.recover(text -> 1), left.orElse(one))).containsOnly(one);
        assertThat(left.toResult(text -> boom)).isEqualTo(Result.failure(boom));
    }

    @Test
    void validationsAccumulateInOrderWithTheirPaths() {
        Validation<String> bad = Validation.invalid(blank);
        Validation<String> good = Validation.valid("a");

        assertThat(Validation.zip(bad.at("a/b~"), good, bad.at("quantity").at(1).at("lines"), bad, (a, b, c, d) -> a)
                        .violations())
                .extracting(Violation::path)
                .containsExactly("/a~1b~0", "/lines/1/quantity", "");
        assertThat(Validation.zip(good, good.as(1), good.as('c'), (a, b, c) -> a + b + c))
                .isEqualTo(Validation.valid("a1c"));
        assertThat(Validation.zip(bad, bad, String::concat).violations()).hasSize(2);
        assertThat(bad.then(bad.at("later")).violations()).containsExactly(blank);
        assertThat(List.of(
                        good.filter(String::isEmpty, text -> blank),
                        good.tap(text -> bad),
                        Validation.fromOptional(Optional.empty(), () -> blank)))
                .containsOnly(bad);
        assertThat(bad.orElse(good).bind(Validation::valid, String::concat).let(String::length, (text, n) -> text + n))
                .isEqualTo(Validation.valid("aa2"));
    }

    @Test
    void anInvalidValidationBecomesAValidationException() {
        Validation<List<Object>> invalid = Validation.traverse(
                List.of(0, 1, 2, 3, 4, 5, 6),
                n -> Validation.invalid(blank.at(n).withCause(boom)));

        assertThatThrownBy(() -> invalid.toResult().getOrThrow())
                .isInstanceOfSatisfying(
                        ValidationException.class,
                        e -> assertThat(e.violations()).hasSize(7))
                .hasMessageStartingWith("/0: must not be blank; /1:")
                .hasMessageEndingWith("and 2 more")
                .hasCause(boom)
                .satisfies(e -> assertThat(e.getStackTrace()).isEmpty());
    }

    @Test
    void readersShareOneContext() {
        Reader<String, Integer> length = Reader.asks(String::length);

        assertThat(Reader.zip(Reader.ask(String.class), length, Pair::of)
                        .local(String::strip)
                        .run(" ab "))
                .isEqualTo(Pair.of("ab", 2));
        assertThat(Reader.traverse(List.of(0, 1), index -> Reader.asks(String.class, text -> text.charAt(index)))
                        .run("ab"))
                .containsExactly('a', 'b');
        assertThat(length.bind(n -> length, Integer::sum).let(n -> -n, Pair::of).run("ab"))
                .isEqualTo(Pair.of(4, -4));
    }

    @Test
    void stateIsThreadedInOrderAndEachRunStartsAfresh() {
        State<Integer, Integer> next = State.<Integer>get().tap(n -> State.set(n + 1));
        State<Integer, List<String>> labels = State.traverse(List.of("a", "b"), name -> next.map(n -> name + n));

        assertThat(List.of(labels.run(1), labels.run(1))).containsOnly(Pair.of(3, List.of("a1", "b2")));
        assertThat(State.zip(next, next, Pair::of).run(0)).isEqualTo(Pair.of(2, Pair.of(0, 1)));
    }

    @Test
    void aNonEmptyListIsNeverEmpty() {
        NonEmptyList<Integer> list = NonEmptyList.of(1).concat(NonEmptyList.of(2, 3));

        assertThat(List.of(list.head(), list.tail(), list.last(), list.reduce(Monoid.intSum())))
                .containsExactly(1, List.of(2, 3), 3, 6);
        assertThat(NonEmptyList.fromList(List.of())).isEmpty();
        assertThatThrownBy(() -> new NonEmptyList<>(List.of())).hasMessageContaining("needs an element");
    }

    @Test
    void optionalsZipAndTraverse() {
        assertThat(Optionals.zip(Optional.of(1), Optional.of(2), Integer::sum)).contains(3);
        assertThat(Optionals.sequence(List.of(Optional.of(1), Optional.of(2)))).contains(List.of(1, 2));
        assertThat(Optionals.sequence(List.of(Optional.of(1), Optional.empty())))
                .isEmpty();
    }

    @Test
    void functionsAndEditsComposeFromLeftToRight() throws Exception {
        CheckedFunction<String, Integer> parse = Integer::parseInt;

        assertThat(parse.andThen(n -> "n" + n).apply("1")).isEqualTo("n1");
        assertThat(Monoid.<String>endomorphism()
                        .combineAll(List.of(text -> text + "a", text -> text + "b"))
                        .apply(""))
                .isEqualTo("ab");
    }
}
