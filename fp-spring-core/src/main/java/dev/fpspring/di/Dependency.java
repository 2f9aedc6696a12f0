package dev.fpspring.di;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import dev.fpspring.function.CheckedBiFunction;
import dev.fpspring.function.CheckedFunction;
import java.util.List;

/**
 * What a provider needs, declared as data, so that an injector can check its graph without making a value. A {@link Token}
 * is the required dependency on its value.
 */
public abstract sealed class Dependency<T> permits Token, Need, Combined {

    Dependency() {}

    /** Resolves {@code first}, then {@code second}. For more, nest it or use {@link #all}. */
    public static <A, B, R> Dependency<R> zip(
            Dependency<? extends A> first,
            Dependency<? extends B> second,
            CheckedBiFunction<? super A, ? super B, ? extends R> combine) {
        requireNonNull(combine, "combine");
        return all(first, second).map(values -> combine.apply(values.get(first), values.get(second)));
    }

    /** Any number of dependencies, resolved in order: {@code all(USERS, MAIL).map(values -> values.get(USERS))}. */
    public static Dependency<Values> all(Dependency<?>... dependencies) {
        List<Dependency<?>> parts = List.of(dependencies);
        return new Combined<>(parts, values -> new Values(parts, values));
    }

    /** {@code f} is called each time that the dependency is resolved. */
    @SuppressWarnings("unchecked")
    public final <R> Dependency<R> map(CheckedFunction<? super T, ? extends R> f) {
        requireNonNull(f, "f");
        return new Combined<>(List.of(this), values -> f.apply((T) values.get(0)));
    }

    /** The value, from the injector that is the context of the run. */
    public final Effect<Injector, T> resolve() {
        return Effect.<Injector>context().flatMap(injector -> injector.resolve(this));
    }

    abstract List<Need<?>> needs();

    abstract Effect<Object, T> resolveWith(Resolver resolver);

    /** The values of {@link Dependency#all}. */
    public static final class Values {

        private final List<Dependency<?>> declared;
        private final List<Object> values;

        private Values(List<Dependency<?>> declared, List<Object> values) {
            this.declared = declared;
            this.values = values;
        }

        /** Throws an {@link InjectionException} for a dependency that was not given to {@code all}. */
        @SuppressWarnings("unchecked")
        public <T> T get(Dependency<T> dependency) {
            int index = declared.indexOf(dependency);
            if (index < 0) {
                throw new InjectionException(dependency + " is not among the declared dependencies " + declared
                        + ". Add it to Dependency.all(...).");
            }
            return (T) values.get(index);
        }
    }
}
