package dev.fpspring.di;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Managed;
import dev.fpspring.function.CheckedFunction;
import java.util.List;
import java.util.Objects;

/** How to make the value of a token. It runs in the run that first needs the value, which must not be null. */
public final class Provider<T> {

    private static final Dependency<?> NOTHING = Dependency.all();

    private final Token<T> token;
    private final Dependency<?> dependency;
    private final Recipe<T> recipe;
    private final boolean override;

    private Provider(Token<T> token, Dependency<?> dependency, Recipe<T> recipe, boolean override) {
        this.token = requireNonNull(token, "token");
        this.dependency = requireNonNull(dependency, "dependency");
        this.recipe = recipe;
        this.override = override;
    }

    public static <T> Provider<T> constant(Token<T> token, T value) {
        return of(token, Effect.succeed(requireNonNull(value, () -> "The constant for " + token + " is null")));
    }

    public static <T> Provider<T> of(Token<T> token, Effect<Object, ? extends T> make) {
        requireNonNull(make, "make");
        return of(token, NOTHING, nothing -> make);
    }

    public static <D, T> Provider<T> of(
            Token<T> token,
            Dependency<D> dependency,
            CheckedFunction<? super D, ? extends Effect<Object, ? extends T>> make) {
        requireNonNull(make, "make");
        return new Provider<>(
                token,
                dependency,
                (resolver, resources) -> dependency.resolveWith(resolver).<Object, T>flatMap(make),
                false);
    }

    /** A resource, which the injector releases when it is closed. */
    public static <T> Provider<T> managed(Token<T> token, Managed<Object, ? extends T> resource) {
        requireNonNull(resource, "resource");
        return managed(token, NOTHING, nothing -> resource);
    }

    /** A resource, which the injector releases when it is closed, before its dependencies. */
    public static <D, T> Provider<T> managed(
            Token<T> token,
            Dependency<D> dependency,
            CheckedFunction<? super D, ? extends Managed<Object, ? extends T>> make) {
        requireNonNull(make, "make");
        return new Provider<>(
                token,
                dependency,
                (resolver, resources) ->
                        dependency.resolveWith(resolver).<Object, T>flatMap(value -> resources.open(make.apply(value))),
                false);
    }

    public Token<T> token() {
        return token;
    }

    /**
     * Replaces the token's other provider, wherever the two stand in the order: for tests. Contributions that are overrides
     * replace all those that are not.
     */
    public Provider<T> asOverride() {
        return new Provider<>(token, dependency, recipe, true);
    }

    boolean isOverride() {
        return override;
    }

    List<Need<?>> needs() {
        return dependency.needs();
    }

    /** The same recipe for a token of its own, which is how one contribution takes its place in the graph. */
    Provider<T> renamed(String name) {
        return new Provider<>(new Token<T>(name, token.type(), null, null), dependency, recipe, false);
    }

    Effect<Object, T> make(Resolver resolver, Resources resources) {
        return recipe.make(resolver, resources)
                .filter(
                        Objects::nonNull,
                        nothing -> new InjectionException("The provider of " + token
                                + " gave null. For a value that may be absent, use a token of an Optional."));
    }

    @Override
    public String toString() {
        return "Provider[" + token + "]";
    }

    private interface Recipe<T> {
        Effect<Object, T> make(Resolver resolver, Resources resources);
    }
}
