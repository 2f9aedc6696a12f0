package dev.fpspring.codec;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decodes the elements of a list or a map, and collects their violations.
 *
 * <p>Each violation repeats the path of its parents, so one long key above many bad elements would take far more memory
 * than the input does. Collecting therefore ends at a fixed number of violations or total length of paths, and says so.
 */
final class Elements {

    private static final long MAX_PATH_CHARACTERS = 10_000_000;
    private static final int MAX_VIOLATIONS = 300_000;
    private static final Violation TOO_MANY =
            Violation.of("too_many_violations", "has more violations than are listed");
    private static final Violation DUPLICATE = Violation.of("duplicate_key", "must not repeat an earlier key");

    private final List<Violation> violations = new ArrayList<>();
    private long pathCharacters;

    private Elements() {}

    static <I, A> Validation<List<A>> list(List<I> inputs, Codec<I, A> element) {
        List<A> values = new ArrayList<>(inputs.size());
        Elements failed = null;
        int index = 0;
        for (I input : inputs) {
            Validation<A> decoded = element.decode(input);
            if (decoded instanceof Validation.Valid<A> valid) {
                values.add(valid.value());
            } else {
                failed = failed == null ? new Elements() : failed;
                if (!failed.add(Integer.toString(index), decoded.violations())) {
                    break;
                }
            }
            index++;
        }
        return failed == null ? Validation.valid(Collections.unmodifiableList(values)) : failed.invalid();
    }

    static <I, K, V> Validation<Map<K, V>> map(Map<String, I> inputs, Codec<String, K> keys, Codec<I, V> values) {
        Map<K, V> decoded = new LinkedHashMap<>();
        Set<K> seen = new HashSet<>();
        Elements failed = new Elements();
        for (Map.Entry<String, I> entry : inputs.entrySet()) {
            Validation<K> key = keys.decode(entry.getKey()).filter(seen::add, repeated -> DUPLICATE);
            Validation<V> value = values.decode(entry.getValue());
            if (key.isValid() && value.isValid()) {
                decoded.put(key.getOrThrow(), value.getOrThrow());
            } else if (!failed.add(entry.getKey(), key.violations())
                    || !failed.add(entry.getKey(), value.violations())) {
                break;
            }
        }
        return failed.violations.isEmpty() ? Validation.valid(Collections.unmodifiableMap(decoded)) : failed.invalid();
    }

    /** False when there is no room for more. */
    private boolean add(String segment, List<Violation> found) {
        for (Violation violation : found) {
            if (pathCharacters > MAX_PATH_CHARACTERS || violations.size() >= MAX_VIOLATIONS) {
                violations.add(TOO_MANY);
                return false;
            }
            Violation placed = violation.at(segment);
            pathCharacters += placed.path().length();
            violations.add(placed);
        }
        return true;
    }

    private <A> Validation<A> invalid() {
        return Validation.invalid(new NonEmptyList<>(violations));
    }
}
