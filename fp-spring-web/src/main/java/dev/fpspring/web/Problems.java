package dev.fpspring.web;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.Internal;
import dev.fpspring.data.Violation;
import dev.fpspring.web.problem.JacksonPointers;
import dev.fpspring.web.problem.Pointers;
import dev.fpspring.web.problem.ProblemFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.Errors;
import org.springframework.web.ErrorResponse;
import tools.jackson.databind.ObjectMapper;

/**
 * Turns failures into RFC 9457 problems. In a Boot application it is a bean, which an {@code @ExceptionHandler} can call
 * for the failures that it has no answer of its own for.
 */
public final class Problems {

    private final ProblemFactory factory;

    private Problems(Builder builder) {
        this.factory =
                new ProblemFactory(builder.statuses, builder.pointers, builder.messageSource, builder.maxViolations);
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * The status of failures of this type, 500 if nothing says one. An {@link ErrorResponse} carries its own, which its
     * type does not show.
     */
    public HttpStatusCode statusOf(Class<?> type) {
        return factory.statusOf(type);
    }

    /** The response for a failure. An unknown one is a 500 that shows nothing of it. This logs nothing. */
    public ResponseEntity<ProblemDetail> toResponse(Throwable failure, Locale locale) {
        return factory.toResponse(failure, locale);
    }

    /** What Spring's validation found in a body or a part, with the messages of a problem and pointers from its root. */
    @Internal
    public List<Violation> violationsOf(Errors errors, MethodParameter parameter, Locale locale) {
        return factory.violationsOf(errors, parameter, locale);
    }

    /** Whether something says which status the failure has. */
    public boolean isKnown(Throwable failure) {
        return factory.isKnown(failure);
    }

    /** Without further settings: the built-in statuses, no translations, and 100 violations. */
    public static final class Builder {

        private final Map<Class<?>, HttpStatusCode> statuses = new HashMap<>();
        private Pointers pointers = new Pointers();
        private @Nullable MessageSource messageSource;
        private int maxViolations = 100;

        private Builder() {}

        /** Gives a type of exception and its subclasses a status from 400 to 599. */
        @CanIgnoreReturnValue
        public Builder status(Class<? extends Throwable> type, int status) {
            if (status < 400 || status > 599) {
                throw new IllegalArgumentException(
                        "The status of " + type.getName() + " must be from 400 to 599, not " + status);
            }
            statuses.put(type, HttpStatusCode.valueOf(status));
            return this;
        }

        @CanIgnoreReturnValue
        public Builder messageSource(MessageSource messageSource) {
            this.messageSource = requireNonNull(messageSource, "messageSource");
            return this;
        }

        /** How many violations a problem lists. It counts the rest. */
        @CanIgnoreReturnValue
        public Builder maxViolations(int maxViolations) {
            if (maxViolations < 1) {
                throw new IllegalArgumentException("maxViolations must be at least 1, not " + maxViolations);
            }
            this.maxViolations = maxViolations;
            return this;
        }

        /** The mapper that reads request bodies, so that pointers use the names that clients send. */
        @CanIgnoreReturnValue
        public Builder mapper(ObjectMapper mapper) {
            this.pointers = new JacksonPointers(mapper);
            return this;
        }

        public Problems build() {
            return new Problems(this);
        }
    }
}
