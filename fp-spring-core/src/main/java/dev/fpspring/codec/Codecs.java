package dev.fpspring.codec;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.optics.TextPrisms;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The standard codecs. None trims its input, rounds a number, or puts the input into a violation. */
public final class Codecs {

    private static final Pattern CANONICAL_UUID =
            Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private static final Shape DIGITS = Shapes.text("pattern", "^[+-]?[0-9]+$");

    private Codecs() {}

    /** Accepts everything as it is: the start of a chain of refinements. */
    public static <A> Codec<A, A> identity(Class<A> type) {
        return Codec.<A, A>of(type.getSimpleName(), Validation::valid, value -> value)
                .withShape(new Shape.Scalar(Map.of(), true));
    }

    /** ASCII digits with an optional sign. Codes: {@code integer}, {@code overflow}. */
    public static Codec<String, Integer> integer() {
        return NumberText.whole("int", Integer.MIN_VALUE, Integer.MAX_VALUE)
                .map(Long::intValue, Integer::longValue)
                .withShape(DIGITS);
    }

    /** As {@link #integer()}, for a long. */
    public static Codec<String, Long> longInteger() {
        return NumberText.whole("long", Long.MIN_VALUE, Long.MAX_VALUE).withShape(DIGITS);
    }

    /**
     * An exact decimal that keeps its scale, of at most 1,000 characters and a scale within 1,000 of zero. Codes: {@code
     * decimal}, {@code overflow}.
     */
    public static Codec<String, BigDecimal> decimal() {
        return Codec.of("decimal", NumberText::decimal, BigDecimal::toString)
                .withShape(Shapes.text("format", "decimal"));
    }

    /** Takes 1, t, T, true, TRUE, True and 0, f, F, false, FALSE, False, and encodes as true or false. Code: {@code boolean}. */
    public static Codec<String, Boolean> bool() {
        return Codec.fromPrism(TextPrisms.bool(), "boolean", "must be true or false")
                .named("boolean");
    }

    /** The form of 36 characters, in either case. Code: {@code uuid}. */
    public static Codec<String, UUID> uuid() {
        return identity(String.class)
                .refine(CANONICAL_UUID.asMatchPredicate(), "uuid", "must be a UUID")
                .map(UUID::fromString, UUID::toString)
                .named("uuid")
                .withShape(Shapes.text("format", "uuid"));
    }

    /** An absolute or relative URI. Code: {@code uri}. */
    public static Codec<String, URI> uri() {
        return parsed("uri", "uri-reference", "must be a URI", URI::create);
    }

