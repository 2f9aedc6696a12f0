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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A prism for each direct case of a sealed type. */
final class SealedOptics {

    private static final ClassName PRISM = ClassName.get(OpticsClass.OPTICS, "Prism");

    private final TypeElement sealed;
    private final OpticsClass target;
    private final TypeNames types;

    SealedOptics(TypeElement sealed, OpticsClass target) {
        this.sealed = sealed;
        this.target = target;
        this.types = target.types();
    }

    void addAll() {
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
        target.add(
                target.reserve(lowerCamel(name)),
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
