package dev.fpspring.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** {@code path()}, and a class for each kind of path, which has a method for each component or case. */
final class PathClasses {

    private static final ClassName OPTIC_PATH = ClassName.get(OpticsClass.OPTICS, "OpticPath");

    /**
     * A component or a case.
     *
     * @param name of its optic's method
     * @param arguments of that method's type variables
     */
    record Part(String name, List<? extends TypeName> arguments, PathKind kind, TypeMirror focus, boolean nullable) {}

    private final OpticsClass target;
    private final List<Part> parts;
    private final Predicate<TypeElement> hasPaths;
    private final TypeName self;
    private final List<TypeVariableName> variables;
    private final TypeVariableName source;

    PathClasses(TypeElement type, OpticsClass target, List<Part> parts, Predicate<TypeElement> hasPaths) {
        this.target = target;
        this.parts = parts;
        this.hasPaths = hasPaths;
        this.self = target.types().of(type.asType());
        this.variables = type.getTypeParameters().stream()
                .map(parameter -> target.types().declare(parameter, Map.of()))
                .toList();
        NameAllocator names = new NameAllocator();
        variables.forEach(variable -> names.newName(variable.name()));
        this.source = TypeVariableName.get(names.newName("ROOT"));
    }

    void addAll() {
        ClassName root = PathKind.ROOT.classIn(target.name());
        TypeName rootType =
                variables.isEmpty() ? root : ParameterizedTypeName.get(root, variables.toArray(TypeName[]::new));
        target.add(
                target.reserve("path"),
                "Starts a path to a nested part.",
                variables,
                rootType,
                CodeBlock.of("new $T()", rootType));
        for (PathKind kind : PathKind.values()) {
            TypeSpec.Builder spec = TypeSpec.classBuilder(kind.classIn(target.name()))
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL);
            if (kind == PathKind.ROOT) {
                spec.addJavadoc("The start of a path.\n")
                        .addMethod(MethodSpec.constructorBuilder()
                                .addModifiers(Modifier.PRIVATE)
                                .build());
            } else {
                addOptic(spec, kind);
            }
            parts.forEach(part -> spec.addMethod(step(kind, part)));
            target.add(spec.addTypeVariables(variables).build());
        }
    }

    private void addOptic(TypeSpec.Builder spec, PathKind kind) {
        TypeName optic = kind.optic(source, self);
        NameAllocator names = new NameAllocator();
        parts.forEach(part -> names.newName(part.name()));
        spec.addJavadoc("A path that has reached this type.\n")
                .addTypeVariable(source)
                .superclass(ParameterizedTypeName.get(OPTIC_PATH, source, self, optic))
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Goes on from an optic.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(optic, "optic")
                        .addStatement("super(optic)")
                        .build())
                .addMethod(MethodSpec.methodBuilder(names.newName("optic"))
                        .addJavadoc("The ordinary optic.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(optic)
                        .addStatement("return optic")
                        .build());
    }

    private MethodSpec step(PathKind kind, Part part) {
        CodeBlock arguments = part.arguments().stream()
                .map(argument -> CodeBlock.of("$T", argument))
                .collect(CodeBlock.joining(", "));
        CodeBlock own = CodeBlock.of(
                "$T.$L$N()", target.name(), arguments.isEmpty() ? "" : CodeBlock.of("<$L>", arguments), part.name());
        boolean first = kind == PathKind.ROOT;
        PathSteps.Step step = new PathSteps(target.types(), hasPaths, first ? self : source)
                .to(
                        part.focus(),
                        part.nullable(),
                        kind.then(part.kind()),
                        first ? own : CodeBlock.of("optic.andThen($L)", own),
                        1);
        return MethodSpec.methodBuilder(part.name())
                .addJavadoc("Goes on to {@code $L}.\n", part.name())
                .addModifiers(Modifier.PUBLIC)
                .returns(step.type())
                .addStatement("return $L", step.code())
                .build();
    }
}
