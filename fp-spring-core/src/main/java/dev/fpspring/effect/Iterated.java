package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Unit;
import dev.fpspring.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** {@link Effect#forEach}. */
final class Iterated<C, A extends @Nullable Object> extends Step<C, Unit> {

    private final @Nullable Object[] items;
    private final CheckedFunction<? super A, ? extends Effect<?, ?>> f;

    Iterated(Iterable<? extends A> items, CheckedFunction<? super A, ? extends Effect<?, ?>> f) {
        this.items = Traversed.snapshot(items);
        this.f = Place.noted(requireNonNull(f, "f"));
    }

    @Override
    Object perform(Fiber fiber) {
        return fiber.jump(new Frame<C, Unit>(Value.UNIT) {
            private int index;

            @Override
            Object resume(@Nullable Object outcome, Fiber resumed) throws Exception {
                if (outcome instanceof Failed failed) {
                    return failed.through(f);
                }
                if (index == items.length) {
                    return Unit.INSTANCE;
                }
                resumed.throwIfCancelled();
                return repeatWith(Missing.returned(f.apply(Unchecked.<A>cast(items[index++])), f), resumed);
            }
        });
    }
}
