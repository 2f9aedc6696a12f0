package dev.fpspring.boot.context;

import static java.util.Objects.requireNonNull;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/** A record's component or an interface's method, dressed as a constructor parameter for Spring. */
final class Member {

    private final String name;
    private final MethodParameter parameter;

    private Member(String name, MethodParameter parameter, ResolvableType context) {
        this.name = name;
        this.parameter = parameter;
        ResolvableType owner = context.as(parameter.getDeclaringClass());
        if (owner.hasGenerics() && owner.hasResolvableGenerics()) {
            Type declared = parameter.getGenericParameterType();
            Type actual = Generics.substitute(ResolvableType.forType(declared, owner));
            if (!actual.equals(declared)) {
                preset("genericParameterType", actual);
                preset("parameterType", ResolvableType.forType(actual).toClass());
            }
        }
    }

    static Member of(RecordComponent component, Constructor<?> constructor, int index, ResolvableType context) {
        return new Member(component.getName(), new MethodParameter(constructor, index), context);
    }

    static Member of(Method method, ResolvableType context) {
        Member member = new Member(
                method.getName(), new MethodParameter(method, -1).withContainingClass(context.toClass()), context);
        if (method.getAnnotations().length > 0) {
            member.preset("parameterAnnotations", method.getAnnotations());
        }
        return member;
    }

    /**
     * For a collection or a provider Spring works on a plain copy of the parameter, which keeps its fields and loses any
     * override. So a qualifier on a method, or a context's type argument, arrives only through those fields.
     */
    private void preset(String fieldName, Object value) {
        Field field = requireNonNull(
                ReflectionUtils.findField(MethodParameter.class, fieldName),
                () -> "This version of Spring has no MethodParameter." + fieldName + ". Upgrade fp-spring.");
        ReflectionUtils.makeAccessible(field);
        ReflectionUtils.setField(field, parameter, value);
    }

    String name() {
        return name;
    }

    ResolvableType type() {
        return ResolvableType.forMethodParameter(parameter);
    }

    <A extends Annotation> @Nullable A annotation(Class<A> type) {
        return parameter.getParameterAnnotation(type);
    }

    /** For the member itself. */
    DependencyDescriptor descriptor() {
        return new Descriptor(new DependencyDescriptor(parameter, true), name);
    }

    /** For what an {@code Optional} or a collection holds. It is not required. */
    static DependencyDescriptor elementOf(DependencyDescriptor container) {
        DependencyDescriptor element = new DependencyDescriptor(
                requireNonNull(container.getMethodParameter()).nested(), false);
        return new Descriptor(element, container.getDependencyName());
    }

    /** Has the member's name, which a method lacks, and a constructor without {@code -parameters} too. */
    static class Descriptor extends DependencyDescriptor {

        private static final long serialVersionUID = 1L;

        private final @Nullable String name;

        Descriptor(DependencyDescriptor original, @Nullable String name) {
            super(original);
            this.name = name;
        }

        @Override
        public @Nullable String getDependencyName() {
            return name;
        }
    }
}
