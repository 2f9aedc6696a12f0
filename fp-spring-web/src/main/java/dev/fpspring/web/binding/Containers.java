package dev.fpspring.web.binding;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;

/** The declared types that hold decoded elements. */
final class Containers {

    /** The interfaces that Jackson can fill and Spring's factory cannot. */
    private static final Map<Class<?>, Class<?>> STAND_INS = Map.of(
            Queue.class,
            ArrayDeque.class,
            Deque.class,
            ArrayDeque.class,
            ConcurrentMap.class,
            ConcurrentHashMap.class,
            ConcurrentNavigableMap.class,
            ConcurrentSkipListMap.class);

    private Containers() {}

    /** Null unless {@code type} is an array, a collection of the JDK or a NonEmptyList. */
    static @Nullable ResolvableType elementOf(ResolvableType type) {
        if (type.isArray()) {
            return type.toClass() == byte[].class ? null : type.getComponentType();
        }
        Class<?> raw = type.toClass();
        boolean sequence = raw == Iterable.class
                || raw == NonEmptyList.class
                || (Collection.class.isAssignableFrom(raw) && isOfTheJdk(raw));
        return sequence ? type.as(Iterable.class).getGeneric() : null;
    }

    static boolean isMap(ResolvableType type) {
        return Map.class.isAssignableFrom(type.toClass()) && isOfTheJdk(type.toClass());
    }

    static Object fill(ResolvableType type, Map<?, ?> entries) {
        Class<?> raw = type.toClass();
        if (raw.isInstance(entries)) {
            return entries;
        }
        Map<Object, Object> map = CollectionFactory.createMap(
                STAND_INS.getOrDefault(raw, raw), type.asMap().resolveGeneric(0), entries.size());
        map.putAll(entries);
        return map;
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
        Collection<Object> collection = CollectionFactory.createCollection(
                STAND_INS.getOrDefault(raw, raw), type.asCollection().resolveGeneric(), elements.size());
        collection.addAll(elements);
        return Validation.valid(collection);
    }

    private static boolean isOfTheJdk(Class<?> type) {
        return type.getName().startsWith("java.util.");
    }
}
