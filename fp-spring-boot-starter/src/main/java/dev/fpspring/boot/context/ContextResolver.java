package dev.fpspring.boot.context;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;

/**
 * Makes contexts from beans. A type resolves, in this order, to nothing ({@code Object}, {@code ?}), a bean of that
 * type, a record whose components are injected, or an interface whose methods are. It is safe for concurrent use.
 */
public final class ContextResolver {

    private final ContextPlanner planner;
    private final Map<Class<?>, Supplier<Object>> byClass = new ConcurrentHashMap<>();

    public ContextResolver(ConfigurableListableBeanFactory beans) {
        this.planner = new ContextPlanner(beans);
    }

    /**
     * Checks that the context can be made, and creates none of its members for that. Keep the supplier and ask it on each run: it
     * gives one instance for good, unless a member has a narrower scope. It throws what Spring throws if a bean cannot be
     * created.
     *
     * @param type a class, a generic type, a wildcard or a type variable
     * @param place who needs the context, for the report: {@code "the handler com.example.Orders#place(Order)"}
     * @throws ContextResolutionException if a bean is missing or ambiguous, or contexts form a cycle
     */
    public Supplier<Object> resolve(ResolvableType type, String place) {
        return plan(type, place).source();
    }

    /** What {@link #resolve} makes the context from. It throws as that does. */
    public ContextDescription describe(ResolvableType type, String place) {
        return plan(type, place).description();
    }

    /** The context of this type, now. */
    public Object get(Class<?> type) {
        Supplier<Object> source = byClass.get(type);
        if (source == null) {
            source = resolve(ResolvableType.forClass(type), "a run");
            byClass.put(type, source);
        }
        return source.get();
    }

    ContextPlan plan(ResolvableType type, String place) {
        return planner.plan(ContextType.of(type), new ResolutionPath(place));
    }
}
