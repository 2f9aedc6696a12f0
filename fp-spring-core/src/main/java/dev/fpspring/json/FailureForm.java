package dev.fpspring.json;

import dev.fpspring.codec.Codec;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.ShownFailure;
import dev.fpspring.data.Violation;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** Violations and failures as Jackson 3 reads and writes them. */
final class FailureForm {

    static final Codec<JsonNode, Violation> VIOLATION = JsonCodecs.record(Violation.class, fields -> {
        Field<String> pointer = fields.required("pointer", JsonCodecs.string(), Violation::path);
        Field<String> detail = fields.required("detail", JsonCodecs.string(), Violation::message);
        Field<String> code = fields.required("code", JsonCodecs.string(), Violation::code);
        return values -> new Violation(values.get(pointer), values.get(code), values.get(detail), null);
    });

    static final Codec<JsonNode, NonEmptyList<Violation>> VIOLATIONS = JsonCodecs.nonEmptyList(VIOLATION);

    static final Codec<JsonNode, Throwable> FAILURE = JsonCodecs.record(Throwable.class, fields -> {
        Field<Optional<String>> detail = fields.optional(
                "detail",
                JsonCodecs.string(),
                failure -> ShownFailure.of(failure).detail());
        Field<Optional<NonEmptyList<Violation>>> errors = fields.optional(
                "errors", VIOLATIONS, failure -> ShownFailure.of(failure).errors());
        return values -> new ShownFailure(values.get(detail), values.get(errors)).toException();
    });

    private FailureForm() {}
}
