package dev.fpspring.web.problem;

import dev.fpspring.data.Violation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.stereotype.Controller;
import org.springframework.util.ReflectionUtils;

/** The failure of a {@code @Validated} controller's proxy. The same exception from a service is the server's fault. */
final class ConstraintViolations {

    private ConstraintViolations() {}

    static boolean isAboutHandlerArguments(Throwable failure) {
        return failure instanceof ConstraintViolationException invalid
                && invalid.getConstraintViolations() != null
                && !invalid.getConstraintViolations().isEmpty()
                && invalid.getConstraintViolations().stream().allMatch(ConstraintViolations::isAboutHandlerArgument);
    }

    static List<Violation> of(Throwable failure, Pointers pointers) {
        return ((ConstraintViolationException) failure)
                .getConstraintViolations().stream()
                        .map(violation -> new Violation(
                                pointer(violation, pointers),
                                violation
                                        .getConstraintDescriptor()
                                        .getAnnotation()
                                        .annotationType()
                                        .getSimpleName(),
                                violation.getMessage(),
                                null))
                        .toList();
    }

    private static boolean isAboutHandlerArgument(ConstraintViolation<?> violation) {
        return violation.getExecutableParameters() != null
                && AnnotatedElementUtils.hasAnnotation(violation.getRootBeanClass(), Controller.class);
    }

    private static String pointer(ConstraintViolation<?> violation, Pointers pointers) {
        MethodParameter parameter = null;
        Method method = null;
        StringBuilder path = new StringBuilder();
        for (Path.Node node : violation.getPropertyPath()) {
            if (node.isInIterable()) {
                Object position = node.getIndex() != null ? node.getIndex() : node.getKey();
                path.append('[').append(Objects.toString(position, "")).append(']');
            }
            if (node.getKind() == ElementKind.METHOD) {
                Class<?>[] types =
                        node.as(Path.MethodNode.class).getParameterTypes().toArray(Class<?>[]::new);
                method = ReflectionUtils.findMethod(violation.getRootBeanClass(), node.getName(), types);
            } else if (node.getKind() == ElementKind.PARAMETER && method != null) {
                int index = node.as(Path.ParameterNode.class).getParameterIndex();
                parameter = new AnnotatedMethod(method).getMethodParameters()[index];
            } else if (node.getKind() == ElementKind.PROPERTY) {
                path.append('.').append(node.getName());
            }
        }
        return parameter == null ? "" : pointers.of(parameter, path.toString());
    }
}
