package dev.fpspring.data;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with an input. Clients see all of it but the cause, so keep the rejected value out of the
 * message.
 *
 * @param path where, as a JSON Pointer such as {@code /lines/1/quantity}; empty for the input as a whole
 * @param code a constant that programs and translations can rely on
 */
public record Violation(
        String path,
        String code,
        String message,
        @JsonIgnore @Nullable Exception cause) implements Serializable {

    public Violation {
        requireNonNull(code, "code");
        requireNonNull(message, "message");
        if (!path.isEmpty() && path.charAt(0) != '/') {
            throw new IllegalArgumentException("A path is empty or starts with '/', unlike '" + path + "'");
        }
    }

    /** A violation of the input as a whole. */
    public static Violation of(String code, String message) {
        return new Violation("", code, message, null);
    }

    /** The same violation, seen from the object that has the input as {@code field}. */
    public Violation at(String field) {
        return new Violation("/" + field.replace("~", "~0").replace("/", "~1") + path, code, message, cause);
    }

    /** The same violation, seen from the list that has the input at {@code index}. */
    public Violation at(int index) {
        return at(Integer.toString(index));
    }

    public Violation withCause(Exception cause) {
        return new Violation(path, code, message, cause);
    }
}
