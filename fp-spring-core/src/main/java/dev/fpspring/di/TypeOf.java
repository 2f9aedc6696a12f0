package dev.fpspring.di;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;

/** Names a generic type, which a class literal cannot: {@code new TypeOf<List<String>>() {}}. */
@SuppressWarnings("UnusedTypeParameter") // It is read by reflection.
public abstract class TypeOf<T> {

    final Type type;

    protected TypeOf() {
        if (!(getClass().getGenericSuperclass() instanceof ParameterizedType parent)
                || parent.getRawType() != TypeOf.class
                || parent.getActualTypeArguments()[0] instanceof TypeVariable<?>) {
            throw new IllegalArgumentException(
                    getClass().getName() + " must spell its type out, as in new TypeOf<List<String>>() {}");
        }
        this.type = parent.getActualTypeArguments()[0];
    }
}
