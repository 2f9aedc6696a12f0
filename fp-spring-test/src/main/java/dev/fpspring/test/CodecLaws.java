package dev.fpspring.test;

import dev.fpspring.codec.Codec;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;

/** Checks a codec of your own against its laws. A breach is an {@code AssertionError} that names the law and the sample. */
public final class CodecLaws {

    private CodecLaws() {}

    /** {@code decode(encode(value))} gives each value back. */
    public static <I, A> void checkRoundTrip(Codec<I, A> codec, Iterable<? extends A> values) {
        Law law = new Law(codec.name(), "decode undoes encode");
        for (A value : Law.<A>samples(values, "values")) {
            law.check(() -> roundTrip(codec, value), value, value);
        }
    }

    /** Decoding never throws, whatever the input, and each value that it gives survives the round trip. */
    public static <I, A> void checkDecoding(Codec<I, A> codec, Iterable<? extends I> inputs) {
        Law total = new Law(codec.name(), "bad input gives violations");
        Law stable = new Law(codec.name(), "decode undoes encode");
        for (I input : Law.<I>samples(inputs, "inputs")) {
            total.check(() -> codec.decode(input) != null, true, input);
            if (codec.decode(input) instanceof Validation.Valid<A> valid) {
                stable.check(() -> roundTrip(codec, valid.value()), valid.value(), input);
            }
        }
    }

    /** The value, or else the violations, for the message to show. */
    private static <I, A> Object roundTrip(Codec<I, A> codec, A value) {
        return codec.decode(codec.encode(value)).<Object>fold(NonEmptyList::toList, decoded -> decoded);
    }
}
