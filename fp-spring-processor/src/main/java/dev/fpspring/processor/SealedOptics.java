package dev.fpspring.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** A prism for each direct case of a sealed type. */
final class SealedOptics {

    private static final ClassName PRISM = ClassName.get(OpticsClass.OPTICS, "Prism");

    private final TypeElement sealed;
    private final OpticsClass target;
    private final TypeNames types;
    private final Types mirrors;
    private final List<PathClasses.Part> parts = new ArrayList<>();

    SealedOptics(TypeElement sealed, OpticsClass target, Types mirrors) {
        this.mirrors = mirrors;
        this.sealed = sealed;
        this.target = target;
        this.types = target.types();
    }

    /** Gives the parts that a path can go on to. */
    List<PathClasses.Part> addAll() {
        List<TypeElement> cases = sealed.getPermittedSubclasses().stream()
                .map(SealedOptics::elementOf)
                .toList();
        for (TypeElement subtype : cases) {
            boolean unique = cases.stream()
                            .filter(other -> other.getSimpleName().contentEquals(subtype.getSimpleName()))
                            .count()
                    == 1;
            addPrism(
                    subtype,
                    unique
                            ? subtype.getSimpleName().toString()
                            : String.join("", types.of(subtype).simpleNames()));
        }
        return parts;
    }

    private void addPrism(TypeElement subtype, String name) {
        TypeMirror parent = Stream.concat(Stream.of(subtype.getSuperclass()), subtype.getInterfaces().stream())
                .filter(type ->
                        type.getKind() == TypeKind.DECLARED && elementOf(type).equals(sealed))
                .findFirst()
                .orElseThrow(() -> new Misuse(subtype + " is permitted, but does not extend " + sealed + "."));
        // A variable of the case that the sealed type does not fix is unknown, so it becomes a wildcard.
        Set<Element> known = new LinkedHashSet<>();
        addWithBounds(parent, known);
        Map<Element, TypeName> unknown = new HashMap<>();
        List<TypeVariableName> variables = new ArrayList<>();
        for (Element variable : TypeNames.variablesIn(subtype.asType())) {
            if (known.contains(variable)) {
                variables.add(types.declare((TypeParameterElement) variable, Map.of()));
                types.warnings().add("unchecked");
            } else {
                unknown.put(variable, WildcardTypeName.subtypeOf(Object.class));
            }
        }
        TypeName focus = types.of(subtype.asType(), unknown);
        String method = target.reserve(lowerCamel(name));
        target.add(
                method,
                "Focuses on the case {@code " + name + "}.",
                variables,
                ParameterizedTypeName.get(PRISM, types.of(parent), focus),
                OpticsClass.of(
                        PRISM,
                        sealed.getSimpleName() + "[" + name + "]",
                        CodeBlock.of(
                                "source -> source instanceof $1T ? $2T.of(($3T) source) : $2T.empty()",
                                types.of(subtype),
                                Optional.class,
                                focus),
                        CodeBlock.of("value -> value")));
        addPart(method, subtype, (DeclaredType) parent, known);
    }

    /** A path has any type arguments, so it leaves out a case that exists only for some, such as {@code Count extends Expr<Integer>}. */
    private void addPart(String method, TypeElement subtype, DeclaredType parent, Set<Element> known) {
        Map<Element, TypeMirror> outer = new HashMap<>();
        Map<Element, TypeName> renamed = new HashMap<>();
        for (int i = 0; i < parent.getTypeArguments().size(); i++) {
            TypeMirror argument = parent.getTypeArguments().get(i);
            if (argument.getKind() == TypeKind.TYPEVAR) {
                outer.put(
                        mirrors.asElement(argument),
                        sealed.getTypeParameters().get(i).asType());
                renamed.put(
                        mirrors.asElement(argument),
                        types.of(sealed.getTypeParameters().get(i).asType()));
            }
        }
        boolean sameBounds = outer.entrySet().stream()
                .allMatch(each ->
                        bounds(each.getKey(), renamed).equals(bounds(mirrors.asElement(each.getValue()), Map.of())));
        if (outer.size() != sealed.getTypeParameters().size()
                || !outer.keySet().equals(known)
                || !sameBounds
                || !TypeNames.variablesIn(((DeclaredType) subtype.asType()).getEnclosingType())
                        .isEmpty()) {
            return;
        }
        TypeMirror[] arguments = subtype.getTypeParameters().stream()
                .map(parameter -> outer.getOrDefault(parameter, mirrors.getWildcardType(null, null)))
                .toArray(TypeMirror[]::new);
        parts.add(new PathClasses.Part(
                method,
                subtype.getTypeParameters().stream()
                        .map(renamed::get)
                        .filter(Objects::nonNull)
                        .toList(),
                PathKind.AFFINE,
                mirrors.getDeclaredType(subtype, arguments),
                false));
    }

    private List<TypeName> bounds(Element variable, Map<Element, TypeName> renamed) {
        return ((TypeParameterElement) variable)
                .getBounds().stream()
                        .map(bound -> types.of(bound, renamed).withoutAnnotations())
                        .filter(bound -> !bound.equals(ClassName.OBJECT))
                        .toList();
    }

    private static void addWithBounds(TypeMirror type, Set<Element> known) {
        for (Element variable : TypeNames.variablesIn(type)) {
            if (known.add(variable)) {
                ((TypeParameterElement) variable).getBounds().forEach(bound -> addWithBounds(bound, known));
            }
        }
    }

    private static TypeElement elementOf(TypeMirror type) {
        if (type.getKind() != TypeKind.DECLARED) {
            throw new Unresolved(type);
        }
        return (TypeElement) ((DeclaredType) type).asElement();
    }

    /** {@code Circle} gives circle, {@code URL} url, and {@code HTTPError} httpError. */
    private static String lowerCamel(String name) {
        int capitals = 0;
        while (capitals < name.length() && Character.isUpperCase(name.charAt(capitals))) {
            capitals++;
        }
        boolean lastStartsWord =
                capitals > 1 && capitals < name.length() && Character.isLowerCase(name.charAt(capitals));
        int end = lastStartsWord ? capitals - 1 : capitals;
        return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
    }
}
