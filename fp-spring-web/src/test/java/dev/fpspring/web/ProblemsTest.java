package dev.fpspring.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.ValidationException;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.MapBindingResult;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.MethodArgumentNotValidException;

class ProblemsTest {

    @Test
    void aFailedValidTakesTheStatusThatIsSetForValidationException() {
        Problems problems =
                Problems.builder().status(ValidationException.class, 422).build();
        BindingResult errors = new MapBindingResult(Map.of(), "order");
        errors.rejectValue("email", "NotNull", "must not be null");
        MethodParameter parameter = new MethodParameter(ClassUtils.getMethod(Object.class, "equals", Object.class), 0);

        ResponseEntity<ProblemDetail> response =
                problems.toResponse(new MethodArgumentNotValidException(parameter, errors), Locale.ROOT);

        assertThat(response.getStatusCode().value())
                .isEqualTo(response.getBody().getStatus())
                .isEqualTo(422);
    }

    @Test
    void translatingASharedExceptionLeavesItAsItWas() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.setUseCodeAsDefaultMessage(true);
        messages.addMessage("Closed", Locale.FRENCH, "Fermé");
        Problems problems = Problems.builder().messageSource(messages).build();
        ErrorResponseException shared = new ErrorResponseException(
                HttpStatus.CONFLICT,
                ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "Closed today"),
                null,
                "Closed",
                null);

        ProblemDetail french = problems.toResponse(shared, Locale.FRENCH).getBody();
        ProblemDetail english = problems.toResponse(shared, Locale.ENGLISH).getBody();

        assertThat(french.getDetail()).isEqualTo("Fermé");
        assertThat(english.getDetail()).isEqualTo("Closed today");
        assertThat(english.getTitle()).isEqualTo("Conflict");
    }

    @Test
    void aCycleOfCausesIsAnUnknownFailure() {
        Exception first = new Exception();
        first.initCause(new Exception(first));

        assertThat(Problems.builder()
                        .build()
                        .toResponse(first, Locale.ROOT)
                        .getStatusCode()
                        .value())
                .isEqualTo(500);
    }
}
