package dev.fpspring.twin;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;

/** A handler's return type as its plain twin would declare it. The method and its annotations stay the real ones. */
final class PlainReturnType extends MethodParameter {

    private final MethodParameter original;
    private final Class<?> type;
    private final Type genericType;

    PlainReturnType(MethodParameter original, Class<?> type, Type genericType) {
        super(original);
        this.original = original;
        this.type = type;
        this.genericType = genericType;
    }

    @Override
    public Class<?> getParameterType() {
        return type;
    }

    @Override
    public Type getGenericParameterType() {
        return genericType;
    }

    @Override
    public Class<?> getContainingClass() {
        return original.getContainingClass();
    }

    @Override
    public <A extends Annotation> @Nullable A getMethodAnnotation(Class<A> annotationType) {
        return original.getMethodAnnotation(annotationType);
    }

    @Override
    public <A extends Annotation> boolean hasMethodAnnotation(Class<A> annotationType) {
        return original.hasMethodAnnotation(annotationType);
    }

    @Override
    public MethodParameter clone() {
        return new PlainReturnType(this, type, genericType);
    }
}
