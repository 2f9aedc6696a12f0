package dev.fpspring.test;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.data.Either;
import org.assertj.core.api.ObjectAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on an {@link Either}. */
public final class EitherAssert<L, R extends @Nullable Object> extends CaseAssert<EitherAssert<L, R>, Either<L, R>> {

    EitherAssert(Either<L, R> actual) {
        super(actual, EitherAssert.class);
    }

    @CanIgnoreReturnValue
    public EitherAssert<L, R> isLeft() {
        if (isNotNull().actual instanceof Either.Right<L, R> right) {
            throw failure("%nExpected a left, but it is a right with:%n  %s", shown(right.value()));
        }
        return this;
    }

    @CanIgnoreReturnValue
    public EitherAssert<L, R> isRight() {
        if (isNotNull().actual instanceof Either.Left<L, R> left) {
            throw failure("%nExpected a right, but it is a left with:%n  %s", shown(left.value()));
        }
        return this;
    }

    @CanIgnoreReturnValue
    public EitherAssert<L, R> hasLeft(L expected) {
        left().isEqualTo(expected);
        return this;
    }

    @CanIgnoreReturnValue
    public EitherAssert<L, R> hasRight(R expected) {
        right().isEqualTo(expected);
        return this;
    }

    /** Asserts a left, and goes on with its value. */
    public ObjectAssert<L> left() {
        return inner(((Either.Left<L, R>) isLeft().actual).value(), "the left value");
    }

    /** Asserts a right, and goes on with its value. */
    public ObjectAssert<R> right() {
        return inner(((Either.Right<L, R>) isRight().actual).value(), "the right value");
    }
}
