package dev.fpspring.processor;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The generic types that generated code can look into. What they hold is their last type argument. */
enum Container {
    LIST("java.util.List"),
    MAP("java.util.Map"),
    OPTIONAL("java.util.Optional"),
    NON_EMPTY_LIST("dev.fpspring.data.NonEmptyList");

    private final String name;

    Container(String name) {
        this.name = name;
    }

    static @Nullable Container of(TypeMirror type) {
        if (type.getKind() != TypeKind.DECLARED || !isExact((DeclaredType) type)) {
            return null;
        }
        TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
        return Stream.of(values())
                .filter(each -> element.getQualifiedName().contentEquals(each.name))
                .findFirst()
                .orElse(null);
    }

    /** Neither raw nor with a wildcard, so that its parts can be both read and written. */
    static boolean isExact(DeclaredType type) {
        return type.getTypeArguments().size()
                        == ((TypeElement) type.asElement()).getTypeParameters().size()
                && type.getTypeArguments().stream().noneMatch(argument -> argument.getKind() == TypeKind.WILDCARD);
    }

    static TypeMirror contentOf(TypeMirror container) {
        List<? extends TypeMirror> arguments = ((DeclaredType) container).getTypeArguments();
        return arguments.get(arguments.size() - 1);
    }

    static TypeMirror keyOf(TypeMirror map) {
        return ((DeclaredType) map).getTypeArguments().get(0);
    }
}
