package dev.fpspring.json;

import dev.fpspring.Internal;
import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Shape;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Jackson's binding, with violations in place of its messages, which quote the input and name classes. */
@Internal
public final class JacksonBinding {

    private static final Violation WRONG_TYPE = Violation.of("typeMismatch", "has the wrong type or format");

    private JacksonBinding() {}

    static <A> Codec<JsonNode, A> codec(ObjectMapper mapper, Type type) {
        JavaType bound = mapper.constructType(type);
        ObjectReader reader = mapper.readerFor(bound);
        ObjectWriter writer = mapper.writerFor(bound);
        ObjectWriter ofSubclass = mapper.writer();
        return Codec.<JsonNode, A>of(
                        bound.getRawClass().getSimpleName(),
                        tree -> read(reader, tree),
                        // The declared type would hide the fields of a subclass.
                        value -> (bound.hasGenericTypes() || bound.isContainerType() ? writer : ofSubclass)
                                .valueToTree(value))
                .withShape(new Shape.Bound(type));
    }

    public static <A> Validation<A> read(ObjectReader reader, JsonNode tree) {
        try (JsonParser parser = reader.treeAsTokens(tree)) {
            try {
                A value = reader.readValue(parser);
                return value == null
                        ? Validation.invalid(Violation.of("required", "is required"))
                        : Validation.valid(value);
            } catch (InvalidDefinitionException faultOfTheApplication) {
                throw faultOfTheApplication;
            } catch (JacksonException misfit) {
                // A closed parser of a tree forgets where it was.
                return Validation.invalid(violationsOf(misfit));
            }
        }
    }

    /** Jackson stops at the first value that does not fit its type, or that a constructor refuses. */
    public static NonEmptyList<Violation> violationsOf(JacksonException misfit) {
        NonEmptyList<Violation> violations = reasonsOf(misfit);
        List<String> path = pathOf(misfit);
        for (int i = path.size() - 1; i >= 0; i--) {
            String step = path.get(i);
            violations = violations.map(inner -> inner.at(step));
        }
        return violations;
    }

    /** Jackson's index in a set is its size so far, which leaves duplicates out. The parser has the true one. */
    private static List<String> pathOf(JacksonException misfit) {
        JsonPointer read = misfit.processor() instanceof JsonParser parser && parser.streamReadContext() != null
                ? parser.streamReadContext().pathAsPointer()
                : JsonPointer.empty();
        List<String> path = new ArrayList<>();
        for (JacksonException.Reference step : misfit.getPath()) {
            String name = step.from() instanceof Set<?> && read.getMatchingIndex() > step.getIndex()
                    ? read.getMatchingProperty()
                    : Objects.toString(step.getPropertyName(), Integer.toString(step.getIndex()));
            path.add(name);
            read = read.matchesProperty(name) ? read.tail() : JsonPointer.empty();
        }
        return path;
    }

    private static NonEmptyList<Violation> reasonsOf(JacksonException misfit) {
        if (misfit.getCause() instanceof ValidationException refusal) {
            return refusal.violations();
        } else if (misfit.getCause() instanceof DomainException refusal) {
            return NonEmptyList.of(Violation.of("invalid", Objects.toString(refusal.getMessage(), "is not valid")));
        } else if (misfit instanceof ValueInstantiationException) {
            return NonEmptyList.of(Violation.of("invalid", "is not valid"));
        } else if (misfit instanceof UnrecognizedPropertyException) {
            return NonEmptyList.of(Violation.of("unknown", "is not a known field"));
        }
        return NonEmptyList.of(WRONG_TYPE);
    }
}
