package dev.fpspring.test;

import dev.fpspring.observation.Outcome;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.slf4j.event.Level;

/**
 * One record that a run logged.
 *
 * @param name the name of a {@code logEntryExit}, or the message of a {@code tapSLog}; otherwise the line
 * @param line the text, as a console would show it
 * @param fields the key-value pairs, such as {@code fp.id}, {@code fp.parent} and {@code fp.duration_ms}
 */
public record LogEvent(Kind kind, String name, Level level, String line, Map<String, Object> fields) {

    public LogEvent {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    static LogEvent of(Level level, String line, Map<String, Object> fields) {
        if (fields.get("fp.name") instanceof String name) {
            return new LogEvent(fields.containsKey("fp.outcome") ? Kind.EXIT : Kind.ENTRY, name, level, line, fields);
        }
        return fields.get("fp.message") instanceof String message
                ? new LogEvent(Kind.TAP, message, level, line, fields)
                : new LogEvent(Kind.OTHER, line, level, line, fields);
    }

    /** How the effect ended, for an exit or a tap. */
    public Optional<Outcome> outcome() {
        return Arrays.stream(Outcome.values())
                .filter(outcome -> outcome.tag().equals(fields.get("fp.outcome")))
                .findFirst();
    }

    /** The value of a tap, as it was logged: masked and cut. */
    public Optional<String> value() {
        return Optional.ofNullable(fields.get("fp.value")).map(Object::toString);
    }

    /** The failure of an exit or a tap, as it was logged. */
    public Optional<String> error() {
        return Optional.ofNullable(fields.get("fp.error")).map(Object::toString);
    }

    @Override
    public String toString() {
        return level + " " + line;
    }

    /** What logged it. */
    public enum Kind {
        /** The start of a {@code logEntryExit}. */
        ENTRY,
        /** The end of a {@code logEntryExit}, in success or failure. */
        EXIT,
        /** A {@code tapSLog}. */
        TAP,
        /** Anything else that used the run's logger. */
        OTHER
    }
}
