package dev.fpspring.stream;

import org.jspecify.annotations.Nullable;

/** Takes the elements of a producer, on its thread. False means that it wants no more, and an exception is its failure. */
interface Downstream<A extends @Nullable Object> {
    boolean accept(A element) throws Exception;

    /** No more will come. It is called inside the producer's transaction, so that a last batch is handled there too. */
    default void flush() throws Exception {}

    /** For a producer that another one follows. */
    default Downstream<A> withoutFlush() {
        return element -> accept(element);
    }
}
