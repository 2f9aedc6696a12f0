package dev.fpspring.boot.check;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;

/** Bean Validation picks validators and value extractors by a method's declared return type, which is the wrapper. */
final class ReturnConstraints {

    private static final Set<String> FOR_ANY_TYPE = Set.of("NotNull", "Null", "ParameterScriptAssert");

    private ReturnConstraints() {}

    static boolean needDeclaredType(Method method) {
        return Arrays.stream(method.getDeclaredAnnotations())
                        .map(Annotation::annotationType)
                        .anyMatch(type -> isBuiltIn(type) && !FOR_ANY_TYPE.contains(type.getSimpleName()))
                || hasConstrainedArgument(method.getAnnotatedReturnType());
    }

    private static boolean hasConstrainedArgument(AnnotatedType type) {
        return type instanceof AnnotatedParameterizedType generic
                && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                        .anyMatch(argument -> isConstrained(argument) || hasConstrainedArgument(argument));
    }

    private static boolean isConstrained(AnnotatedType type) {
        return Arrays.stream(type.getAnnotations())
                .map(Annotation::annotationType)
                .anyMatch(annotation ->
                        isBuiltIn(annotation) || annotation.getName().equals("jakarta.validation.Valid"));
    }

    private static boolean isBuiltIn(Class<?> annotation) {
        return annotation.getName().startsWith("jakarta.validation.constraints.")
                || annotation.getName().startsWith("org.hibernate.validator.constraints.");
    }
}
