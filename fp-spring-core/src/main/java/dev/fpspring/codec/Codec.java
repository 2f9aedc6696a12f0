package dev.fpspring.codec;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import dev.fpspring.optics.Iso;
import dev.fpspring.optics.Prism;
import java.time.DateTimeException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes an {@code I} to a validated {@code A}, and encodes it back, so that {@code decode(encode(a))} gives {@code a}
 * for every value that the codec accepts. It is immutable and safe to share between threads.
 *
 * <p>A null input is an absent one: a violation with the code {@code required}, unless the codec has a default. No
 * function that you give to a codec sees it. {@link Codecs} has the standard codecs.
 */
public final class Codec<I, A> {

    private static final Violation REQUIRED = Violation.of("required", "is required");
    private static final Violation REFUSED = Violation.of("invalid", "is not valid");

    private final String name;
    private final Function<I, Validation<A>> decoder;
    private final Function<? super A, ? extends I> encoder;
    private final Supplier<Validation<A>> absent;

    /** Asked for late, because that of a recursive type refers to itself. */
    private final Supplier<Shape> shape;

    private Codec(
            String name,
            Function<I, Validation<A>> decoder,
            Function<? super A, ? extends I> encoder,
            Supplier<Validation<A>> absent,
            Supplier<Shape> shape) {
        this.name = requireNonNull(name, "name");
        this.decoder = decoder;
        this.encoder = requireNonNull(encoder, "encode");
        this.absent = absent;
        this.shape = shape;
    }

    /** A codec from two functions. Keep the rejected input out of the violations: clients see them. */
    public static <I, A> Codec<I, A> of(
            String name, Function<? super I, Validation<A>> decode, Function<? super A, ? extends I> encode) {
        return new Codec<>(
                name,
                widened(requireNonNull(decode, "decode")),
                encode,
                () -> Validation.invalid(REQUIRED),
                Shape.Unknown::new);
    }

    /** Accepts what {@code prism} matches, and has its name. Anything else is a violation. */
    public static <I, A> Codec<I, A> fromPrism(Prism<I, A> prism, String code, String message) {
        Violation miss = Violation.of(code, message);
        return of(
                prism.name(),
                input -> Validation.fromOptional(prism.getOptional(input), () -> miss),
                prism::reverseGet);
    }

    /** Decodes {@code input} to {@code value} and nothing else. Encoding another value is an error. */
    public static <I, A> Codec<I, A> constant(I input, A value) {
        Validation<A> match = Validation.valid(requireNonNull(value, "value"));
        Validation<A> miss = Validation.invalid(Violation.of("constant", "must be " + input));
        return Codec.<I, A>of(input.toString(), actual -> Objects.deepEquals(input, actual) ? match : miss, actual -> {
                    if (!Objects.deepEquals(value, actual)) {
                        throw new IllegalArgumentException(
                                "The constant codec for " + input + " encodes only " + value);
                    }
                    return input;
                })
                .withShape(Shapes.constant(input));
    }

    /** Asks for the codec at its first use, so that the codec of a recursive type can refer to itself. */
    public static <I, A> Codec<I, A> lazy(String name, Supplier<Codec<I, A>> codec) {
        AtomicReference<@Nullable Codec<I, A>> cache = new AtomicReference<>();
        Supplier<Codec<I, A>> target = () -> {
            Codec<I, A> known = cache.get();
            if (known == null) {
                known = requireNonNull(codec.get(), () -> "The lazy codec " + name + " was used before it was built");
                cache.set(known);
            }
            return known;
        };
        return new Codec<>(
                name,
                input -> target.get().decode(input),
                value -> target.get().encode(value),
                () -> target.get().decode(null),
                () -> target.get().shape());
    }

    public String name() {
        return name;
    }

    /** The value, or all that is wrong with {@code input}. */
    public Validation<A> decode(@Nullable I input) {
        return input == null ? absent.get() : decoder.apply(input);
    }

    /** Encodes without validating. */
    public I encode(A value) {
        return encoder.apply(requireNonNull(value, () -> "The codec " + name + " cannot encode null"));
    }

    /** The same codec under another name. */
    public Codec<I, A> named(String name) {
        return new Codec<>(name, decoder, encoder, absent, shape);
    }

    @Internal
    public Shape shape() {
        return shape.get();
    }

    @Internal
    public Codec<I, A> withShape(Shape known) {
        return new Codec<>(name, decoder, encoder, absent, () -> known);
    }

