package dev.fpspring.web.problem;

import dev.fpspring.data.DomainException;
import dev.fpspring.data.ValidationException;
import dev.fpspring.effect.EffectCancelledException;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.resilience.Refusals;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.validation.method.MethodValidationException;
import org.springframework.web.bind.annotation.ResponseStatus;

/** The status that each type of exception stands for. The nearest class that says one wins. */
final class Statuses {

    private static final Map<Class<?>, HttpStatusCode> BUILT_IN = Map.of(
            ValidationException.class, HttpStatus.BAD_REQUEST,
            DomainException.class, HttpStatus.UNPROCESSABLE_CONTENT,
            EffectTimeoutException.class, HttpStatus.SERVICE_UNAVAILABLE,
            EffectCancelledException.class, HttpStatus.SERVICE_UNAVAILABLE,
            TypeMismatchException.class, HttpStatus.BAD_REQUEST,
            HttpMessageNotReadableException.class, HttpStatus.BAD_REQUEST,
            ConversionNotSupportedException.class, HttpStatus.INTERNAL_SERVER_ERROR,
            HttpMessageNotWritableException.class, HttpStatus.INTERNAL_SERVER_ERROR,
            MethodValidationException.class, HttpStatus.INTERNAL_SERVER_ERROR);

    private final Map<Class<?>, HttpStatusCode> configured;
    private final Map<Class<?>, Optional<Status>> known = new ConcurrentHashMap<>();

    Statuses(Map<Class<?>, HttpStatusCode> configured) {
        this.configured = Map.copyOf(configured);
    }

    @Nullable
    Status of(Class<?> type) {
        return known.computeIfAbsent(type, this::find).orElse(null);
    }

    private Optional<Status> find(Class<?> exception) {
        for (Class<?> type = exception; type != null; type = type.getSuperclass()) {
            ResponseStatus annotation = annotationOn(type);
            if (annotation != null) {
                return Optional.of(new Status(annotation.code(), annotation.reason(), true));
            }
            HttpStatusCode code = configured.getOrDefault(
                    type, Refusals.isRefusal(type) ? HttpStatus.SERVICE_UNAVAILABLE : BUILT_IN.get(type));
            if (code != null) {
                return Optional.of(new Status(code, "", false));
            }
        }
        return Optional.empty();
    }

    private static @Nullable ResponseStatus annotationOn(Class<?> type) {
        MergedAnnotation<ResponseStatus> own = MergedAnnotations.from(type).get(ResponseStatus.class);
        if (own.isPresent()) {
            return own.synthesize();
        }
        return Arrays.stream(type.getInterfaces())
                .map(implemented -> AnnotatedElementUtils.findMergedAnnotation(implemented, ResponseStatus.class))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    record Status(HttpStatusCode code, String reason, boolean annotated) {}
}
