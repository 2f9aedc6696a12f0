package dev.fpspring.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;

/** How many values a path reaches. Each kind has a nested class in the generated one. */
enum PathKind {
    /** No step has been taken, so there is no optic yet. */
    ROOT("Root"),
    LENS("Lens"),
    AFFINE("Affine"),
    TRAVERSAL("Traversal");

    private final String word;

    PathKind(String word) {
        this.word = word;
    }

    ClassName classIn(ClassName optics) {
        return optics.nestedClass(word + "Path");
    }

    TypeName optic(TypeName source, TypeName focus) {
        return ParameterizedTypeName.get(ClassName.get(OpticsClass.OPTICS, word), source, focus);
    }

    PathKind then(PathKind step) {
        return step.compareTo(this) > 0 ? step : this;
    }
}
