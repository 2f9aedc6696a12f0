package dev.fpspring.json;

import dev.fpspring.codec.Codec;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** Violations and failures in JSON: what a problem response shows of them, and never a class, a cause or a stack. */
final class FailureForm {

    private static final int MAX_VIOLATIONS = 100;

    static final Codec<JsonNode, Violation> VIOLATION = JsonCodecs.record(Violation.class, fields -> {
        Field<String> pointer = fields.required("pointer", JsonCodecs.string(), Violation::path);
        Field<String> detail = fields.required("detail", JsonCodecs.string(), Violation::message);
        Field<String> code = fields.required("code", JsonCodecs.string(), Violation::code);
        return values -> new Violation(values.get(pointer), values.get(code), values.get(detail), null);
    });

    static final Codec<JsonNode, NonEmptyList<Violation>> VIOLATIONS = JsonCodecs.nonEmptyList(VIOLATION);

    static final Codec<JsonNode, Throwable> FAILURE = JsonCodecs.record(Throwable.class, fields -> {
        Field<Optional<String>> detail = fields.optional("detail", JsonCodecs.string(), FailureForm::detail);
        Field<Optional<NonEmptyList<Violation>>> errors = fields.optional("errors", VIOLATIONS, FailureForm::errors);
        return values -> values.get(errors)
                .<Throwable>map(ValidationException::new)
                .or(() -> values.get(detail).map(PublicFailure::new))
                .orElseGet(HiddenFailure::new);
    });

    private FailureForm() {}

    private static Optional<String> detail(Throwable failure) {
        return failure instanceof DomainException && !(failure instanceof ValidationException)
                ? Optional.ofNullable(failure.getMessage())
                : Optional.empty();
    }

    private static Optional<NonEmptyList<Violation>> errors(Throwable failure) {
        return failure instanceof ValidationException invalid
                ? NonEmptyList.fromList(
                        invalid.violations().stream().limit(MAX_VIOLATIONS).toList())
                : Optional.empty();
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
