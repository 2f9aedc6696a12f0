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

    /** One that takes elements as {@code accept} does, and passes a flush on to this one. */
    default <B extends @Nullable Object> Downstream<B> fedBy(Downstream<B> accept) {
        Downstream<A> next = this;
        return new Downstream<>() {
            @Override
            public boolean accept(B element) throws Exception {
                return accept.accept(element);
            }

            @Override
            public void flush() throws Exception {
                next.flush();
            }
        };
    }
}
