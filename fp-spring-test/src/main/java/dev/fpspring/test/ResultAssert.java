package dev.fpspring.test;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.data.Result;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ObjectAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on a {@link Result}. An unexpected failure is the cause of the {@code AssertionError}, with its stack trace. */
public final class ResultAssert<A extends @Nullable Object> extends CaseAssert<ResultAssert<A>, Result<A>> {

    ResultAssert(Result<A> actual) {
        super(actual, ResultAssert.class);
    }

    @CanIgnoreReturnValue
    public ResultAssert<A> isSuccess() {
        return expect(isNotNull().actual.isSuccess(), "a success");
    }

    @CanIgnoreReturnValue
    public ResultAssert<A> isFailure() {
        return expect(isNotNull().actual.isFailure(), "a failure");
    }

    @CanIgnoreReturnValue
    public ResultAssert<A> hasValue(A expected) {
        expect(isNotNull().actual.isSuccess(), "the value " + shown(expected))
                .value()
                .isEqualTo(expected);
        return this;
    }

    /** Asserts a success, and goes on with its value. */
    public ObjectAssert<A> value() {
        return inner(isSuccess().actual.getOrThrow(), "the value of the success");
    }

    /** Asserts a failure of this type or a subtype, and goes on with the exception. */
    @CanIgnoreReturnValue
    public <E extends Exception> AbstractThrowableAssert<?, E> failsWith(Class<E> type) {
        Exception error = isNotNull().actual instanceof Result.Failure<A> failure ? failure.error() : null;
        expect(type.isInstance(error), "a failure with " + type.getName());
        return Assertions.assertThat(type.cast(error)).as("%s", descriptionText());
    }

    @CanIgnoreReturnValue
    private ResultAssert<A> expect(boolean holds, String expected) {
        if (holds) {
            return this;
        }
        if (actual instanceof Result.Failure<A> failure) {
            AssertionError error = failure("%nExpected %s, but it failed with:%n  %s", expected, failure.error());
            error.initCause(failure.error());
            throw error;
        }
        throw failure("%nExpected %s, but it succeeded with:%n  %s", expected, shown(actual.getOrThrow()));
    }
}
