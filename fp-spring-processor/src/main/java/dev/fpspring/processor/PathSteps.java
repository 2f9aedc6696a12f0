package dev.fpspring.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The type and the code of a path, from the type that it has reached. */
final class PathSteps {

    private static final ClassName VALUE = ClassName.get(OpticsClass.OPTICS, "ValuePath");
    private static final ClassName PRISM = ClassName.get(OpticsClass.OPTICS, "Prism");

    private final TypeNames types;
    private final Predicate<TypeElement> hasPaths;
    private final TypeName source;

    PathSteps(TypeNames types, Predicate<TypeElement> hasPaths, TypeName source) {
        this.types = types;
        this.hasPaths = hasPaths;
        this.source = source;
    }

    record Step(TypeName type, CodeBlock code) {}

    /** @param depth of the lambdas around it, whose parameters need different names */
    Step to(TypeMirror focus, boolean nullable, PathKind kind, CodeBlock optic, int depth) {
        TypeName plain = types.of(focus).box().withoutAnnotations();
        TypeName name = nullable ? TypeNames.nullable(plain) : plain;
        TypeName opticType = kind.optic(source, name);
        Container container = Container.of(focus);
        if (nullable || container == Container.OPTIONAL) {
            TypeMirror value = nullable ? focus : Container.contentOf(focus);
            CodeBlock inside = CodeBlock.of(
                    "outer$L.andThen($T.<$T>$L())",
                    depth,
                    PRISM,
                    types.of(value).withoutAnnotations(),
                    nullable ? "nonNull" : "present");
            Step present = to(value, false, kind.then(PathKind.AFFINE), inside, depth + 1);
            return made(
                    ParameterizedTypeName.get(VALUE.nestedClass("OfOptional"), source, name, opticType, present.type()),
                    CodeBlock.of("$L,$Wouter$L -> $L", optic, depth, present.code()));
        }
        if (container == Container.LIST || container == Container.MAP) {
            return toElements(focus, kind, opticType, optic, depth);
        }
        if (focus instanceof DeclaredType declared
                && focus.getKind() == TypeKind.DECLARED
                && Container.isExact(declared)
                && hasPaths.test((TypeElement) declared.asElement())) {
            TypeName[] arguments = Stream.concat(
                            Stream.of(source),
                            declared.getTypeArguments().stream().map(types::of))
                    .toArray(TypeName[]::new);
            return made(
                    ParameterizedTypeName.get(
                            kind.classIn(OpticsClass.nameFor((TypeElement) declared.asElement())), arguments),
                    optic);
        }
        return made(ParameterizedTypeName.get(VALUE, source, name, opticType), optic);
    }

    private Step toElements(TypeMirror container, PathKind kind, TypeName opticType, CodeBlock optic, int depth) {
        TypeMirror element = Container.contentOf(container);
        boolean nullable = TypeNames.isAnnotated(element, "Nullable");
        CodeBlock inside = CodeBlock.of("outer$1L.andThen(step$1L)", depth);
        Step one = to(element, nullable, kind.then(PathKind.AFFINE), inside, depth + 1);
        Step all = to(element, nullable, PathKind.TRAVERSAL, inside, depth + 1);
        TypeName type = Container.of(container) == Container.LIST
                ? ParameterizedTypeName.get(
                        VALUE.nestedClass("OfList"), source, types.of(element), opticType, one.type(), all.type())
                : ParameterizedTypeName.get(
                        VALUE.nestedClass("OfMap"),
                        source,
                        types.of(Container.keyOf(container)),
                        types.of(element),
                        opticType,
                        one.type(),
                        all.type());
        return made(
                type,
                CodeBlock.of(
                        "$1L,$W(outer$2L, step$2L) -> $3L,$W(outer$2L, step$2L) -> $4L",
                        optic,
                        depth,
                        one.code(),
                        all.code()));
    }

    private static Step made(TypeName type, CodeBlock arguments) {
        return new Step(type, CodeBlock.of("new $T($L)", type, arguments));
    }
}
