package dev.fpspring.processor;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Spells types for a generated class, and notes the warnings that they would cause there. JavaPoet's own conversion drops
 * {@code @Nullable}, and cannot rename a type variable.
 */
final class TypeNames {

    static final String JSPECIFY = "org.jspecify.annotations";

    private static final List<AnnotationSpec> NULLABLE =
            List.of(AnnotationSpec.builder(ClassName.get(JSPECIFY, "Nullable")).build());

    private final String packageName;
    private final boolean exported;
    private final Elements elements;
    private final Set<String> warnings = new TreeSet<>();

    TypeNames(String packageName, boolean exported, Elements elements) {
        this.packageName = packageName;
        this.exported = exported;
        this.elements = elements;
    }

    /** By simple name, because many libraries have a {@code Nullable}. */
    static boolean isAnnotated(AnnotatedConstruct subject, String simpleName) {
        return subject.getAnnotationMirrors().stream()
                .anyMatch(annotation -> annotation
                        .getAnnotationType()
                        .asElement()
                        .getSimpleName()
                        .contentEquals(simpleName));
    }

    static TypeName nullable(TypeName type) {
        return type.withoutAnnotations().annotated(NULLABLE);
    }

    Set<String> warnings() {
        return warnings;
    }

    TypeName of(TypeMirror type) {
        return of(type, Map.of());
    }

    /** With the type variables in {@code replaced} spelled otherwise. */
    TypeName of(TypeMirror type, Map<Element, TypeName> replaced) {
        TypeName name = switch (type.getKind()) {
            case ERROR -> throw new Unresolved(type);
            case DECLARED -> declared((DeclaredType) type, replaced);
            case ARRAY -> ArrayTypeName.of(of(((ArrayType) type).getComponentType(), replaced));
            case WILDCARD -> wildcard((WildcardType) type, replaced);
            case TYPEVAR -> variable(((TypeVariable) type).asElement(), replaced);
            default -> TypeName.get(type);
        };
        return isAnnotated(type, "Nullable") && !name.isPrimitive() ? nullable(name) : name;
    }

    /** The declaration of a type variable, with its bounds. */
    TypeVariableName declare(TypeParameterElement parameter, Map<Element, TypeName> replaced) {
        return TypeVariableName.get(
                variable(parameter, replaced).toString(),
                parameter.getBounds().stream().map(bound -> of(bound, replaced)).toArray(TypeName[]::new));
    }

    /** The raw name of a class that the generated code must be able to see. */
    ClassName of(TypeElement type) {
        ClassName name = ClassName.get(type);
        for (Element outer = type; outer instanceof TypeElement; outer = outer.getEnclosingElement()) {
            noteDeprecation(outer);
            if (outer.getModifiers().contains(Modifier.PUBLIC)) {
                continue;
            }
            if (outer.getModifiers().contains(Modifier.PRIVATE)
                    || !name.packageName().equals(packageName)) {
                throw new Misuse("@Optics generates a class in this package, which cannot see " + outer
                        + ". Make that type visible to the package.");
            }
            if (exported) {
                warnings.add("exports");
            }
        }
        return name;
    }

    void noteDeprecation(Element element) {
        if (elements.isDeprecated(element)) {
            warnings.addAll(List.of("deprecation", "removal"));
        }
    }

    /** The type variables that {@code type} mentions. */
    static Set<Element> variablesIn(@Nullable TypeMirror type) {
        Set<Element> found = new LinkedHashSet<>();
        if (type == null) {
            return found;
        }
        switch (type.getKind()) {
            case TYPEVAR -> found.add(((TypeVariable) type).asElement());
            case ARRAY -> found.addAll(variablesIn(((ArrayType) type).getComponentType()));
            case WILDCARD -> {
                found.addAll(variablesIn(((WildcardType) type).getExtendsBound()));
                found.addAll(variablesIn(((WildcardType) type).getSuperBound()));
            }
            case DECLARED -> {
                found.addAll(variablesIn(((DeclaredType) type).getEnclosingType()));
                ((DeclaredType) type).getTypeArguments().forEach(argument -> found.addAll(variablesIn(argument)));
            }
            default -> {}
        }
        return found;
    }

    private TypeName declared(DeclaredType type, Map<Element, TypeName> replaced) {
        TypeElement element = (TypeElement) type.asElement();
        ClassName raw = of(element);
        List<TypeName> arguments = type.getTypeArguments().stream()
                .map(argument -> of(argument, replaced))
                .toList();
        if (arguments.size() < element.getTypeParameters().size()) {
            warnings.addAll(List.of("rawtypes", "unchecked"));
        }
        if (type.getEnclosingType().getKind() == TypeKind.DECLARED
                && of(type.getEnclosingType(), replaced) instanceof ParameterizedTypeName outer) {
            return outer.nestedClass(raw.simpleName(), arguments);
        }
        return arguments.isEmpty() ? raw : ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
    }

    private TypeName wildcard(WildcardType type, Map<Element, TypeName> replaced) {
        if (type.getSuperBound() != null) {
            return WildcardTypeName.supertypeOf(of(type.getSuperBound(), replaced));
        }
        return WildcardTypeName.subtypeOf(
                type.getExtendsBound() == null ? ClassName.OBJECT : of(type.getExtendsBound(), replaced));
    }

    private static TypeName variable(Element parameter, Map<Element, TypeName> replaced) {
        return replaced.getOrDefault(
                parameter, TypeVariableName.get(parameter.getSimpleName().toString()));
    }
}
