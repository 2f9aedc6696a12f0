package dev.fpspring.processor;

import javax.lang.model.type.TypeMirror;

/** The annotated type mentions a class that does not exist, or not yet. The message is its name. */
final class Unresolved extends RuntimeException {

    private static final long serialVersionUID = 1L;

    Unresolved(TypeMirror type) {
        super(type.toString());
    }
}
