package dev.fpspring.stream;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** Takes the elements of a producer, on its thread. False means that it wants no more, and an exception is its failure. */
interface Downstream<A extends @Nullable Object> {
    boolean accept(A element) throws Exception;

    /** Hands on the elements that it has gathered. */
    @CanIgnoreReturnValue
    default boolean flush(Edge edge) throws Exception {
        return true;
    }

    /** For a producer that another one follows: a batch goes on across the end of its resources. */
    default Downstream<A> followed() {
        return new Downstream<>() {
            @Override
            public boolean accept(A element) throws Exception {
                return Downstream.this.accept(element);
            }

            @Override
            public boolean flush(Edge edge) throws Exception {
                return edge == Edge.RESOURCE || Downstream.this.flush(edge);
            }
        };
    }

    /** What gathered elements would otherwise be carried across. */
    enum Edge {
        /** The end of a resource or a finalizer. */
        RESOURCE,
        /** The start or end of {@code within}, whose transaction must hold the handling of its elements and of no others. */
        WITHIN
    }
}
