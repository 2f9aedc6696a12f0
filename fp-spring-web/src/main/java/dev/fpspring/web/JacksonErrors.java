package dev.fpspring.web;

import java.util.Objects;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Says where Jackson gave up on a body, without Jackson's message, which quotes the input and names classes. */
final class JacksonErrors {

    private JacksonErrors() {}

    /** The pointer of a value that does not fit its type. */
    static Optional<String> misfit(Throwable failure) {
        return Causes.first(failure, JacksonException.class)
                .filter(error -> error instanceof MismatchedInputException || error instanceof InputCoercionException)
                .filter(error -> !error.getPath().isEmpty())
                .map(error -> Pointers.join(error.getPath().stream()
                        .map(step -> Objects.toString(step.getPropertyName(), Integer.toString(step.getIndex())))
                        .toList()));
    }

    static boolean isUnknownProperty(Throwable failure) {
        return Causes.first(failure, UnrecognizedPropertyException.class).isPresent();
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
