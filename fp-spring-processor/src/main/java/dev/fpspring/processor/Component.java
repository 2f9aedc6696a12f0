package dev.fpspring.processor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A component of a record. */
record Component(String name, TypeMirror type, boolean nullable) {

    /** Read from the fields: they get every annotation of a component, even where the accessor is written out. */
    static List<Component> allOf(TypeElement record) {
        Map<String, Element> fields = new HashMap<>();
        ElementFilter.fieldsIn(record.getEnclosedElements())
                .forEach(field -> fields.put(field.getSimpleName().toString(), field));
        return record.getRecordComponents().stream()
                .map(component -> {
                    String name = component.getSimpleName().toString();
                    Element field = fields.getOrDefault(name, component);
                    boolean nullable = Stream.<AnnotatedConstruct>of(
                                    field.asType(), field, component, component.getAccessor())
                            .anyMatch(place -> TypeNames.isAnnotated(place, "Nullable"));
                    return new Component(
                            name,
                            field.asType(),
                            nullable && !field.asType().getKind().isPrimitive());
                })
                .toList();
    }

    /** The type argument, if this is an {@code Optional} whose value can be both read and written. */
    @Nullable
    TypeMirror optionalValue() {
        if (type.getKind() != TypeKind.DECLARED) {
            return null;
        }
        DeclaredType declared = (DeclaredType) type;
        if (!((TypeElement) declared.asElement()).getQualifiedName().contentEquals("java.util.Optional")
                || declared.getTypeArguments().isEmpty()) {
            return null;
        }
        TypeMirror value = declared.getTypeArguments().get(0);
        return value.getKind() == TypeKind.WILDCARD && ((WildcardType) value).getSuperBound() != null ? null : value;
    }
}
