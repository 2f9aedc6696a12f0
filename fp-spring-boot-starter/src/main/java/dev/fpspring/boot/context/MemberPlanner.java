package dev.fpspring.boot.context;

import dev.fpspring.boot.context.ContextDescription.Kind;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AutowireCandidateResolver;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;

/** Decides what fills one member of a context. The values come from Spring's own dependency resolution. */
final class MemberPlanner {

    private static final Set<String> PROVIDERS =
            Set.of(ObjectProvider.class.getName(), ObjectFactory.class.getName(), "jakarta.inject.Provider");

    private final ConfigurableListableBeanFactory beans;
    private final BeanCandidates candidates;
    private final ContextPlanner contexts;

    MemberPlanner(ConfigurableListableBeanFactory beans, BeanCandidates candidates, ContextPlanner contexts) {
        this.beans = beans;
        this.candidates = candidates;
        this.contexts = contexts;
    }

    ContextPlan plan(Member member, Trail trail) {
        DependencyDescriptor descriptor = member.descriptor();
        ResolvableType type = member.type();
        if (PROVIDERS.contains(type.toClass().getName())
                || rules().getLazyResolutionProxyClass(descriptor, null) != null) {
            return ContextPlan.leaf(type, Kind.DEFERRED, false, List.of(), () -> inject(descriptor));
        }
        if (rules().getSuggestedValue(descriptor) != null) {
            return value(member, trail);
        }
        return injected(descriptor, type, trail);
    }

    private ContextPlan injected(DependencyDescriptor descriptor, ResolvableType declared, Trail trail) {
        ResolvableType type = descriptor.getResolvableType();
        if (type.toClass() == Optional.class) {
            ContextPlan held = injected(Member.elementOf(descriptor), declared, trail);
            return ContextPlan.of(
                    held.description(), () -> Optional.ofNullable(held.source().get()));
        }
        List<String> elements = holdsBeans(type) ? candidates.fitting(Member.elementOf(descriptor)) : List.of();
        if (elements.isEmpty()) {
            return single(descriptor, declared, trail);
        }
        boolean perRun = elements.stream().anyMatch(candidates::isPerRun);
        return ContextPlan.leaf(declared, Kind.BEAN, perRun, elements, () -> inject(descriptor));
    }

    private ContextPlan value(Member member, Trail trail) {
        try {
            Object value = inject(member.descriptor());
            return ContextPlan.leaf(member.type(), Kind.VALUE, false, List.of(), () -> value);
        } catch (RuntimeException unresolved) {
            throw trail.failure(
                    "Its @Value cannot be resolved: " + unresolved.getMessage(),
                    "Set the property to a valid " + member.type() + ", or give the placeholder a default.");
        }
    }

    private ContextPlan single(DependencyDescriptor descriptor, ResolvableType declared, Trail trail) {
        ResolvableType type = descriptor.getResolvableType();
        List<String> fitting = candidates.fitting(descriptor);
        if (!fitting.isEmpty() && fitting.stream().allMatch(candidates::isContext)) {
            return contexts.plan(ContextType.of(type), trail);
        }
        try {
            return candidates
                    .pick(descriptor)
                    .map(name -> ContextPlan.leaf(
                            declared,
                            Kind.BEAN,
                            candidates.isPerRun(name),
                            beans.containsBean(name) ? List.of(name) : List.of(),
                            picked(descriptor, name)))
                    .orElseGet(() -> ContextPlanner.isMarked(type.toClass())
                            ? contexts.plan(ContextType.of(type), trail)
                            : ContextPlan.leaf(declared, Kind.NOTHING, false, List.of(), () -> null));
        } catch (NoUniqueBeanDefinitionException ambiguous) {
            throw trail.failure(
                    "Several beans fit this member: " + String.join(", ", fitting) + ".",
                    "Give the member a @Qualifier or the name of one of them, or mark one of them @Primary.");
        } catch (NoSuchBeanDefinitionException missing) {
            return withoutBean(descriptor, trail);
        }
    }

    /** The choice is made, so a run only fetches the bean. */
    private Supplier<@Nullable Object> picked(DependencyDescriptor descriptor, String name) {
        return candidates.isPerRun(name) && descriptor.isRequired()
                ? () -> beans.getBean(name)
                : () -> inject(descriptor);
    }

    private ContextPlan withoutBean(DependencyDescriptor descriptor, Trail trail) {
        ResolvableType type = descriptor.getResolvableType();
        if (holdsBeans(type)) {
            return ContextPlan.leaf(type, Kind.NOTHING, false, List.of(), () -> empty(type.toClass()));
        }
        boolean qualified = rules().hasQualifier(descriptor);
        if (!qualified && ContextPlanner.looksLikeContext(type)) {
            ContextPlan nested = nested(type, trail);
            // A service such as `interface Catalog { List<Product> all(); }` would pass as a context of nothing.
            if (ContextPlanner.isMarked(type.toClass())
                    || nested.description().members().values().stream().anyMatch(held -> held.kind() != Kind.NOTHING)) {
                return nested;
            }
        }
        throw trail.failure(
                qualified
                        ? "No bean has this member's type and " + Arrays.toString(descriptor.getAnnotations()) + "."
                        : "No bean has this member's type.",
                "Define a bean of type " + type
                        + " (in a test slice, a @MockitoBean), or declare the member as Optional.");
    }

    private ContextPlan nested(ResolvableType type, Trail trail) {
        try {
            return contexts.plan(ContextType.of(type), trail);
        } catch (ContextResolutionException failure) {
            throw ContextPlanner.isMarked(type.toClass())
                    ? failure
                    : new ContextResolutionException(
                            failure.problem(),
                            failure.remedy() + " If " + type
                                    + " is not meant as a context, define a bean of that type.");
        }
    }

    private @Nullable Object inject(DependencyDescriptor descriptor) {
        return beans.resolveDependency(descriptor, null);
    }

    private AutowireCandidateResolver rules() {
        return ((DefaultListableBeanFactory) beans).getAutowireCandidateResolver();
    }

    private static boolean holdsBeans(ResolvableType type) {
        Class<?> raw = type.toClass();
        return raw.isArray()
                || raw == List.class
                || raw == Set.class
                || raw == Collection.class
                || (raw == Map.class && type.getGeneric(0).toClass() == String.class);
    }

    /** What Spring gives the only constructor of a bean. */
    private static Object empty(Class<?> type) {
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        return type == Map.class ? CollectionFactory.createMap(type, 0) : CollectionFactory.createCollection(type, 0);
    }
}