    /** Decodes with this codec and then with {@code next}, and stops at a failure. Encodes the other way round. */
    public <B> Codec<I, B> pipe(Codec<A, B> next) {
        return new Codec<>(
                name + " | " + next.name,
                input -> {
                    Validation<A> first = decoder.apply(input);
                    return first instanceof Validation.Valid<A> valid
                            ? next.decode(valid.value())
                            : Validation.invalid(((Validation.Invalid<A>) first).errors());
                },
                value -> encode(next.encode(value)),
                () -> next.decode(absent.get().toOptional().orElse(null)),
                () -> Shapes.piped(shape(), next.shape()));
    }

    /** Accepts only the values that pass {@code test}. */
    public Codec<I, A> refine(Predicate<? super A> test, String code, String message) {
        Validation<A> failed = Validation.invalid(Violation.of(code, message));
        UnaryOperator<Validation<A>> check =
                decoded -> decoded instanceof Validation.Valid<A> valid && !test.test(valid.value()) ? failed : decoded;
        return new Codec<>(
                name, input -> check.apply(decoder.apply(input)), encoder, () -> check.apply(absent.get()), shape);
    }

    /** Converts the value with {@code iso}. */
    public <B> Codec<I, B> map(Iso<A, B> iso) {
        return map(iso::get, iso::reverseGet);
    }

    /**
     * Converts the value, typically with the constructor and the accessor of a record: {@code map(Sku::new,
     * Sku::value)}.
     *
     * <p>{@code to} may refuse a value. A {@link ValidationException} gives its violations. Another {@link
     * DomainException} gives a violation with its message, and an {@code IllegalArgumentException}, a {@code
     * DateTimeException} or an {@code ArithmeticException} one that hides its message.
     * Any other exception is a bug, and propagates.
     */
    public <B> Codec<I, B> map(Function<? super A, ? extends B> to, Function<? super B, ? extends A> from) {
        return new Codec<>(
                name,
                input -> converted(decoder.apply(input), to),
                value -> encode(from.apply(value)),
                () -> converted(absent.get(), to),
                () -> Shapes.converted(shape()));
    }

    /**
     * Tries {@code alternative} if this codec fails, and reports the violations of both if that fails too. A value is
     * encoded by this codec if that decodes back to an equal value, and otherwise by the alternative.
     */
    public Codec<I, A> orElse(Codec<I, A> alternative) {
        return new Codec<>(
                name + " or " + alternative.name,
                input -> decodeEither(alternative, input),
                value -> faithfully(value).orElseGet(() -> alternative.encode(value)),
                () -> decodeEither(alternative, null),
                () -> new Shape.AnyOf(this, alternative));
    }

    /** Decodes an absent input to {@code value}. An input that is present and wrong is still a violation. */
    public Codec<I, A> withDefault(A value) {
        Validation<A> fallback = Validation.valid(requireNonNull(value, "value"));
        return new Codec<>(name, decoder, encoder, () -> fallback, shape);
    }

    @Override
    public String toString() {
        return name;
    }

    private Validation<A> decodeEither(Codec<I, A> alternative, @Nullable I input) {
        Validation<A> first = decode(input);
        if (first.isValid()) {
            return first;
        }
        Validation<A> second = alternative.decode(input);
        return second.isValid()
                ? second
                : Validation.invalid(
                        new NonEmptyList<>(Stream.concat(first.violations().stream(), second.violations().stream())
                                .distinct()
                                .toList()));
    }

    private Optional<I> faithfully(A value) {
        try {
            I encoded = encode(value);
            return decode(encoded)
                    .toOptional()
                    .filter(back -> Objects.deepEquals(back, value))
                    .map(back -> encoded);
        } catch (IllegalArgumentException outsideThisCodec) {
            return Optional.empty();
        }
    }

    private static <A, B> Validation<B> converted(Validation<A> decoded, Function<? super A, ? extends B> to) {
        if (!(decoded instanceof Validation.Valid<A> valid)) {
            return Validation.invalid(((Validation.Invalid<A>) decoded).errors());
        }
        try {
            return Validation.valid(to.apply(valid.value()));
        } catch (ValidationException refusal) {
            return Validation.invalid(refusal.violations());
        } catch (DomainException refusal) {
            String message = Objects.requireNonNullElse(refusal.getMessage(), REFUSED.message());
            return Validation.invalid(Violation.of(REFUSED.code(), message).withCause(refusal));
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException refusal) {
            return Validation.invalid(REFUSED.withCause(refusal));
        }
    }

    @SuppressWarnings("unchecked")
    private static <I, A> Function<I, Validation<A>> widened(Function<? super I, Validation<A>> decode) {
        return (Function<I, Validation<A>>) decode;
    }
}
