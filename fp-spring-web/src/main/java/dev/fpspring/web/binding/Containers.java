package dev.fpspring.web.binding;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;

/** The declared types that hold a sequence of decoded elements. */
final class Containers {

    private Containers() {}

    /** Null unless {@code type} is an array, a collection of the JDK or a NonEmptyList. */
    static @Nullable ResolvableType elementOf(ResolvableType type) {
        if (type.isArray()) {
            return type.toClass() == byte[].class ? null : type.getComponentType();
        }
        Class<?> raw = type.toClass();
        boolean sequence = raw == Iterable.class
                || raw == NonEmptyList.class
                || (Collection.class.isAssignableFrom(raw) && raw.getName().startsWith("java.util."));
        return sequence ? type.as(Iterable.class).getGeneric() : null;
    }

    static Validation<Object> fill(ResolvableType type, List<?> elements) {
        Class<?> raw = type.toClass();
        if (raw.isInstance(elements)) {
            return Validation.valid(elements);
        }
        if (raw == NonEmptyList.class) {
            return Validation.fromOptional(
                    NonEmptyList.fromList(elements), () -> Violation.of("empty", "must not be empty"));
        }
        if (raw.isArray()) {
            Object array = Array.newInstance(raw.getComponentType(), elements.size());
            for (int i = 0; i < elements.size(); i++) {
                Array.set(array, i, elements.get(i));
            }
            return Validation.valid(array);
        }
        Collection<Object> collection =
                CollectionFactory.createCollection(raw, type.asCollection().resolveGeneric(), elements.size());
        collection.addAll(elements);
        return Validation.valid(collection);
    }
}
