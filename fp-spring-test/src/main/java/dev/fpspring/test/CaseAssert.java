package dev.fpspring.test;

import org.assertj.core.api.AbstractObjectAssert;
import org.assertj.core.api.ObjectAssert;
import org.jspecify.annotations.Nullable;

/** What the assertions on types with two cases share: how they show and compare the value of a case. */
abstract class CaseAssert<S extends CaseAssert<S, T>, T> extends AbstractObjectAssert<S, T> {

    CaseAssert(T actual, Class<?> selfType) {
        super(actual, selfType);
    }

    final String shown(@Nullable Object value) {
        return info.representation().toStringOf(value);
    }

    /** Keeps the description, and compares as AssertJ does, with the actual and the expected value for an IDE's diff. */
    final <A extends @Nullable Object> ObjectAssert<A> inner(A value, String role) {
        String description = descriptionText();
        return new ObjectAssert<>(value).as("%s", description.isEmpty() ? role : description + ": " + role);
    }
}
