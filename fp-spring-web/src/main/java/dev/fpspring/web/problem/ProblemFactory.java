package dev.fpspring.web.problem;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.ShownFailure;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import dev.fpspring.resilience.Refusals;
import java.lang.reflect.UndeclaredThrowableException;
import java.time.Duration;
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

/** Makes the problem for a failure. {@code Problems} is its public face, and states the contract. */
@Internal
public final class ProblemFactory {
    private final Statuses statuses;
    private final InputErrors inputErrors;
    private final @Nullable MessageSource messageSource;
    private final int maxViolations;

    public ProblemFactory(
            Map<Class<?>, HttpStatusCode> statuses,
            Pointers pointers,
            @Nullable MessageSource messageSource,
            int maxViolations) {
        this.statuses = new Statuses(statuses);
        this.inputErrors = new InputErrors(pointers);
        this.messageSource = messageSource;
        this.maxViolations = maxViolations;
    }

    public HttpStatusCode statusOf(Class<?> type) {
        Statuses.Status status = statuses.of(type);
        return status == null ? HttpStatus.INTERNAL_SERVER_ERROR : status.code();
    }

    public ResponseEntity<ProblemDetail> toResponse(Throwable failure, Locale locale) {
        Throwable subject = subjectOf(failure);
        HttpHeaders headers = new HttpHeaders();
        ProblemDetail problem = subject == null
                ? ProblemDetail.forStatus(HttpStatus.INTERNAL_SERVER_ERROR)
                : describe(subject, new Messages(messageSource, locale));
        if (subject instanceof ErrorResponse response) {
            headers.addAll(response.getHeaders());
        }
        Duration wait = subject == null ? null : Refusals.retryAfter(subject);
        if (wait != null) {
            headers.set(
                    HttpHeaders.RETRY_AFTER,
                    Long.toString(Math.max(1, wait.plusNanos(999_999_999).toSeconds())));
        }
        headers.setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        return new ResponseEntity<>(problem, headers, HttpStatusCode.valueOf(problem.getStatus()));
    }

    public List<Violation> violationsOf(Errors errors, MethodParameter parameter, Locale locale) {
        return inputErrors.violations(errors, parameter, new Messages(messageSource, locale));
    }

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
                violations.stream()
                        .limit(maxViolations)
                        .map(ShownFailure::toMap)
                        .toList());
        if (violations.size() > maxViolations) {
            problem.setProperty("omittedErrors", violations.size() - maxViolations);
        }
        return problem;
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
}
