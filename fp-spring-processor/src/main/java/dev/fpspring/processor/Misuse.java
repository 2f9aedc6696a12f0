package dev.fpspring.processor;

/** The annotated type cannot have optics. The message becomes a compile error at its declaration. */
final class Misuse extends RuntimeException {

    private static final long serialVersionUID = 1L;

    Misuse(String message) {
        super(message);
    }
}
