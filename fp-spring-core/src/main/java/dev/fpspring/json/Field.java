package dev.fpspring.json;

import dev.fpspring.data.Validation;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A declared field of a record codec: the typed key to its value in {@link FieldValues}. */
public final class Field<A extends @Nullable Object> {

    /** How one kind of field appears in an object. A null node is an absent field. */
    interface Form<A extends @Nullable Object> {

        Validation<A> decode(@Nullable JsonNode node, FieldValues earlier);

        @Nullable
        JsonNode encode(A value, FieldValues earlier);
    }

    final Fields<?> owner;
    final int index;
    final String name;
    final Form<A> form;

    Field(Fields<?> owner, int index, String name, Form<A> form) {
        this.owner = owner;
        this.index = index;
        this.name = name;
        this.form = form;
    }

    @Override
    public String toString() {
        return owner + "." + name;
    }
}
