package dev.fpspring.optics;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Prisms from text to what it spells. Text that spells something else is a miss, and so is null. Those that normalise
 * read several spellings and write one, so they obey the laws only up to spelling.
 */
public final class TextPrisms {

    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]++");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?([0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?");
    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    private TextPrisms() {}

    /** ASCII digits with an optional sign. Overflow is a miss. It normalises: "+007" is written "7". */
    public static Prism<String, Integer> integer() {
        return parsing(
                "[int]", text -> INTEGER.matcher(text).matches() ? Integer.valueOf(text) : null, Object::toString);
    }

    /** ASCII digits with an optional sign. Overflow is a miss. It normalises: "+007" is written "7". */
    public static Prism<String, Long> longInteger() {
        return parsing("[long]", text -> INTEGER.matcher(text).matches() ? Long.valueOf(text) : null, Object::toString);
    }

    /**
     * A decimal number, NaN, Infinity or -Infinity. A number too large or too small for a double is a miss. It normalises
     * to the nearest double: "1e2" is written "100.0".
     */
    public static Prism<String, Double> floatingPoint() {
        return parsing("[double]", TextPrisms::parseDouble, Object::toString);
    }

    /** 1, t, T, true, TRUE, True and 0, f, F, false, FALSE, False. It normalises to "true" and "false". */
    public static Prism<String, Boolean> bool() {
        return parsing(
                "[boolean]",
                text -> switch (text) {
                    case "1", "t", "T", "true", "TRUE", "True" -> Boolean.TRUE;
                    case "0", "f", "F", "false", "FALSE", "False" -> Boolean.FALSE;
                    default -> null;
                },
                Object::toString);
    }

    /** An absolute or relative URI. */
    public static Prism<String, URI> uri() {
        return parsing("[URI]", URI::create, URI::toString);
    }

    /** An ISO date, such as 2024-02-29. */
    public static Prism<String, LocalDate> date() {
        return date(DateTimeFormatter.ISO_LOCAL_DATE);
    }

    /** It normalises as far as {@code format} is lenient or leaves a part of the date out. */
    public static Prism<String, LocalDate> date(DateTimeFormatter format) {
        requireNonNull(format, "format");
        return parsing("[date]", text -> LocalDate.parse(text, format), format::format);
    }

    /** The basic alphabet of RFC 4648. It normalises: "QQ" is written "QQ==". */
    public static Prism<String, byte[]> base64() {
        return parsing("[base64]", text -> Base64.getDecoder().decode(text), Base64.getEncoder()::encodeToString);
    }

    /** Any text but "". Writing "" throws an {@code IllegalArgumentException}. */
    public static Prism<String, String> nonEmptyString() {
        return refining("[nonEmptyString]", text -> !text.isEmpty(), "must not be empty");
    }

    /** Text that matches as a whole. Writing other text throws an {@code IllegalArgumentException}. */
    public static Prism<String, String> regex(Pattern pattern) {
        return refining("[/" + pattern + "/]", pattern.asMatchPredicate(), "must match " + pattern);
    }

    /** The first match of {@code pattern}, with its groups and the text around it. */
    public static Prism<String, RegexMatch> regexMatch(Pattern pattern) {
        return parsing(
                "[/" + pattern + "/]",
                text -> {
                    Matcher matcher = pattern.matcher(text);
                    return matcher.find() ? new RegexMatch(text, matcher) : null;
                },
                RegexMatch::source);
    }

    private static @Nullable Double parseDouble(String text) {
        if (NOT_FINITE.contains(text)) {
            return Double.valueOf(text);
        }
        Matcher number = DECIMAL.matcher(text);
        if (!number.matches()) {
            return null;
        }
        double value = Double.parseDouble(text);
        boolean underflow = value == 0 && number.group(1).chars().anyMatch(digit -> digit > '0');
        return underflow || Double.isInfinite(value) ? null : value;
    }

    private static Prism<String, String> refining(String name, Predicate<String> rule, String requirement) {
        return parsing(name, text -> rule.test(text) ? text : null, text -> {
            if (!rule.test(text)) {
                throw new IllegalArgumentException("Text that is written through this prism " + requirement);
            }
            return text;
        });
    }

    private static <A> Prism<String, A> parsing(
            String name, Function<String, @Nullable A> parse, Function<A, String> print) {
        return Prism.<String, A>of(
                name,
                text -> {
                    try {
                        return text == null ? Optional.empty() : Optional.ofNullable(parse.apply(text));
                    } catch (IllegalArgumentException | DateTimeException miss) {
                        return Optional.empty();
                    }
                },
                print);
    }
}
