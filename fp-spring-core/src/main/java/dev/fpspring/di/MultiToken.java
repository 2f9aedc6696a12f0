package dev.fpspring.di;

import java.lang.reflect.Type;
import java.util.List;

/** Collects the value of every provider of its {@link #item()}, in the order of the providers. None gives an empty list. */
public final class MultiToken<T> extends Token<List<T>> {

    private final Token<T> item;

    private MultiToken(String name, Type itemType) {
        super(name, new ListType(itemType), null, null);
        this.item = new Token<>(name + "[]", itemType, null, this);
    }

    public static <T> MultiToken<T> ofItems(String name, Class<T> itemType) {
        return new MultiToken<>(name, itemType);
    }

    public static <T> MultiToken<T> ofItems(String name, TypeOf<T> itemType) {
        return new MultiToken<>(name, itemType.type);
    }

    /** The token that contributions provide. Nothing can depend on it; depend on the multi-token. */
    public Token<T> item() {
        return item;
    }

    @Override
    Provider<?> defaultProvider() {
        return Provider.constant(this, List.of());
    }
}
