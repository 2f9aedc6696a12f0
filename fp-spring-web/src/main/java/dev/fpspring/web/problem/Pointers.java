package dev.fpspring.web.problem;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.data.Validation;
import dev.fpspring.twin.Carriers;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;

/** Turns a property path, such as {@code lines[1].quantity}, into a JSON Pointer. */
@Internal
public class Pointers {

    private static final Pattern SEGMENT = Pattern.compile("\\[([^\\]]*)\\]|([^.\\[]+)");

    /** Pointers with the names of the Java properties. */
    public Pointers() {}

    /**
     * A path into a body or a model attribute starts at its root. Any other argument is one field with the name that
     * the request gives it.
     */
    final String of(@Nullable MethodParameter parameter, String propertyPath) {
        List<String> segments = split(propertyPath);
        if (parameter == null) {
            return join(segments);
        }
        if (parameter.hasParameterAnnotation(RequestBody.class)) {
            return inBody(parameter, propertyPath);
        }
        if (parameter.hasParameterAnnotation(RequestPart.class)) {
            return join(List.of(requireNonNull(RequestNames.of(parameter)))) + inBody(parameter, propertyPath);
        }
        String name = nameOf(parameter, propertyPath.isEmpty() || propertyPath.startsWith("["));
        if (name != null) {
            segments.add(0, name);
        }
        return join(segments);
    }

    /** From the root of the body or the part that {@code parameter} is read from. */
    final String inBody(MethodParameter parameter, String propertyPath) {
        return join(asSent(bodyType(parameter), split(propertyPath)));
    }

    private static Type bodyType(MethodParameter parameter) {
        ResolvableType type = ResolvableType.forMethodParameter(parameter);
        boolean inside = type.toClass() == Validation.class || Carriers.KNOWN.isLaterValue(type.toClass());
        return GenericTypeResolver.resolveType(
                (inside ? type.getGeneric() : type).getType(), parameter.getContainingClass());
    }

    private static @Nullable String nameOf(MethodParameter parameter, boolean isOneValue) {
        String named = RequestNames.of(parameter);
        if (named != null) {
            return named;
        }
        Class<?> type = parameter.getParameterType();
        boolean isParameter =
                isOneValue && (BeanUtils.isSimpleProperty(type) || Collection.class.isAssignableFrom(type));
        return isParameter ? parameter.getParameter().getName() : null;
    }

    private static List<String> split(String propertyPath) {
        List<String> segments = new ArrayList<>();
        Matcher matcher = SEGMENT.matcher(propertyPath);
        while (matcher.find()) {
            String segment = matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
            if (segment.isEmpty()) {
                // An element of a set has no index, so the set is as near as a pointer gets.
                break;
            }
            segments.add(segment);
        }
        return segments;
    }

    /** The segments under the names that a client sends. */
    List<String> asSent(Type body, List<String> segments) {
        return segments;
    }

    static String join(List<String> segments) {
        return segments.stream()
                .map(segment -> "/" + segment.replace("~", "~0").replace("/", "~1"))
                .collect(Collectors.joining());
    }
}
