package dev.fpspring.di;

import dev.fpspring.effect.Effect;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The values of one injector. Each is made once. */
final class Instances {

    private final Bindings bindings;
    private final Resources resources;
    private final Waits waits = new Waits();
    private final Map<Token<?>, Effect<Object, Object>> makers = new ConcurrentHashMap<>();
    private final Map<Token<?>, Object> made = new ConcurrentHashMap<>();

    Instances(Bindings bindings, Resources resources) {
        this.bindings = bindings;
        this.resources = resources;
    }

    /** Resolves the dependencies of {@code holder}'s provider, or with null those of an outside caller. */
    Resolver resolverFor(@Nullable Token<?> holder) {
        return new Resolver() {
            @Override
            public <T> Effect<Object, Optional<T>> find(Token<T> token) {
                return Effect.defer(() -> valueOf(token, holder));
            }
        };
    }

    @SuppressWarnings("unchecked")
    private <T> Effect<Object, Optional<T>> valueOf(Token<T> token, @Nullable Token<?> holder) {
        if (resources.isClosed()) {
            throw new InjectionException("The injector is closed, so it cannot give " + token + ".");
        }
        Object known = made.get(token);
        if (known != null) {
            return Effect.succeed(Optional.of((T) known));
        }
        Provider<T> provider = bindings.providerOf(token);
        if (provider == null) {
            return Effect.succeed(Optional.empty());
        }
        return waits.waiting(holder, token, makers.computeIfAbsent(token, same -> maker(provider)))
                .map(value -> Optional.of((T) value));
    }

    private Effect<Object, Object> maker(Provider<?> provider) {
        Token<?> token = provider.token();
        Effect<Object, Object> make = Effect.defer(() -> provider.make(resolverFor(token), resources));
        return waits.making(token, make).peek(value -> made.put(token, value)).memoize();
    }
}
