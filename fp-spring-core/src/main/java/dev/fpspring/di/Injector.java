package dev.fpspring.di;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes the value of each token once, on first need. It is safe for concurrent use: callers that need a value that is being
 * made wait for it, and share its failure. A failure is not remembered, and if the maker is cancelled a waiter takes over.
 *
 * <p>A cycle is an error and not a deadlock, with one exception: a provider must not wait for a new run on another thread
 * that asks this injector for the value being made, or for one that needs it.
 */
public final class Injector implements AutoCloseable {

    private final Bindings bindings;
    private final Resources resources = new Resources();
    private final Resolver resolver;
    private final Set<Token<?>> checked = ConcurrentHashMap.newKeySet();

    private Injector(Bindings bindings) {
        this.bindings = bindings;
        this.resolver = new Instances(bindings, resources).resolverFor(null);
    }

    /** Throws an {@link InjectionException} if a token has two providers. */
    public static Injector of(Provider<?>... providers) {
        return of(List.of(providers));
    }

    /** Throws an {@link InjectionException} if a token has two providers. */
    public static Injector of(Collection<? extends Provider<?>> providers) {
        return of(providers, token -> Optional.empty());
    }

    /** Asks {@code fallback} for each token that has neither a provider nor a default. */
    public static Injector of(Collection<? extends Provider<?>> providers, Fallback fallback) {
        return new Injector(new Bindings(List.copyOf(providers), requireNonNull(fallback, "fallback")));
    }

    /** The tokens that it was given providers for, in order. A contribution counts as its multi-token. */
    public List<Token<?>> tokens() {
        return bindings.tokens();
    }

    /**
     * Checks all that {@code roots} and every provider need, and makes no value.
     *
     * @throws InjectionException with the whole chain, for a missing provider or a cycle
     */
    public void check(Dependency<?>... roots) {
        List<Need<?>> all = new ArrayList<>(Dependency.all(roots).needs());
        bindings.topsFirst().forEach(token -> all.addAll(token.needs()));
        GraphCheck.verify(all, bindings, checked);
    }

    /** Checks all that {@code dependency} needs before it makes anything. A provider's failure is the failure, unwrapped. */
    public <C, T> Effect<C, T> resolve(Dependency<T> dependency) {
        List<Need<?>> needs = dependency.needs();
        return Effect.defer(() -> {
            for (Need<?> need : needs) {
                if (!checked.contains(need.token)) {
                    GraphCheck.verify(List.of(need), bindings, checked);
                }
            }
            return dependency.resolveWith(resolver);
        });
    }

    /** Runs a whole program: resolves {@code main} on the calling thread, then closes the injector, however that ends. */
    public <T> Result<T> run(Token<T> main) {
        return Result.attempt(() -> {
            try (Injector closing = this) {
                return main.resolve().run(closing).getOrThrow();
            }
        });
    }

    /**
     * Releases the resources in the reverse of the order in which they were made, all of them even if one fails. The first
     * failure is thrown. It does not wait for a resource that is being opened: that is released as soon as it is ready.
     */
    @Override
    public void close() {
        resources.close().getOrThrow();
    }

    /** Another source of values, such as the beans of an application. */
    @FunctionalInterface
    public interface Fallback {

        /** Says whether there is a value of the token's type, without making it. The {@code Callable} makes it. */
        Optional<Callable<?>> find(Token<?> token);
    }
}
