package dev.fpspring.data;

import java.util.List;
import java.util.stream.Collectors;

/** An invalid {@link Validation} as the failure of a result or an effect. */
public final class ValidationException extends DomainException {

    private static final long serialVersionUID = 1L;
    private static final int SHOWN = 5;

    private final NonEmptyList<Violation> violations;

    public ValidationException(NonEmptyList<Violation> violations) {
        super(summary(violations.toList()), violations.head().cause());
        this.violations = violations;
    }

    public NonEmptyList<Violation> violations() {
        return violations;
    }

    private static String summary(List<Violation> violations) {
        String more = violations.size() > SHOWN ? "; and " + (violations.size() - SHOWN) + " more" : "";
        return violations.stream()
                .limit(SHOWN)
                .map(violation -> (violation.path().isEmpty() ? "" : violation.path() + ": ") + violation.message())
                .collect(Collectors.joining("; ", "", more));
    }
}
