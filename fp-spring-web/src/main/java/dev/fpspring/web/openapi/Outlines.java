package dev.fpspring.web.openapi;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Shape;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a record codec that recurs, perhaps as a new object at each level, from another codec of the same Java class. */
final class Outlines {

    private static final int DEPTH = 5;

    private Outlines() {}

    static boolean areAlike(Shape one, Shape other) {
        return one.equals(other) || of(one, DEPTH).equals(of(other, DEPTH));
    }

    private static Object of(@Nullable Codec<?, ?> codec, int depth) {
        return codec == null || depth == 0 ? List.of() : of(codec.shape(), depth - 1);
    }

    private static Object of(Shape shape, int depth) {
        if (shape instanceof Shape.Fields fields) {
            return List.of(
                    fields.type(),
                    fields.properties().stream()
                            .map(field -> List.of(
                                    field.name(), field.optional(), field.clearable(), of(field.codec(), depth)))
                            .toList());
        } else if (shape instanceof Shape.ListOf list) {
            return List.of("list", list.nonEmpty(), of(list.element(), depth));
        } else if (shape instanceof Shape.MapOf map) {
            return List.of("map", of(map.value(), depth));
        } else if (shape instanceof Shape.AnyOf either) {
            return List.of("anyOf", of(either.first(), depth), of(either.second(), depth));
        } else if (shape instanceof Shape.Cases cases) {
            return List.of(
                    cases.tagField(),
                    cases.byTag().entrySet().stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, tag -> of(tag.getValue(), depth))));
        }
        return shape;
    }
}
