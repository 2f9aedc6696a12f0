package dev.fpspring.di;

import dev.fpspring.effect.Effect;
import dev.fpspring.function.CheckedFunction;
import java.util.ArrayList;
import java.util.List;

/** A dependency that is computed from others. */
final class Combined<T> extends Dependency<T> {

    private final List<? extends Dependency<?>> parts;
    private final CheckedFunction<List<Object>, T> combine;
    private final List<Need<?>> needs = new ArrayList<>();

    Combined(List<? extends Dependency<?>> parts, CheckedFunction<List<Object>, T> combine) {
        this.parts = parts;
        this.combine = combine;
        parts.forEach(part -> needs.addAll(part.needs()));
    }

    @Override
    List<Need<?>> needs() {
        return needs;
    }

    @Override
    Effect<Object, T> resolveWith(Resolver resolver) {
        return Effect.<Object, Dependency<?>, Object>traverse(parts, part -> part.resolveWith(resolver))
                .map(combine);
    }

    @Override
    public String toString() {
        return parts.toString();
    }
}
