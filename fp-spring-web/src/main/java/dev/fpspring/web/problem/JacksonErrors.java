package dev.fpspring.web.problem;

import dev.fpspring.Internal;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Says where Jackson gave up on a body, without Jackson's message, which quotes the input and names classes. */
@Internal
public final class JacksonErrors {

    private JacksonErrors() {}

    /** Jackson stops at the first value that does not fit its type, or that a constructor refuses. */
    public static NonEmptyList<Violation> violationsOf(JacksonException misfit) {
        String pointer = Pointers.join(misfit.getPath().stream()
                .map(step -> Objects.toString(step.getPropertyName(), Integer.toString(step.getIndex())))
                .toList());
        return reasonsOf(misfit)
                .map(reason -> new Violation(pointer + reason.path(), reason.code(), reason.message(), reason.cause()));
    }

    /** Empty if the body is at fault as a whole. */
    static List<Violation> misfits(Throwable failure) {
        return Causes.first(failure, JacksonException.class)
                .filter(JacksonErrors::isAboutOneValue)
                .map(misfit -> violationsOf(misfit).toList())
                .orElse(List.of());
    }

    private static boolean isAboutOneValue(JacksonException error) {
        return error instanceof ValueInstantiationException
                || error.getCause() instanceof DomainException
                || ((error instanceof MismatchedInputException || error instanceof InputCoercionException)
                        && !error.getPath().isEmpty());
    }

    private static NonEmptyList<Violation> reasonsOf(JacksonException misfit) {
        if (misfit.getCause() instanceof ValidationException refusal) {
            return refusal.violations();
        } else if (misfit.getCause() instanceof DomainException refusal) {
            return NonEmptyList.of(Violation.of("invalid", Objects.toString(refusal.getMessage(), "is not valid")));
        } else if (misfit instanceof ValueInstantiationException) {
            return NonEmptyList.of(Violation.of("invalid", "is not valid"));
        } else if (misfit instanceof UnrecognizedPropertyException) {
            return NonEmptyList.of(Violation.of("unknown", "is not a known field"));
        }
        return NonEmptyList.of(InputErrors.WRONG_TYPE);
    }

    static Optional<String> describe(Throwable failure) {
        return Causes.first(failure, JacksonException.class).map(error -> {
            if (error instanceof StreamConstraintsException) {
                return "The request body is nested too deeply, or has a value that is too long.";
            }
            TokenStreamLocation at = error.getLocation();
            String where = at == null || at.getLineNr() < 1
                    ? ""
                    : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            return error instanceof StreamReadException
                    ? "The request body is malformed" + where + "."
                    : "The request body does not have the expected form" + where + ".";
        });
    }
}
