package dev.fpspring.json;

import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;

/** Reads JSON numbers, exactly or not at all. */
final class JsonNumbers {

    private static final int MAX_SCALE = 1000;
    private static final Violation NOT_A_NUMBER = Violation.of("type", "must be a number");
    private static final Violation FRACTION = Violation.of("precision", "must be a whole number");
    private static final Violation TOO_PRECISE = Violation.of("precision", "has more digits than can be kept");
    private static final Violation TOO_LARGE = Violation.of("overflow", "is too large");
    private static final Violation TOO_LONG = Violation.of("overflow", "must have at most " + MAX_SCALE + " digits");

    private JsonNumbers() {}

    static Validation<Integer> toInt(JsonNode node) {
        return node.isInt()
                ? Validation.valid(node.intValue())
                : whole(node, Integer.MIN_VALUE, Integer.MAX_VALUE).map(Long::intValue);
    }

    static Validation<Long> toLong(JsonNode node) {
        return node.isInt() || node.isLong()
                ? Validation.valid(node.longValue())
                : whole(node, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    static Validation<BigDecimal> toDecimal(JsonNode node) {
        if (!node.isNumber()) {
            return Validation.invalid(NOT_A_NUMBER);
        }
        if (isBinary(node) && !Double.isFinite(node.doubleValue())) {
            return Validation.invalid(TOO_LARGE);
        }
        BigDecimal value = node.decimalValue();
        return Math.abs((long) value.scale()) > MAX_SCALE ? Validation.invalid(TOO_LONG) : Validation.valid(value);
    }

    static Validation<Double> toDouble(JsonNode node) {
        if (isBinary(node) && Double.isFinite(node.doubleValue())) {
            return Validation.valid(node.doubleValue());
        }
        return toDecimal(node).flatMap(exact -> {
            double value = Double.parseDouble(exact.toString());
            if (Double.isInfinite(value)) {
                return Validation.invalid(TOO_LARGE);
            }
            return keepsEveryDigit(value, exact) ? Validation.valid(value) : Validation.invalid(TOO_PRECISE);
        });
    }

    static JsonNode fromDouble(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("JSON has no number " + value);
        }
        return DoubleNode.valueOf(value);
    }

    private static Validation<Long> whole(JsonNode node, long min, long max) {
        return toDecimal(node).flatMap(value -> {
            if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0) {
                return Validation.invalid(Violation.of("overflow", "must be between " + min + " and " + max));
            }
            BigDecimal whole = value.setScale(0, RoundingMode.DOWN);
            return whole.compareTo(value) == 0 ? Validation.valid(whole.longValue()) : Validation.invalid(FRACTION);
        });
    }

    /** Clients print a double either in its shortest form or to a fixed number of digits. */
    private static boolean keepsEveryDigit(double value, BigDecimal exact) {
        MathContext digits = new MathContext(exact.stripTrailingZeros().precision(), RoundingMode.HALF_EVEN);
        return BigDecimal.valueOf(value).compareTo(exact) == 0
                || new BigDecimal(value).round(digits).compareTo(exact) == 0;
    }

    private static boolean isBinary(JsonNode node) {
        return node.isDouble() || node.isFloat();
    }
}
