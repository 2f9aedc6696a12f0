package dev.fpspring.codec;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How shapes compose. */
final class Shapes {

    /** What ECMAScript, whose patterns JSON Schema uses, refuses or reads otherwise. */
    private static final Pattern ONLY_IN_JAVA =
            Pattern.compile("\\\\[pPQAZzGhHvVRXNea]|\\\\x\\{|\\(\\?[a-zA-Z>-]|[*+?}]\\+|&&|\\[[^\\]]*\\[");

    private Shapes() {}

    /** Text that is parsed into another type. */
    static Shape text(String keyword, Object value) {
        return new Shape.Scalar(Map.of("type", "string", keyword, value), false);
    }

    static Shape matching(String regex) {
        return new Shape.Scalar(
                ONLY_IN_JAVA.matcher(regex).find()
                        ? Map.of("type", "string")
                        : Map.of("type", "string", "pattern", "^(?:" + regex + ")$"),
                true);
    }

    static Shape between(Object min, Object max) {
        Map<String, Object> bounds = new HashMap<>();
        Map.of("minimum", min, "maximum", max).forEach((keyword, bound) -> {
            if (bound instanceof Number number && Double.isFinite(number.doubleValue())) {
                bounds.put(keyword, new BigDecimal(number.toString()));
            }
        });
        return new Shape.Scalar(bounds, true);
    }

    static Shape constant(Object input) {
        return input instanceof String ? text("enum", List.of(input)) : new Shape.Unknown();
    }

    static Shape converted(Shape shape) {
        return shape instanceof Shape.Scalar scalar ? new Shape.Scalar(scalar.keywords(), false) : shape;
    }

    static Shape piped(Shape first, Shape next) {
        if (!(first instanceof Shape.Scalar scalar) || !scalar.keepsValue()) {
            return first;
        }
        if (!(constantsAsOne(next) instanceof Shape.Scalar rules)) {
            return scalar.keywords().isEmpty() ? next : converted(first);
        }
        Map<String, Object> both = new HashMap<>(scalar.keywords());
        rules.keywords()
                .forEach((keyword, value) -> both.merge(keyword, value, (one, other) -> switch (keyword) {
                    case "minimum" -> ((BigDecimal) one).max((BigDecimal) other);
                    case "maximum" -> ((BigDecimal) one).min((BigDecimal) other);
                    default -> one;
                }));
        return new Shape.Scalar(both, rules.keepsValue());
    }

    private static Shape constantsAsOne(Shape shape) {
        if (shape instanceof Shape.AnyOf either
                && constantsAsOne(either.first().shape()) instanceof Shape.Scalar first
                && constantsAsOne(either.second().shape()) instanceof Shape.Scalar second
                && first.keywords().get("enum") instanceof List<?> some
                && second.keywords().get("enum") instanceof List<?> more) {
            return text(
                    "enum",
                    Stream.<Object>concat(some.stream(), more.stream())
                            .distinct()
                            .toList());
        }
        return shape;
    }
}
