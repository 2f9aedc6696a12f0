package dev.fpspring.boot.context;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;

/** Replaces type variables with what they stand for. */
final class Generics {

    /** Ends the descent into a bound such as {@code T extends Comparable<T>}. */
    private static final int MAX_DEPTH = 8;

    private Generics() {}

    static Type substitute(ResolvableType type) {
        return substitute(type, MAX_DEPTH);
    }

    private static Type substitute(ResolvableType type, int depth) {
        Class<?> raw = type.resolve();
        Type declared = type.getType();
        if (raw == null || !hasVariable(declared)) {
            return declared;
        }
        if (!type.hasGenerics() || depth == 0) {
            return raw;
        }
        ResolvableType[] arguments = Arrays.stream(type.getGenerics())
                .map(argument -> ResolvableType.forType(substitute(argument, depth - 1)))
                .toArray(ResolvableType[]::new);
        return ResolvableType.forClassWithGenerics(raw, arguments).getType();
    }

    static boolean hasVariable(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Arrays.stream(generic.getActualTypeArguments()).anyMatch(Generics::hasVariable);
        }
        if (type instanceof WildcardType wildcard) {
            return Stream.of(wildcard.getLowerBounds(), wildcard.getUpperBounds())
                    .flatMap(Arrays::stream)
                    .anyMatch(Generics::hasVariable);
        }
        if (type instanceof GenericArrayType array) {
            return hasVariable(array.getGenericComponentType());
        }
        return !(type instanceof Class<?>);
    }
}
