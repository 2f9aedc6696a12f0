package dev.fpspring.web.problem;

import dev.fpspring.Internal;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;

/** The names under which a request carries the arguments of a handler. */
@Internal
public final class RequestNames {

    private static final List<Class<? extends Annotation>> NAMED_SOURCES = List.of(
            RequestParam.class,
            PathVariable.class,
            RequestHeader.class,
            CookieValue.class,
            MatrixVariable.class,
            RequestPart.class);

    private RequestNames() {}

    /** Null unless an annotation binds the parameter to something with a name. */
    public static @Nullable String of(MethodParameter parameter) {
        MergedAnnotations annotations = MergedAnnotations.from(parameter.getParameterAnnotations());
        for (Class<? extends Annotation> source : NAMED_SOURCES) {
            MergedAnnotation<?> annotation = annotations.get(source);
            if (annotation.isPresent()) {
                String name = annotation.getString("name");
                return name.isEmpty() ? parameter.getParameter().getName() : name;
            }
        }
        return null;
    }

    /**
     * The name of the part that is being read, or null for a whole body.
     *
     * @param parameter null where Spring shows a reader only the type inside an {@code Optional} or a {@code Mono}
     */
    public static @Nullable String ofPart(@Nullable MethodParameter parameter, HttpHeaders headers) {
        if (parameter != null) {
            return of(parameter);
        }
        try {
            ContentDisposition disposition = headers.getContentDisposition();
            return disposition.isFormData() ? disposition.getName() : null;
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }
}
