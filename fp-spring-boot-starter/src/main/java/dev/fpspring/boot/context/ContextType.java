package dev.fpspring.boot.context;

import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;

/** The types that a context must have at once: none, one, or the several bounds of a type variable. */
record ContextType(List<Type> bounds) {

    static ContextType of(ResolvableType type) {
        List<ResolvableType> all = boundsOf(type).toList();
        return new ContextType(all.stream()
                .filter(bound -> all.stream().noneMatch(other -> narrows(other.toClass(), bound.toClass())))
                .map(Generics::substitute)
                .distinct()
                .toList());
    }

    private static Stream<ResolvableType> boundsOf(ResolvableType type) {
        if (type.getType() instanceof WildcardType wildcard) {
            Type[] lower = wildcard.getLowerBounds();
            return boundsOf(lower.length > 0 ? lower : wildcard.getUpperBounds(), type);
        }
        if (type.getType() instanceof TypeVariable<?> variable) {
            // Spring resolves a variable that nothing binds to its first bound, and forgets the others.
            List<ResolvableType> declared = boundsOf(variable.getBounds(), type).toList();
            if (!declared.stream().allMatch(bound -> bound.toClass().isAssignableFrom(type.toClass()))) {
                return declared.stream();
            }
        }
        return type.toClass() == Object.class ? Stream.empty() : Stream.of(type);
    }

    private static Stream<ResolvableType> boundsOf(Type[] bounds, ResolvableType owner) {
        return Arrays.stream(bounds).flatMap(bound -> boundsOf(ResolvableType.forType(bound, owner)));
    }

    private static boolean narrows(Class<?> subtype, Class<?> type) {
        return subtype != type && type.isAssignableFrom(subtype);
    }

    List<ResolvableType> types() {
        return bounds.stream().map(ResolvableType::forType).toList();
    }

    /** By hand, because linking a record's generated methods is slow, and these run at every startup. */
    @Override
    public boolean equals(Object other) {
        return other instanceof ContextType type && bounds.equals(type.bounds);
    }

    @Override
    public int hashCode() {
        return bounds.hashCode();
    }

    @Override
    public String toString() {
        return bounds.isEmpty()
                ? Object.class.getName()
                : bounds.stream().map(Type::getTypeName).collect(Collectors.joining(" & "));
    }
}
