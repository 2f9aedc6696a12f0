package dev.fpspring.boot.context;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a context, or a member of one, is made from. It holds names and types, never values.
 *
 * @param type the declared type
 * @param kind where the value comes from
 * @param perRun whether it is resolved again on each run
 * @param beans the names of the beans that are injected here
 * @param members the members of a record or an interface, by name
 */
public record ContextDescription(
        String type, Kind kind, boolean perRun, List<String> beans, Map<String, ContextDescription> members) {

    public ContextDescription {
        beans = List.copyOf(beans);
        members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
    }

    /** Where a value comes from. */
    public enum Kind {
        /** A context that needs nothing, or an optional member or a collection that no bean fits. */
        NOTHING,
        /** One bean, or several in a collection. */
        BEAN,
        /** A record that is filled with its members. */
        RECORD,
        /** Interfaces that a proxy implements with their members. */
        INTERFACE,
        /** A {@code @Value}. */
        VALUE,
        /** A provider or a {@code @Lazy} proxy, which looks for its bean when it is used. */
        DEFERRED,
        /** An injection token. */
        TOKEN
    }
}
