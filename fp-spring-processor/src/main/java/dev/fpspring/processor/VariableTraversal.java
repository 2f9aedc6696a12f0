package dev.fpspring.processor;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The optic that changes a type variable of a record wherever it occurs. */
final class VariableTraversal {

    private static final ClassName POLY_TRAVERSAL = ClassName.get(OpticsClass.OPTICS, "PolyTraversal");

    private final TypeElement record;
    private final TypeParameterElement variable;
    private final OpticsClass target;
    private final TypeNames types;
    private final List<Component> components;
    private final Map<Element, TypeName> changed;
    private final List<TypeVariableName> variables = new ArrayList<>();

    VariableTraversal(
            TypeElement record, TypeParameterElement variable, OpticsClass target, List<Component> components) {
        this.record = record;
        this.variable = variable;
        this.target = target;
        this.types = target.types();
        this.components = components;
        record.getTypeParameters().forEach(parameter -> variables.add(types.declare(parameter, Map.of())));
        NameAllocator names = new NameAllocator();
        variables.forEach(each -> names.newName(each.name()));
        this.changed = Map.of(variable, TypeVariableName.get(names.newName(variable.getSimpleName() + "2")));
        variables.add(types.declare(variable, changed));
    }

    /** It needs a variable that is in several components, each of which can be rebuilt, and in no other's bound. */
    void addIfPossible() {
        if (components.stream().filter(component -> mentions(component.type())).count() < 2
                || !components.stream().map(Component::type).allMatch(this::canRebuild)
                || record.getTypeParameters().stream()
                        .filter(other -> !other.equals(variable))
                        .flatMap(other -> other.getBounds().stream())
                        .anyMatch(this::mentions)) {
            return;
        }
        String method = target.reserve("each" + variable.getSimpleName());
        TypeName after = types.of(record.asType(), changed);
        CodeBlock arguments = components.stream()
                .map(component -> rebuilt(
                        CodeBlock.of("source.$N()", component.name()),
                        component.type(),
                        component.nullable(),
                        method,
                        1))
                .collect(CodeBlock.joining(",$W"));
        target.add(
                method,
                "Focuses on every {@code " + variable.getSimpleName()
                        + "}, in the order of the components, and can change its type.",
                variables,
                ParameterizedTypeName.get(
                        POLY_TRAVERSAL,
                        types.of(record.asType()),
                        after,
                        types.of(variable.asType()),
                        types.of(variable.asType(), changed)),
                CodeBlock.of(
                        "$T.of($S,$W(source, f) -> new $T($L))",
                        POLY_TRAVERSAL,
                        record.getSimpleName() + "[" + variable.getSimpleName() + "]",
                        after,
                        arguments));
    }

    private boolean canRebuild(TypeMirror type) {
        if (!mentions(type) || type.getKind() == TypeKind.TYPEVAR || isSelf(type)) {
            return true;
        }
        Container container = Container.of(type);
        return container != null
                && !(container == Container.MAP && mentions(Container.keyOf(type)))
                && canRebuild(Container.contentOf(type));
    }

    private CodeBlock rebuilt(CodeBlock value, TypeMirror type, boolean nullable, String method, int depth) {
        if (!mentions(type)) {
            return value;
        }
        if (nullable) {
            return CodeBlock.of("$L == null ? null : $L", value, rebuilt(value, type, false, method, depth));
        }
        if (type.getKind() == TypeKind.TYPEVAR) {
            return CodeBlock.of("f.apply($L)", value);
        }
        if (isSelf(type)) {
            return CodeBlock.of(
                    "$T.<$L>$N().modify($L, f)",
                    target.name(),
                    variables.stream().map(TypeVariableName::name).collect(Collectors.joining(", ")),
                    method,
                    value);
        }
        TypeMirror content = Container.contentOf(type);
        TypeName before = types.of(content);
        TypeName after = types.of(content, changed);
        CodeBlock each = CodeBlock.of(
                "part$L -> $L",
                depth,
                rebuilt(
                        CodeBlock.of("part$L", depth),
                        content,
                        TypeNames.isAnnotated(content, "Nullable"),
                        method,
                        depth + 1));
        return switch (requireNonNull(Container.of(type))) {
            case LIST -> CodeBlock.of("$T.<$T, $T>each().modify($L, $L)", POLY_TRAVERSAL, before, after, value, each);
            case MAP ->
                CodeBlock.of(
                        "$T.<$T, $T, $T>values().modify($L, $L)",
                        POLY_TRAVERSAL,
                        types.of(Container.keyOf(type)),
                        before,
                        after,
                        value,
                        each);
            case OPTIONAL, NON_EMPTY_LIST -> CodeBlock.of("$L.<$T>map($L)", value, after, each);
        };
    }

    private boolean isSelf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                && types.of(type).withoutAnnotations().equals(types.of(record.asType()));
    }

    private boolean mentions(TypeMirror type) {
        return TypeNames.variablesIn(type).contains(variable);
    }
}
