package dev.fpspring.json;

import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/** The types that have a JSON form, with the keys of each. The forms are frozen. */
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

    /** One type for each type parameter; Object where {@code declared} does not say. */
    List<JavaType> elementTypes(JavaType declared) {
        JavaType[] known = declared.findTypeParameters(type);
        return known.length > 0
                ? List.of(known)
                : Collections.nCopies(type.getTypeParameters().length, TypeFactory.unknownType());
    }
}
