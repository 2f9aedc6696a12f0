package dev.fpspring.test;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ListAssert;
import org.assertj.core.api.ObjectAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on a {@link Validation}. A failed one lists every violation. */
public final class ValidationAssert<A extends @Nullable Object> extends CaseAssert<ValidationAssert<A>, Validation<A>> {

    ValidationAssert(Validation<A> actual) {
        super(actual, ValidationAssert.class);
    }

    @CanIgnoreReturnValue
    public ValidationAssert<A> isValid() {
        return expect(isNotNull().actual.isValid(), "a valid value");
    }

    @CanIgnoreReturnValue
    public ValidationAssert<A> isInvalid() {
        return expect(isNotNull().actual.isInvalid(), "violations");
    }

    @CanIgnoreReturnValue
    public ValidationAssert<A> hasValue(A expected) {
        value().isEqualTo(expected);
        return this;
    }

    /** Among the violations is one with this path, such as {@code /lines/1/quantity}, and this code. */
    @CanIgnoreReturnValue
    public ValidationAssert<A> hasViolation(String path, String code) {
        return expect(
                isNotNull().actual.violations().stream()
                        .anyMatch(found ->
                                found.path().equals(path) && found.code().equals(code)),
                "a violation at " + shown(path) + " with the code " + shown(code));
    }

    /** The violations have exactly these paths, in this order. */
    @CanIgnoreReturnValue
    public ValidationAssert<A> hasViolationsAt(String... paths) {
        return expect(
                isInvalid().actual.violations().stream()
                        .map(Violation::path)
                        .toList()
                        .equals(List.of(paths)),
                "violations at exactly " + shown(paths));
    }

    /** Asserts that it is valid, and goes on with its value. */
    public ObjectAssert<A> value() {
        return inner(isValid().actual.getOrThrow(), "the valid value");
    }

    /** Asserts that it is invalid, and goes on with its violations. */
    public ListAssert<Violation> violations() {
        return Assertions.assertThat(isInvalid().actual.violations()).as("%s", descriptionText());
    }

    private ValidationAssert<A> expect(boolean holds, String expected) {
        if (holds) {
            return this;
        }
        if (actual.isValid()) {
            throw failure("%nExpected %s, but it is valid with:%n  %s", expected, shown(actual.getOrThrow()));
        }
        String violations = actual.violations().stream()
                .map(found -> String.format("%n  %s (%s): %s", shown(found.path()), found.code(), found.message()))
                .collect(Collectors.joining());
        throw failure("%nExpected %s, but it has these violations:%s", expected, violations);
    }
}
