package dev.fpspring.data;

/** The value of work that has nothing to return. A handler that gives it answers with an empty body. */
public enum Unit {
    INSTANCE;

    @Override
    public String toString() {
        return "()";
    }
}
