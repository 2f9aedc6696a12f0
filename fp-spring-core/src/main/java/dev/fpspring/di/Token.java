package dev.fpspring.di;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Names a value that an {@link Injector} makes. Two tokens are equal only if they are the same, so keep each in a constant. */
public sealed class Token<T> extends Dependency<T> permits MultiToken {

    private final String name;
    private final Type type;
    private final @Nullable Function<Token<T>, Provider<T>> defaultProvider;

    /** The multi-token that this token contributes to. */
    final @Nullable MultiToken<T> collector;

    private final Need<T> required = new Need<>(this, false, false, this::resolveWith);
    private final Need<Optional<T>> optional = new Need<>(this, true, false, resolver -> resolver.find(this));
    private final Need<Effect<Object, T>> lazy =
            new Need<>(this, false, true, resolver -> Effect.succeed(resolveWith(resolver)));
    private final Need<Effect<Object, Optional<T>>> lazyOptional =
            new Need<>(this, true, true, resolver -> Effect.succeed(resolver.find(this)));

    Token(
            String name,
            Type type,
            @Nullable Function<Token<T>, Provider<T>> defaultProvider,
            @Nullable MultiToken<T> collector) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A token needs a name, which errors show");
        }
        this.name = name;
        this.type = requireNonNull(type, "type");
        this.defaultProvider = defaultProvider;
        this.collector = collector;
    }

    public static <T> Token<T> of(String name, Class<T> type) {
        return new Token<>(name, type, null, null);
    }

    public static <T> Token<T> of(String name, TypeOf<T> type) {
        return new Token<>(name, type.type, null, null);
    }

    /** With a provider for injectors that have none: {@code Token.of("port", Integer.class, port -> Provider.constant(port, 80))}. */
    public static <T> Token<T> of(String name, Class<T> type, Function<Token<T>, Provider<T>> defaultProvider) {
        return new Token<>(name, type, requireNonNull(defaultProvider, "defaultProvider"), null);
    }

    /** Like {@link #of(String, Class, Function)}, for a generic type. */
    public static <T> Token<T> of(String name, TypeOf<T> type, Function<Token<T>, Provider<T>> defaultProvider) {
        return new Token<>(name, type.type, requireNonNull(defaultProvider, "defaultProvider"), null);
    }

    public final String name() {
        return name;
    }

    /** The type of the value, with its type arguments. */
    public final Type type() {
        return type;
    }

    /** Empty if the token has no provider. If its provider fails, so does this dependency. */
    public final Dependency<Optional<T>> optional() {
        return optional;
    }

    /** An effect that makes the value when it first runs. It may close a cycle, if it runs only after its holder is made. */
    public final Dependency<Effect<Object, T>> lazy() {
        return lazy;
    }

    /** Both {@link #lazy()} and {@link #optional()}. */
    public final Dependency<Effect<Object, Optional<T>>> lazyOptional() {
        return lazyOptional;
    }

    @Nullable
    Provider<?> defaultProvider() {
        if (defaultProvider == null) {
            return null;
        }
        Provider<T> provider = defaultProvider.apply(this);
        if (provider == null || !equals(provider.token())) {
            throw new InjectionException(
                    "The default provider of " + this + " must provide the token that its function is given.");
        }
        return provider;
    }

    @Override
    final List<Need<?>> needs() {
        return List.of(required);
    }

    /** The graph was checked first, so there is a provider. */
    @Override
    final Effect<Object, T> resolveWith(Resolver resolver) {
        return resolver.find(this).map(Optional::orElseThrow);
    }

    @Override
    public final String toString() {
        return name;
    }
}
