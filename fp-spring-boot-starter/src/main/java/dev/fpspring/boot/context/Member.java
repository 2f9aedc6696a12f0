package dev.fpspring.boot.context;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;

/**
 * A record's component or an interface's method, dressed as a constructor parameter for Spring.
 *
 * <p>For what an {@code Optional}, a collection or a provider holds, Spring makes a plain copy of a descriptor, and
 * that would lose a method's annotations and a context's type arguments. So those use {@link #element()}.
 */
@SuppressWarnings("serial") // It is never serialized.
class Member extends DependencyDescriptor {

    private final String name;
    private final ResolvableType type;
    private final Annotation[] annotations;
    private final boolean optional;

    private Member(
            MethodParameter parameter, String name, ResolvableType type, Annotation[] annotations, boolean optional) {
        super(parameter, true);
        this.name = name;
        this.type = type;
        this.annotations = annotations;
        this.optional = optional;
    }

    Member(Member original) {
        this(original, original.type, original.optional);
    }

    private Member(Member original, ResolvableType type, boolean optional) {
        this(original.obtainMethodParameter(), original.name, type, original.annotations, optional);
    }

    static Member of(RecordComponent component, Constructor<?> constructor, int index, ResolvableType context) {
        MethodParameter parameter = new MethodParameter(constructor, index);
        return new Member(
                parameter,
                component.getName(),
                ResolvableType.forType(component.getGenericType(), context),
                parameter.getParameterAnnotations(),
                false);
    }

    static Member of(Method method, ResolvableType context) {
        return new Member(
                new MethodParameter(method, -1).withContainingClass(context.toClass()),
                method.getName(),
                ResolvableType.forType(method.getGenericReturnType(), context.as(method.getDeclaringClass())),
                method.getAnnotations(),
                false);
    }

    /** What this container holds, under the same name and annotations. It is not required. */
    Member element() {
        ResolvableType element =
                type.isArray() ? type.getComponentType() : type.getGeneric(type.toClass() == Map.class ? 1 : 0);
        return new Member(this, element, true);
    }

    /** Whether a plain copy says all that this does. */
    boolean survivesCopying() {
        MethodParameter parameter = obtainMethodParameter();
        return !Generics.hasVariable(parameter.getGenericParameterType())
                && annotations.length == parameter.getParameterAnnotations().length;
    }

    @Override
    public String getDependencyName() {
        return name;
    }

    @Override
    public ResolvableType getResolvableType() {
        return type;
    }

    @Override
    public Class<?> getDependencyType() {
        return type.toClass();
    }

    @Override
    public TypeDescriptor getTypeDescriptor() {
        return new TypeDescriptor(type, getDependencyType(), annotations);
    }

    @Override
    public Annotation[] getAnnotations() {
        return annotations;
    }

    @Override
    public <A extends Annotation> @Nullable A getAnnotation(Class<A> annotationType) {
        return Arrays.stream(annotations)
                .filter(annotationType::isInstance)
                .map(annotationType::cast)
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean isRequired() {
        return !optional && super.isRequired();
    }

    @Override
    public Member forFallbackMatch() {
        return new Member(this) {
            @Override
            public boolean fallbackMatchAllowed() {
                return true;
            }
        };
    }
}