    /** The exact name of a constant. Code: {@code enum}. */
    public static <E extends Enum<E>> Codec<String, E> enumeration(Class<E> type) {
        Map<String, Validation<E>> constants = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            constants.put(constant.name(), Validation.valid(constant));
        }
        Validation<E> unknown =
                Validation.invalid(Violation.of("enum", "must be one of " + String.join(", ", constants.keySet())));
        return Codec.<String, E>of(type.getSimpleName(), text -> constants.getOrDefault(text, unknown), Enum::name)
                .withShape(Shapes.text("enum", List.copyOf(constants.keySet())));
    }

    /** An ISO date. Code: {@code date}. */
    public static Codec<String, LocalDate> date() {
        return parsed("date", "date", "must be a date such as 2025-01-31", LocalDate::parse);
    }

    /** An ISO date and time that keeps its offset. Code: {@code date_time}. */
    public static Codec<String, OffsetDateTime> dateTime() {
        return parsed(
                "date_time",
                "date-time",
                "must be a date and time such as 2025-01-31T09:30:00+01:00",
                OffsetDateTime::parse);
    }

    /** An ISO instant with any offset, encoded in UTC. Code: {@code instant}. */
    public static Codec<String, Instant> instant() {
        return parsed("instant", "date-time", "must be an instant such as 2025-01-31T08:30:00Z", Instant::parse);
    }

    /**
     * Text that matches {@code regex} as a whole. Text too long for the pattern to match within the stack is a violation
     * too. Code: {@code pattern}.
     */
    public static Codec<String, String> regex(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return identity(String.class)
                .refine(text -> matches(pattern, text), "pattern", "must match " + regex)
                .named("regex")
                .withShape(Shapes.matching(regex));
    }

    /** Text of at least one character, which may be a space. Code: {@code empty}. */
    public static Codec<String, String> nonEmptyString() {
        return identity(String.class)
                .refine(text -> !text.isEmpty(), "empty", "must not be empty")
                .named("non-empty string")
                .withShape(new Shape.Scalar(Map.of("type", "string", "minLength", 1), true));
    }

    /** A value from {@code min} to {@code max}, both included. Code: {@code range}. */
    public static <A extends Comparable<? super A>> Codec<A, A> range(A min, A max) {
        if (min.compareTo(max) > 0) {
            throw new IllegalArgumentException("The range from " + min + " to " + max + " is empty");
        }
        return Codec.<A, A>of("range", Validation::valid, value -> value)
                .refine(
                        value -> value.compareTo(min) >= 0 && value.compareTo(max) <= 0,
                        "range",
                        "must be between " + min + " and " + max)
                .withShape(Shapes.between(min, max));
    }

    /**
     * Bytes as text. Nothing is ever replaced by a question mark: a malformed byte is a violation with the code {@code
     * encoding}, and encoding a character that the charset lacks is an {@code IllegalArgumentException}.
     */
    public static Codec<byte[], String> text(Charset charset) {
        return Codec.of(
                charset.name(), bytes -> StrictText.decode(bytes, charset), text -> StrictText.encode(text, charset));
    }

    /** Decodes every element, and reports each violation under its index. The list is unmodifiable. */
    public static <I, A> Codec<List<I>, List<A>> list(Codec<I, A> element) {
        return Codec.<List<I>, List<A>>of(
                        "list of " + element.name(),
                        inputs -> Elements.list(inputs, element),
                        values -> values.stream().map(element::encode).toList())
                .withShape(new Shape.ListOf(element, false));
    }

    /** As {@link #list}, with at least one element. Code: {@code empty}. */
    public static <I, A> Codec<List<I>, NonEmptyList<A>> nonEmptyList(Codec<I, A> element) {
        return list(element)
                .refine(values -> !values.isEmpty(), "empty", "must not be empty")
                .map(NonEmptyList::new, NonEmptyList::toList)
                .named("non-empty list of " + element.name())
                .withShape(new Shape.ListOf(element, true));
    }

    /**
     * Decodes every key and value, and reports each violation under its key. Two keys that decode to the same one are a
     * violation with the code {@code duplicate_key}. The map is unmodifiable and keeps the order.
     */
    public static <I, K, V> Codec<Map<String, I>, Map<K, V>> map(Codec<String, K> key, Codec<I, V> value) {
        return Codec.<Map<String, I>, Map<K, V>>of(
                        "map of " + key.name() + " to " + value.name(),
                        inputs -> Elements.map(inputs, key, value),
                        values -> {
                            Map<String, I> encoded = new LinkedHashMap<>();
                            values.forEach((k, v) -> encoded.put(key.encode(k), value.encode(v)));
                            return Collections.unmodifiableMap(encoded);
                        })
                .withShape(new Shape.MapOf(value));
    }

    /** The parser's exception quotes the input, so it is not kept as the cause. */
    private static <A> Codec<String, A> parsed(String code, String format, String message, Function<String, A> parse) {
        Validation<A> malformed = Validation.invalid(Violation.of(code, message));
        return Codec.<String, A>of(
                        code,
                        text -> {
                            try {
                                return Validation.valid(parse.apply(text));
                            } catch (IllegalArgumentException | DateTimeException refused) {
                                return malformed;
                            }
                        },
                        Object::toString)
                .withShape(Shapes.text("format", format));
    }

    private static boolean matches(Pattern pattern, String text) {
        try {
            return pattern.matcher(text).matches();
        } catch (StackOverflowError tooLong) {
            // The JDK recurses once for each repetition of a group, so the input alone decides the depth.
            return false;
        }
    }
}
