package dev.fpspring.boot.context;

/** A context cannot be made from the application's beans. The message says where, why and what to do. */
public final class ContextResolutionException extends IllegalStateException {

    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String remedy;

    /** Spring's exception is not the cause, or Boot would analyze that one, and know nothing of the context. */
    ContextResolutionException(String problem, String remedy) {
        super(problem + System.lineSeparator() + remedy);
        this.problem = problem;
        this.remedy = remedy;
    }

    String problem() {
        return problem;
    }

    String remedy() {
        return remedy;
    }
}
