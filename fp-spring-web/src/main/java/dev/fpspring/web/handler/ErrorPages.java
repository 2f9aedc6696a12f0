package dev.fpspring.web.handler;

import dev.fpspring.Internal;
import dev.fpspring.twin.Carriers;
import dev.fpspring.twin.WrappedType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.method.HandlerMethod;

/** Tells the requests whose failure is the application's error page, and not a problem: a browser's, for a view. */
@Internal
public final class ErrorPages {

    private ErrorPages() {}

    /** {@code accept} holds the values of the request's Accept header. */
    public static boolean isWanted(@Nullable Object handler, List<String> accept) {
        return handler instanceof HandlerMethod method && givesView(method) && prefersHtml(accept);
    }

    private static boolean givesView(HandlerMethod handler) {
        ResolvableType plain = WrappedType.of(handler.getMethod(), handler.getBeanType())
                .map(WrappedType::plainType)
                .orElseGet(() -> ResolvableType.forMethodParameter(handler.getReturnType()));
        Class<?> type = (Carriers.KNOWN.isLaterValue(plain.toClass()) ? plain.getGeneric() : plain).toClass();
        return !handler.hasMethodAnnotation(ResponseBody.class)
                && !AnnotatedElementUtils.hasAnnotation(handler.getBeanType(), ResponseBody.class)
                && Stream.of(HttpEntity.class, ProblemDetail.class, ErrorResponse.class)
                        .noneMatch(body -> body.isAssignableFrom(type));
    }

    private static boolean prefersHtml(List<String> accept) {
        try {
            List<MediaType> types = MediaType.parseMediaTypes(accept);
            double best =
                    types.stream().mapToDouble(MediaType::getQualityValue).max().orElse(0);
            return best > 0
                    && types.stream()
                            .anyMatch(type ->
                                    type.equalsTypeAndSubtype(MediaType.TEXT_HTML) && type.getQualityValue() == best);
        } catch (InvalidMediaTypeException malformed) {
            return false;
        }
    }
}
