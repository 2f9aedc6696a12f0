package dev.fpspring.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/** A lens for each component of a record, an affine where it may be absent, and a poly-lens where its type may change. */
final class RecordOptics {

    private static final ClassName LENS = ClassName.get(OpticsClass.OPTICS, "Lens");
    private static final ClassName POLY_LENS = ClassName.get(OpticsClass.OPTICS, "PolyLens");
    private static final ClassName AFFINE = ClassName.get(OpticsClass.OPTICS, "Affine");
    private static final ClassName PRISM = ClassName.get(OpticsClass.OPTICS, "Prism");

    private final TypeElement record;
    private final OpticsClass target;
    private final TypeNames types;
    private final TypeName source;
    private final List<TypeVariableName> variables;
    private final List<Component> components;

    RecordOptics(TypeElement record, OpticsClass target) {
        this.record = record;
        this.target = target;
        this.types = target.types();
        this.source = types.of(record.asType());
        this.variables = record.getTypeParameters().stream()
                .map(parameter -> types.declare(parameter, Map.of()))
                .toList();
        this.components = Component.allOf(record);
    }

    /** Gives the parts that a path can go on to. */
    List<PathClasses.Part> addAll() {
        if (components.isEmpty()) {
            throw new Misuse("@Optics has nothing to generate, because " + record.getSimpleName()
                    + " has no components. Remove the annotation.");
        }
        record.getEnclosedElements().forEach(types::noteDeprecation);
        // The lenses have the first choice of names.
        components.forEach(component -> target.reserve(component.name()));
        for (Component component : components) {
            addLens(component);
            addAffine(component);
            addPolyLens(component);
        }
        record.getTypeParameters()
                .forEach(variable -> new VariableTraversal(record, variable, target, components).addIfPossible());
        return components.stream()
                .map(component -> new PathClasses.Part(
                        component.name(), variables, PathKind.LENS, component.type(), component.nullable()))
                .toList();
    }

    private void addLens(Component component) {
        target.add(
                component.name(),
                "Focuses on {@code " + component.name() + "}.",
                variables,
                ParameterizedTypeName.get(LENS, source, focus(component, Map.of())),
                lens(LENS, component));
    }

    private void addAffine(Component component) {
        TypeMirror inOptional = component.optionalValue();
        if (inOptional == null && !component.nullable()) {
            return;
        }
        CodeBlock.Builder optic = CodeBlock.builder().add("$N()", component.name());
        if (!variables.isEmpty()) {
            optic = CodeBlock.builder()
                    .add(
                            "$T.<$L>$N()",
                            target.name(),
                            variables.stream().map(TypeVariableName::name).collect(Collectors.joining(", ")),
                            component.name());
        }
        if (component.nullable()) {
            optic.add(".andThen($T.nonNull())", PRISM);
        }
        TypeName focus = types.of(inOptional == null ? component.type() : inOptional);
        if (focus instanceof WildcardTypeName wildcard) {
            focus = wildcard.upperBounds().get(0);
            optic.add(
                    ".andThen($L)",
                    OpticsClass.of(
                            PRISM,
                            "[present]",
                            CodeBlock.of("source -> source.map(value -> value)"),
                            CodeBlock.of("value -> $T.of(value)", Optional.class)));
        } else if (inOptional != null) {
            optic.add(".andThen($T.present())", PRISM);
        }
        target.add(
                target.reserve(component.name() + "IfPresent"),
                "Focuses on the value of {@code " + component.name() + "}, if there is one.",
                variables,
                ParameterizedTypeName.get(AFFINE, source, focus.withoutAnnotations()),
                optic.build());
    }

    private void addPolyLens(Component component) {
        NameAllocator names = new NameAllocator();
        variables.forEach(variable -> names.newName(variable.name()));
        Map<Element, TypeName> changed = new LinkedHashMap<>();
        for (Element variable : changeableBy(component)) {
            changed.put(variable, TypeVariableName.get(names.newName(variable.getSimpleName() + "2")));
        }
        if (changed.isEmpty()) {
            return;
        }
        List<TypeVariableName> all = new ArrayList<>(variables);
        changed.keySet().forEach(variable -> all.add(types.declare((TypeParameterElement) variable, changed)));
        target.add(
                target.reserve(component.name() + "Poly"),
                "Focuses on {@code " + component.name() + "}, and can change its type.",
                all,
                ParameterizedTypeName.get(
                        POLY_LENS,
                        source,
                        types.of(record.asType(), changed),
                        focus(component, Map.of()),
                        focus(component, changed)),
                lens(POLY_LENS, component));
    }

    /** The type variables that neither another component nor another variable's bound mentions. */
    private Set<Element> changeableBy(Component component) {
        Set<Element> free = TypeNames.variablesIn(component.type());
        components.stream()
                .filter(other -> !other.equals(component))
                .forEach(other -> free.removeAll(TypeNames.variablesIn(other.type())));
        for (TypeParameterElement parameter : record.getTypeParameters()) {
            parameter.getBounds().stream()
                    .flatMap(bound -> TypeNames.variablesIn(bound).stream())
                    .filter(mentioned -> !mentioned.equals(parameter))
                    .forEach(free::remove);
        }
        return free;
    }

    private TypeName focus(Component component, Map<Element, TypeName> changed) {
        TypeName type = types.of(component.type(), changed).box();
        return component.nullable() ? TypeNames.nullable(type) : type;
    }

    private CodeBlock lens(ClassName kind, Component component) {
        // Without the cast, a boxed value could select another constructor than the canonical one.
        CodeBlock value = component.type().getKind().isPrimitive()
                ? CodeBlock.of("($T) value", types.of(component.type()))
                : CodeBlock.of("value");
        CodeBlock arguments = components.stream()
                .map(other -> other.equals(component) ? value : CodeBlock.of("source.$N()", other.name()))
                .collect(CodeBlock.joining(",$W"));
        return OpticsClass.of(
                kind,
                record.getSimpleName() + "." + component.name(),
                CodeBlock.of("source -> source.$N()", component.name()),
                CodeBlock.of(
                        "(source, value) -> new $T$L($L)",
                        types.of(record),
                        variables.isEmpty() ? "" : "<>",
                        arguments));
    }
}
