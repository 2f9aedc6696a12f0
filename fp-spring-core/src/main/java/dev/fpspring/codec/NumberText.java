package dev.fpspring.codec;

import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads numbers from text, exactly or not at all. */
final class NumberText {

    private static final int MAX_DIGITS = 1000;
    private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]++");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?");
    private static final Violation NOT_WHOLE = Violation.of("integer", "must be a whole number");
    private static final Violation NOT_DECIMAL = Violation.of("decimal", "must be a number such as 12.50");
    private static final Violation TOO_LONG = Violation.of("overflow", "must have at most " + MAX_DIGITS + " digits");

    private NumberText() {}

    static Codec<String, Long> whole(String name, long min, long max) {
        Validation<Long> overflow =
                Validation.invalid(Violation.of("overflow", "must be between " + min + " and " + max));
        return Codec.of(
                name,
                text -> {
                    if (!WHOLE.matcher(text).matches()) {
                        return Validation.invalid(NOT_WHOLE);
                    }
                    try {
                        long value = Long.parseLong(text);
                        return value < min || value > max ? overflow : Validation.valid(value);
                    } catch (NumberFormatException beyondLong) {
                        return overflow;
                    }
                },
                String::valueOf);
    }

    static Validation<BigDecimal> decimal(String text) {
        if (!DECIMAL.matcher(text).matches()) {
            return Validation.invalid(NOT_DECIMAL);
        }
        if (text.length() > MAX_DIGITS) {
            return Validation.invalid(TOO_LONG);
        }
        try {
            BigDecimal value = new BigDecimal(text);
            // 1e999999999 parses at once, and hangs the first addition that meets it.
            return Math.abs((long) value.scale()) > MAX_DIGITS ? Validation.invalid(TOO_LONG) : Validation.valid(value);
        } catch (NumberFormatException exponentBeyondInt) {
            return Validation.invalid(TOO_LONG);
        }
    }
}
