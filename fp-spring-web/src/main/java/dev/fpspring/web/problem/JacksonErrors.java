package dev.fpspring.web.problem;

import dev.fpspring.data.DomainException;
import dev.fpspring.data.Violation;
import dev.fpspring.json.JacksonBinding;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Says where Jackson gave up on a body, without Jackson's message, which quotes the input and names classes. */
final class JacksonErrors {

    private JacksonErrors() {}

    /** Empty if the body is at fault as a whole. */
    static List<Violation> misfits(Throwable failure) {
        return Causes.first(failure, JacksonException.class)
                .filter(JacksonErrors::isAboutOneValue)
                .map(misfit -> JacksonBinding.violationsOf(misfit).toList())
                .orElse(List.of());
    }

    private static boolean isAboutOneValue(JacksonException error) {
        return error instanceof ValueInstantiationException
                || error.getCause() instanceof DomainException
                || ((error instanceof MismatchedInputException || error instanceof InputCoercionException)
                        && !error.getPath().isEmpty());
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
