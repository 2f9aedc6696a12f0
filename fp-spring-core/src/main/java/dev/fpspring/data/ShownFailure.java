package dev.fpspring.data;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What JSON shows of a failure, whichever library writes it: never a class, a cause or a stack. */
@Internal
public record ShownFailure(Optional<String> detail, Optional<NonEmptyList<Violation>> errors) {
    private static final int MAX_VIOLATIONS = 100;

    public static ShownFailure of(Throwable failure) {
        if (failure instanceof ValidationException invalid) {
            return new ShownFailure(
                    Optional.empty(),
                    NonEmptyList.fromList(
                            invalid.violations().stream().limit(MAX_VIOLATIONS).toList()));
        }
        return new ShownFailure(
                Optional.ofNullable(failure instanceof DomainException ? failure.getMessage() : null),
                Optional.empty());
    }

    /** Throws an {@code IllegalArgumentException} for anything but the form of {@link #toMap()}. */
    public static ShownFailure fromMap(@Nullable Object json) {
        Map<?, ?> members = as(Map.class, json, "A failure");
        return new ShownFailure(
                Optional.ofNullable(members.get("detail")).map(detail -> as(String.class, detail, "Its detail")),
                Optional.ofNullable(members.get("errors")).map(ShownFailure::violationsOf));
    }

    public static NonEmptyList<Violation> violationsOf(@Nullable Object json) {
        List<?> items = as(List.class, json, "A list of violations");
        return new NonEmptyList<>(items.stream().map(ShownFailure::violationOf).toList());
    }

    public static Violation violationOf(@Nullable Object json) {
        Map<?, ?> members = as(Map.class, json, "A violation");
        return new Violation(
                as(String.class, members.get("pointer"), "Its pointer"),
                as(String.class, members.get("code"), "Its code"),
                as(String.class, members.get("detail"), "Its detail"),
                null);
    }

    /** A map, because a naming strategy would rename the components of a record. */
    public static Map<String, String> toMap(Violation violation) {
        Map<String, String> members = new LinkedHashMap<>();
        members.put("pointer", violation.path());
        members.put("detail", violation.message());
        members.put("code", violation.code());
        return members;
    }

    public static List<Map<String, String>> toMaps(NonEmptyList<Violation> violations) {
        return new ArrayList<>(violations.map(ShownFailure::toMap).toList());
    }

    public Map<String, Object> toMap() {
        Map<String, Object> members = new LinkedHashMap<>();
        detail.ifPresent(text -> members.put("detail", text));
        errors.ifPresent(violations -> members.put("errors", toMaps(violations)));
        return members;
    }

    public Exception toException() {
        return errors.<Exception>map(ValidationException::new)
                .or(() -> detail.map(PublicFailure::new))
                .orElseGet(HiddenFailure::new);
    }

    private static <T> T as(Class<T> type, @Nullable Object json, String what) {
        if (!type.isInstance(json)) {
            throw new IllegalArgumentException(what + " must be a " + type.getSimpleName());
        }
        return type.cast(requireNonNull(json));
    }

    private static final class PublicFailure extends DomainException {

        private static final long serialVersionUID = 1L;

        PublicFailure(String message) {
            super(message);
        }
    }

    /** No DomainException, so that it stays an unexpected failure for whoever reads it. */
    private static final class HiddenFailure extends RuntimeException {

        private static final long serialVersionUID = 1L;

        HiddenFailure() {
            super("A failure that was read from JSON, which does not carry its cause", null, true, false);
        }
    }
}
