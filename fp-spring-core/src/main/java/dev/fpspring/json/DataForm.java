package dev.fpspring.json;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.ShownFailure;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types that have a JSON form, with the keys of each. The forms are frozen, and belong to no one JSON library. */
enum DataForm {
    RESULT(Result.class, "success", "failure"),
    EITHER(Either.class, "left", "right"),
    VALIDATION(Validation.class, "valid", "invalid"),
    PAIR(Pair.class, "first", "second"),
    NON_EMPTY_LIST(NonEmptyList.class, "", ""),
    VIOLATION(Violation.class, "", ""),
    UNIT(Unit.class, "", "");

    final Class<?> type;
    final String firstKey;
    final String secondKey;

    DataForm(Class<?> type, String firstKey, String secondKey) {
        this.type = type;
        this.firstKey = firstKey;
        this.secondKey = secondKey;
    }

    static @Nullable DataForm of(Class<?> candidate) {
        for (DataForm form : values()) {
            if (form.type.isAssignableFrom(candidate)) {
                return form;
            }
        }
        return null;
    }

    /**
     * The members of an object form, in order. A member that is one of the type's own elements has its position, and the
     * others are plain maps, lists and text.
     */
    List<Member> membersOf(Object value) {
        if (value instanceof Result.Success<?> success) {
            return List.of(new Member(firstKey, success.value(), 0));
        } else if (value instanceof Result.Failure<?> failure) {
            return List.of(
                    new Member(secondKey, ShownFailure.of(failure.error()).toMap(), -1));
        } else if (value instanceof Either.Left<?, ?> left) {
            return List.of(
                    left.value() instanceof Throwable failure
                            ? new Member(firstKey, ShownFailure.of(failure).toMap(), -1)
                            : new Member(firstKey, left.value(), 0));
        } else if (value instanceof Either.Right<?, ?> right) {
            return List.of(new Member(secondKey, right.value(), 1));
        } else if (value instanceof Validation.Valid<?> valid) {
            return List.of(new Member(firstKey, valid.value(), 0));
        } else if (value instanceof Validation.Invalid<?> invalid) {
            return List.of(new Member(secondKey, ShownFailure.toMaps(invalid.errors()), -1));
        } else if (value instanceof Pair<?, ?> pair) {
            return List.of(new Member(firstKey, pair.first(), 0), new Member(secondKey, pair.second(), 1));
        } else if (value instanceof Violation violation) {
            return ShownFailure.toMap(violation).entrySet().stream()
                    .map(entry -> new Member(entry.getKey(), entry.getValue(), -1))
                    .toList();
        }
        return List.of();
    }

    /** The form of a {@code Result}, an {@code Either} or a {@code Validation}, for a library that is given a map. */
    static Map<String, @Nullable Object> toMap(Object value) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        requireNonNull(of(value.getClass()))
                .membersOf(value)
                .forEach(member -> members.put(member.key(), member.value()));
        return members;
    }

    static boolean isWork(Class<?> type) {
        return Effect.class.isAssignableFrom(type)
                || EffectStream.class.isAssignableFrom(type)
                || Reader.class.isAssignableFrom(type);
    }

    static String refusalOf(Object work) {
        return (work instanceof Effect ? "An Effect" : work instanceof EffectStream ? "An EffectStream" : "A Reader")
                + " describes work and has no value yet, so it cannot be serialized. Run it, or return it from the"
                + " handler itself, and serialize its value.";
    }

    record Member(String key, @Nullable Object value, int position) {}
}
