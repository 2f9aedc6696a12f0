package dev.fpspring.json;

import org.jspecify.annotations.Nullable;

/** The values of the fields of one object. */
public final class FieldValues {

    /** Leaves the choice of a dependent field's codec when it asks for a field that has no value. */
    static final class Unavailable extends RuntimeException {

        private static final long serialVersionUID = 1L;

        Unavailable() {
            super(null, null, false, false);
        }
    }

    private static final Object INVALID = new Object();

    private final Fields<?> owner;
    private final @Nullable Object[] values;
    private int size;

    FieldValues(Fields<?> owner, int capacity) {
        this.owner = owner;
        this.values = new Object[capacity];
    }

    /** The value of a field of the same record codec. */
    @SuppressWarnings({"unchecked", "NullAway"}) // The slot holds what the field's own form gave.
    public <A extends @Nullable Object> A get(Field<A> field) {
        if (field.owner != owner || field.index >= size) {
            throw new IllegalStateException(
                    field + " is not a field that the codec of " + owner + " has decoded so far");
        }
        Object value = values[field.index];
        if (value == INVALID) {
            throw new Unavailable();
        }
        return (A) value;
    }

    void add(@Nullable Object value) {
        values[size++] = value;
    }

    void addInvalid() {
        add(INVALID);
    }
}
