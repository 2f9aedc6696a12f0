package dev.fpspring.data;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Declares the fields inside {@link Validation#record}. */
public final class ValidatedFields {

    private final List<Validation<?>> all = new ArrayList<>();
    private boolean built;

    ValidatedFields() {}

    /** A field whose violations move under {@code name}. */
    @CanIgnoreReturnValue
    public <A extends @Nullable Object> Field<A> add(String name, Validation<A> validation) {
        return add(validation.at(name));
    }

    /** A field whose violations keep their paths, or a rule about the whole. */
    @CanIgnoreReturnValue
    public <A extends @Nullable Object> Field<A> add(Validation<A> validation) {
        if (built) {
            throw new IllegalStateException(
                    "The fields are already checked. Declare each before the function that makes the value, not inside it.");
        }
        all.add(requireNonNull(validation, "validation"));
        return new Field<A>(validation);
    }

    <R extends @Nullable Object> Validation<R> build(Function<Values, R> constructor) {
        built = true;
        return Validation.<@Nullable Object>sequence(all).<R>map(valid -> constructor.apply(new Values()));
    }

    /** The typed key to a value in {@link Values}. */
    public static final class Field<A extends @Nullable Object> {

        private final Validation<A> validation;

        private Field(Validation<A> validation) {
            this.validation = validation;
        }
    }

    /** The values of the fields. It exists only once all are valid. */
    public static final class Values {

        private Values() {}

        public <A extends @Nullable Object> A get(Field<A> field) {
            return field.validation.getOrThrow();
        }
    }
}
