package dev.fpspring.web.openapi;

import dev.fpspring.data.ValidationException;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.web.Problems;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;

/** Adds what {@link FailsWith} declares to the responses of an operation. */
final class FailureResponses {

    private static final String PROBLEM_JSON = org.springframework.http.MediaType.APPLICATION_PROBLEM_JSON_VALUE;
    private static final Pattern WORD_BOUNDARY =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private final Problems problems;

    FailureResponses(Problems problems) {
        this.problems = problems;
    }

    void addTo(Operation operation, Components components, HandlerMethod handler) {
        Map<String, Set<String>> byStatus = new TreeMap<>();
        Stream.of(
                        handler.getMethodAnnotation(FailsWith.class),
                        AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), FailsWith.class))
                .filter(Objects::nonNull)
                .flatMap(declared -> Arrays.stream(declared.value()))
                .flatMap(FailureResponses::cases)
                .forEach(failure -> byStatus.computeIfAbsent(statusOf(failure), status -> new LinkedHashSet<>())
                        .add(describe(failure)));
        byStatus.forEach((status, descriptions) -> {
            ApiResponse response = operation
                    .getResponses()
                    .computeIfAbsent(status, absent -> new ApiResponse().description(String.join("; ", descriptions)));
            if (response.get$ref() == null) {
                Content content = Objects.requireNonNullElseGet(response.getContent(), Content::new);
                content.computeIfAbsent(
                        PROBLEM_JSON, absent -> new MediaType().schema(ProblemSchema.referenceIn(components)));
                response.setContent(content);
            }
        });
    }

    private static Stream<Class<?>> cases(Class<?> type) {
        if (!type.isSealed() || type.isEnum()) {
            return Stream.of(type);
        }
        Stream<Class<?>> subtypes = Arrays.stream(type.getPermittedSubclasses()).flatMap(FailureResponses::cases);
        return Modifier.isAbstract(type.getModifiers()) ? subtypes : Stream.concat(Stream.of(type), subtypes);
    }

    /** An {@code ErrorResponse} and a {@code ProblemMapper} choose the status for each instance, so only an annotation can tell it here. */
    private String statusOf(Class<?> failure) {
        if (Throwable.class.isAssignableFrom(failure) && !ErrorResponse.class.isAssignableFrom(failure)) {
            return Integer.toString(problems.statusOf(failure).value());
        }
        ResponseStatus declared = AnnotatedElementUtils.findMergedAnnotation(failure, ResponseStatus.class);
        return declared == null
                ? ApiResponses.DEFAULT
                : Integer.toString(declared.code().value());
    }

    private static String describe(Class<?> failure) {
        Schema schema = failure.getDeclaredAnnotation(Schema.class);
        if (schema != null && !schema.description().isEmpty()) {
            return schema.description();
        }
        if (failure == ValidationException.class) {
            return "The request is not valid";
        }
        if (failure == EffectTimeoutException.class) {
            return "Timed out";
        }
        String name = failure.getSimpleName().replaceFirst("(?<=.)Exception$", "");
        return StringUtils.capitalize(
                WORD_BOUNDARY.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT));
    }
}
