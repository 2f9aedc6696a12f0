package dev.fpspring.web;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.Internal;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.Errors;
import org.springframework.web.ErrorResponse;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.ObjectMapper;

/**
 * Turns failures into RFC 9457 problems. In a Boot application it is a bean, which an {@code @ExceptionHandler} can call
 * for the failures that it has no answer of its own for.
 */
public final class Problems {

    /**
     * A request attribute. With any value, every failure of that request is answered as a problem, as if its handler
     * returned a wrapper.
     */
    @Internal
    public static final String ENABLED_ATTRIBUTE = Problems.class.getName() + ".enabled";

    private final Statuses statuses;
    private final InputErrors inputErrors;
    private final @Nullable MessageSource messageSource;
    private final int maxViolations;

    private Problems(Builder builder) {
        this.statuses = new Statuses(builder.statuses);
        this.inputErrors = new InputErrors(builder.pointers);
        this.messageSource = builder.messageSource;
        this.maxViolations = builder.maxViolations;
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * The status of failures of this type, 500 if nothing says one. An {@link ErrorResponse} carries its own, which its
     * type does not show.
     */
    public HttpStatusCode statusOf(Class<?> type) {
        Statuses.Status status = statuses.of(type);
        return status == null ? HttpStatus.INTERNAL_SERVER_ERROR : status.code();
    }

    /** The response for a failure. An unknown one is a 500 that shows nothing of it. This logs nothing. */
    public ResponseEntity<ProblemDetail> toResponse(Throwable failure, Locale locale) {
        Throwable subject = subjectOf(failure);
        HttpHeaders headers = new HttpHeaders();
        ProblemDetail problem = subject == null
                ? ProblemDetail.forStatus(HttpStatus.INTERNAL_SERVER_ERROR)
                : describe(subject, new Messages(messageSource, locale));
        if (subject instanceof ErrorResponse response) {
            headers.addAll(response.getHeaders());
        }
        headers.setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        return new ResponseEntity<>(problem, headers, HttpStatusCode.valueOf(problem.getStatus()));
    }

    /** What Spring's validation found in a body or a part, with the messages of a problem and pointers from its root. */
    @Internal
    public List<Violation> violationsOf(Errors errors, MethodParameter parameter, Locale locale) {
        return inputErrors.violations(errors, parameter, new Messages(messageSource, locale));
    }

    /** Whether something says which status the failure has. */
    public boolean isKnown(Throwable failure) {
        return subjectOf(failure) != null;
    }

    /** The exception that decides the response: the failure, or the cause that Spring would look through it for. */
    private @Nullable Throwable subjectOf(Throwable failure) {
        if (isMereCarrier(failure) && failure.getCause() != null) {
            return subjectOf(failure.getCause());
        }
        if (failure instanceof ErrorResponse
                || statuses.of(failure.getClass()) != null
                || InputErrors.isFailedValidation(failure)) {
            return failure;
        }
        return Causes.of(failure)
                .filter(cause -> cause instanceof ResponseStatusException || isAnnotated(cause))
                .findFirst()
                .orElse(null);
    }

    private static boolean isMereCarrier(Throwable failure) {
        return failure instanceof CompletionException
                || failure instanceof ExecutionException
                || failure instanceof UndeclaredThrowableException;
    }

    private boolean isAnnotated(Throwable failure) {
        Statuses.Status status = statuses.of(failure.getClass());
        return status != null && status.annotated();
    }

    private ProblemDetail describe(Throwable failure, Messages messages) {
        List<Violation> violations = inputErrors.violations(failure, messages, maxViolations);
        if (!violations.isEmpty()) {
            return invalid(violations, messages);
        }
        ProblemDetail problem;
        if (failure instanceof ErrorResponse response) {
            problem = copyOf(response.getBody());
            problem.setStatus(response.getStatusCode().value());
            messages.localise(problem, response);
        } else {
            Statuses.Status status = requireNonNull(statuses.of(failure.getClass()));
            problem = ProblemDetail.forStatusAndDetail(status.code(), detailOf(failure, status, messages));
            messages.localise(problem, new MessageCodes(failure.getClass(), problem));
        }
        inputErrors.describeUnreadableBody(failure).ifPresent(problem::setDetail);
        return problem;
    }

    private ProblemDetail invalid(List<Violation> violations, Messages messages) {
        ProblemDetail problem =
                ProblemDetail.forStatusAndDetail(statusOf(ValidationException.class), "The request is not valid.");
        messages.localise(problem, new MessageCodes(ValidationException.class, problem));
        problem.setProperty(
                "errors",
                violations.stream().limit(maxViolations).map(Problems::asJson).toList());
        if (violations.size() > maxViolations) {
            problem.setProperty("omittedErrors", violations.size() - maxViolations);
        }
        return problem;
    }

    /** A map, because the application's naming strategy would rename the components of a record. */
    private static Map<String, String> asJson(Violation violation) {
        Map<String, String> error = new LinkedHashMap<>();
        error.put("pointer", violation.path());
        error.put("detail", violation.message());
        error.put("code", violation.code());
        return error;
    }

    private static @Nullable String detailOf(Throwable failure, Statuses.Status status, Messages messages) {
        if (!status.reason().isEmpty()) {
            return Objects.requireNonNullElse(messages.find(status.reason(), null), status.reason());
        }
        return failure instanceof DomainException ? failure.getMessage() : null;
    }

    /** An exception may be a constant, which requests in several locales share. A subclass cannot be copied. */
    private static ProblemDetail copyOf(ProblemDetail problem) {
        if (problem.getClass() != ProblemDetail.class) {
            return problem;
        }
        ProblemDetail copy = ProblemDetail.forStatus(problem.getStatus());
        copy.setType(problem.getType());
        copy.setTitle(problem.getTitle());
        copy.setDetail(problem.getDetail());
        copy.setInstance(problem.getInstance());
        copy.setProperties(problem.getProperties() == null ? null : new LinkedHashMap<>(problem.getProperties()));
        return copy;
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
