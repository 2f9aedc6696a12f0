package dev.fpspring.test;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CheckReturnValue;
import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** AssertJ assertions for this library's types. Import {@code assertThat} statically, beside AssertJ's own. */
@CheckReturnValue
public final class FpAssertions {

    private FpAssertions() {}

    public static <A extends @Nullable Object> ResultAssert<A> assertThat(Result<A> actual) {
        return new ResultAssert<>(actual);
    }

    public static <L, R extends @Nullable Object> EitherAssert<L, R> assertThat(Either<L, R> actual) {
        return new EitherAssert<>(actual);
    }

    public static <A extends @Nullable Object> ValidationAssert<A> assertThat(Validation<A> actual) {
        return new ValidationAssert<>(actual);
    }

    /** Nothing runs until {@link EffectAssert#whenRunWith}. */
    public static <C, A extends @Nullable Object> EffectAssert<C, A> assertThat(Effect<C, A> actual) {
        return new EffectAssert<>(requireNonNull(actual, "Expected an Effect, not null"), null);
    }

    /** Its value is the list of all elements, so give an endless stream a {@code take} first. */
    public static <C, A extends @Nullable Object> EffectAssert<C, List<A>> assertThat(EffectStream<C, A> actual) {
        return new EffectAssert<>(
                requireNonNull(actual, "Expected an EffectStream, not null").<C>toList(), null);
    }
}
