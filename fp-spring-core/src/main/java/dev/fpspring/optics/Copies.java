package dev.fpspring.optics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Unmodifiable copies of lists and maps with a part changed. They keep the order, and allow null. */
final class Copies {

    private Copies() {}

    static <A extends @Nullable Object> List<A> withElement(List<A> list, int index, A value) {
        List<A> copy = new ArrayList<>(list);
        copy.set(index, value);
        return Collections.unmodifiableList(copy);
    }

    static <A extends @Nullable Object> List<A> withEach(List<A> list, UnaryOperator<A> f) {
        List<A> copy = null;
        int index = 0;
        for (A old : list) {
            A value = f.apply(old);
            if (value != old) {
                copy = copy == null ? new ArrayList<>(list) : copy;
                copy.set(index, value);
            }
            index++;
        }
        return copy == null ? list : Collections.unmodifiableList(copy);
    }

    static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> withValues(
            Map<K, V> map, UnaryOperator<V> f) {
        Map<K, V> copy = null;
        for (Map.Entry<K, V> entry : map.entrySet()) {
            V old = entry.getValue();
            V value = f.apply(old);
            if (value != old) {
                copy = copy == null ? mutable(map) : copy;
                copy.put(entry.getKey(), value);
            }
        }
        return copy == null ? map : unmodifiable(copy);
    }

    static <K, V> Map<K, V> withEntry(Map<K, V> map, K key, V value) {
        Map<K, V> copy = mutable(map);
        copy.put(key, value);
        return unmodifiable(copy);
    }

    static <K, V> Map<K, V> withoutEntry(Map<K, V> map, K key) {
        if (!map.containsKey(key)) {
            return map;
        }
        Map<K, V> copy = mutable(map);
        copy.remove(key);
        return unmodifiable(copy);
    }

    /** A sorted map keeps its comparator, which also says which keys are the same. */
    private static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> mutable(Map<K, V> map) {
        return map instanceof SortedMap<K, V> sorted ? new TreeMap<K, V>(sorted) : new LinkedHashMap<K, V>(map);
    }

    private static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> unmodifiable(Map<K, V> map) {
        return map instanceof SortedMap<K, V> sorted
                ? Collections.unmodifiableSortedMap(sorted)
                : Collections.unmodifiableMap(map);
    }
}
