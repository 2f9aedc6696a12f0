package dev.fpspring.web.problem;

import dev.fpspring.data.DomainException;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ServerWebInputException;

/** Reads violations from each of the exceptions that say a request's input is wrong. None shows the rejected value. */
final class InputErrors {

    private static final boolean JACKSON = isPresent("tools.jackson.databind.ObjectMapper");
    private static final boolean BEAN_VALIDATION = isPresent("jakarta.validation.ConstraintViolationException");
    private static final String CODE_PREFIX = "fp.violation.";
    private static final Violation WRONG_TYPE = Violation.of("typeMismatch", "has the wrong type or format");
    private static final Comparator<Violation> STABLE_ORDER =
            Comparator.comparing(Violation::path).thenComparing(Violation::code).thenComparing(Violation::message);

    private final Pointers pointers;

    InputErrors(Pointers pointers) {
        this.pointers = pointers;
    }

    /** Whether it is one of the failures of validation whose type alone does not say that the client is at fault. */
    static boolean isFailedValidation(Throwable failure) {
        return BEAN_VALIDATION && ConstraintViolations.isAboutHandlerArguments(failure);
    }

    /** Empty if the failure is about something else. Only the first {@code shown} are sure to be translated. */
    List<Violation> violations(Throwable failure, Messages messages, int shown) {
        if (failure instanceof ValidationException invalid) {
            return translated(invalid.violations().toList(), messages, shown);
        }
        if (failure instanceof DomainException) {
            return List.of();
        }
        // Bean Validation reports in no order.
        List<Violation> violations = new ArrayList<>(fromSpring(failure, messages));
        violations.sort(STABLE_ORDER);
        return translated(violations, messages, shown);
    }

    List<Violation> violations(Errors errors, MethodParameter parameter, Messages messages) {
        return of(errors.getAllErrors(), "", path -> pointers.inBody(parameter, path), messages).stream()
                .sorted(STABLE_ORDER)
                .toList();
    }

    Optional<String> describeUnreadableBody(Throwable failure) {
        if (!isUnreadableBody(failure)) {
            return Optional.empty();
        }
        return (JACKSON ? JacksonErrors.describe(failure) : Optional.<String>empty())
                .or(() -> Optional.of("The request body is missing or cannot be read."));
    }

    private List<Violation> fromSpring(Throwable failure, Messages messages) {
        if (failure instanceof MethodArgumentNotValidException invalid) {
            return of(invalid.getAllErrors(), invalid.getParameter(), "", messages);
        } else if (failure instanceof WebExchangeBindException invalid) {
            return of(invalid.getAllErrors(), invalid.getMethodParameter(), "", messages);
        } else if (failure instanceof MethodValidationResult result) {
            return isAboutHandlerArguments(result) ? of(result, messages) : List.of();
        } else if (isFailedValidation(failure)) {
            return ConstraintViolations.of(failure, pointers);
        } else if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return wrongType(Pointers.join(List.of(mismatch.getName())));
        } else if (failure instanceof ServerWebInputException input
                && input.getCause() instanceof TypeMismatchException
                && input.getMethodParameter() != null) {
            return wrongType(pointers.of(input.getMethodParameter(), ""));
        } else if (JACKSON && isUnreadableBody(failure)) {
            return JacksonErrors.misfits(failure);
        }
        return List.of();
    }

    private List<Violation> of(MethodValidationResult result, Messages messages) {
        List<Violation> violations =
                new ArrayList<>(of(result.getCrossParameterValidationResults(), null, "", messages));
        for (ParameterValidationResult argument : result.getParameterValidationResults()) {
            Object position =
                    argument.getContainerIndex() != null ? argument.getContainerIndex() : argument.getContainerKey();
            String element = position == null ? "" : "[" + position + "]";
            violations.addAll(of(argument.getResolvableErrors(), argument.getMethodParameter(), element, messages));
        }
        return violations;
    }

    private List<Violation> of(
            List<? extends MessageSourceResolvable> errors,
            @Nullable MethodParameter parameter,
            String element,
            Messages messages) {
        return of(errors, element, path -> pointers.of(parameter, path), messages);
    }

    private static List<Violation> of(
            List<? extends MessageSourceResolvable> errors,
            String element,
            UnaryOperator<String> pointer,
            Messages messages) {
        List<Violation> violations = new ArrayList<>();
        for (MessageSourceResolvable error : errors) {
            String path = error instanceof FieldError field ? element + "." + field.getField() : element;
            String[] codes = error.getCodes();
            // The default message of a failed conversion quotes the value.
            String fallback = error instanceof FieldError field && field.isBindingFailure()
                    ? WRONG_TYPE.message()
                    : Objects.toString(error.getDefaultMessage(), "is not valid");
            violations.add(new Violation(
                    pointer.apply(path),
                    codes == null || codes.length == 0 ? "invalid" : codes[codes.length - 1],
                    messages.of(error, fallback),
                    null));
        }
        return violations;
    }

    private static List<Violation> translated(List<Violation> violations, Messages messages, int shown) {
        List<Violation> translated = new ArrayList<>(violations);
        for (int i = 0; i < Math.min(shown, translated.size()); i++) {
            Violation violation = translated.get(i);
            String message =
                    messages.find(CODE_PREFIX + violation.code(), new Object[] {violation.path(), violation.message()});
            if (message != null) {
                translated.set(i, new Violation(violation.path(), violation.code(), message, null));
            }
        }
        return translated;
    }

    private static List<Violation> wrongType(String pointer) {
        return List.of(new Violation(pointer, WRONG_TYPE.code(), WRONG_TYPE.message(), null));
    }

    private static boolean isAboutHandlerArguments(MethodValidationResult result) {
        return !result.isForReturnValue()
                && (result instanceof HandlerMethodValidationException
                        || AnnotatedElementUtils.hasAnnotation(
                                result.getTarget().getClass(), Controller.class));
    }

    private static boolean isUnreadableBody(Throwable failure) {
        return failure instanceof HttpMessageNotReadableException
                || (failure instanceof ServerWebInputException && failure.getCause() instanceof DecodingException);
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, InputErrors.class.getClassLoader());
    }
}
