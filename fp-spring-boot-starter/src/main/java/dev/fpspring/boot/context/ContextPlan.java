package dev.fpspring.boot.context;

import dev.fpspring.boot.context.ContextDescription.Kind;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A checked way to a context or a member. Only a member's source may give null. */
record ContextPlan(ContextDescription description, Supplier<Object> source) {

    /** Remembers the first value, unless it is needed afresh on each run. */
    static ContextPlan of(ContextDescription description, Supplier<? extends @Nullable Object> source) {
        return new ContextPlan(description, new Source(source, description.perRun()));
    }

    static ContextPlan leaf(
            Object type, Kind kind, boolean perRun, List<String> beans, Supplier<? extends @Nullable Object> source) {
        return of(new ContextDescription(type.toString(), kind, perRun, beans, Map.of()), source);
    }

    /** It holds no lock while Spring creates beans under its own. Of two threads that race, the first one's value stays. */
    private static final class Source implements Supplier<Object> {

        private static final Object UNSET = new Object();

        private final AtomicReference<@Nullable Object> value = new AtomicReference<>(UNSET);
        private final Supplier<? extends @Nullable Object> origin;
        private final boolean perRun;

        Source(Supplier<? extends @Nullable Object> origin, boolean perRun) {
            this.origin = origin;
            this.perRun = perRun;
        }

        @Override
        @SuppressWarnings("NullAway")
        public Object get() {
            Object known = value.get();
            if (known != UNSET) {
                return known;
            }
            Object made = origin.get();
            return perRun || value.compareAndSet(UNSET, made) ? made : value.get();
        }
    }
}
