package dev.fpspring.boot.context;

import dev.fpspring.boot.context.ContextDescription.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.support.AutowireCandidateResolver;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Decides what fills one member of a context. Which beans fit is for Spring's own dependency resolution to say. */
final class MemberPlanner {

    private final DefaultListableBeanFactory beans;
    private final BeanCandidates candidates;
    private final BeanCollections collections;
    private final ContextPlanner contexts;

    MemberPlanner(DefaultListableBeanFactory beans, BeanCandidates candidates, ContextPlanner contexts) {
        this.beans = beans;
        this.candidates = candidates;
        this.collections = new BeanCollections(beans);
        this.contexts = contexts;
    }

    ContextPlan plan(Member member, ResolutionPath path) {
        FromToken token = member.getAnnotation(FromToken.class);
        if (token != null) {
            return new TokenPlanner(beans, candidates).plan(token.value(), member, path);
        }
        return plan(member, member.getResolvableType(), path);
    }

    private ContextPlan plan(Member member, ResolvableType declared, ResolutionPath path) {
        Class<?> type = member.getDependencyType();
        if (type == Optional.class) {
            ContextPlan held = plan(member.element(), declared, path);
            return ContextPlan.of(
                    held.description(), () -> Optional.ofNullable(held.source().get()));
        }
        if (type == ObjectProvider.class || type == ObjectFactory.class) {
            return ContextPlan.leaf(
                    declared,
                    Kind.DEFERRED,
                    false,
                    List.of(),
                    () -> member.survivesCopying() ? inject(member) : new MemberProvider(beans, member.element()));
        }
        if (type.getName().equals("jakarta.inject.Provider")
                || rules().getLazyResolutionProxyClass(member, null) != null) {
            return deferred(member, declared, path);
        }
        if (rules().getSuggestedValue(member) != null) {
            return value(member, declared, path);
        }
        List<String> elements = BeanCollections.holdsBeans(member.getResolvableType())
                ? candidates.fitting(member.element())
                : List.of();
        if (elements.isEmpty()) {
            return single(member, declared, path);
        }
        boolean perRun = elements.stream().anyMatch(candidates::isPerRun);
        return ContextPlan.leaf(declared, Kind.BEAN, perRun, elements, () -> collections.gather(type, elements));
    }

    private ContextPlan deferred(Member member, ResolvableType declared, ResolutionPath path) {
        boolean copied = member.getDependencyType().getName().startsWith("jakarta.inject.")
                || BeanCollections.holdsBeans(member.getResolvableType());
        if (copied && !member.survivesCopying()) {
            throw path.failure(
                    "Spring would not see this member's annotations or type arguments.",
                    "Declare it as an ObjectProvider.");
        }
        return ContextPlan.leaf(declared, Kind.DEFERRED, false, List.of(), () -> inject(member));
    }

    private ContextPlan value(Member member, ResolvableType declared, ResolutionPath path) {
        try {
            Object value = inject(member);
            return ContextPlan.leaf(declared, Kind.VALUE, false, List.of(), () -> value);
        } catch (RuntimeException unresolved) {
            throw path.failure(
                    "Its @Value cannot be resolved: " + unresolved.getMessage(),
                    "Set the property to a valid " + member.getResolvableType()
                            + ", or give the placeholder a default.");
        }
    }

    private ContextPlan single(Member member, ResolvableType declared, ResolutionPath path) {
        List<String> fitting = candidates.fitting(member);
        if (!fitting.isEmpty() && fitting.stream().allMatch(candidates::isContext)) {
            return contexts.plan(ContextType.of(member.getResolvableType()), path);
        }
        if (BeanCollections.holdsBeans(member.getResolvableType())) {
            return wholeCollection(member, declared, fitting, path);
        }
        try {
            return candidates
                    .pick(member)
                    .map(name -> bean(member, declared, name))
                    .orElseGet(() -> absent(member, declared, path));
        } catch (NoUniqueBeanDefinitionException ambiguous) {
            throw ambiguous(fitting, path);
        } catch (NoSuchBeanDefinitionException missing) {
            return withoutBean(member, path);
        }
    }

    /** Asked for a bean that is itself a collection, Spring would first gather elements, without the member's qualifier. */
    private ContextPlan wholeCollection(
            Member member, ResolvableType declared, List<String> fitting, ResolutionPath path) {
        if (fitting.isEmpty()) {
            return ContextPlan.leaf(
                    declared,
                    Kind.NOTHING,
                    false,
                    List.of(),
                    () -> member.isRequired() ? collections.gather(member.getDependencyType(), List.of()) : null);
        }
        return bean(
                member,
                declared,
                candidates.preferred(fitting, member.getDependencyName()).orElseThrow(() -> ambiguous(fitting, path)));
    }

    private static ContextResolutionException ambiguous(List<String> fitting, ResolutionPath path) {
        return path.failure(
                "Several beans fit this member: " + String.join(", ", fitting) + ".",
                "Give the member a @Qualifier or the name of one of them, or mark one of them @Primary.");
    }

    /** The choice is made, so a run only fetches the bean. What is no bean, such as the bean factory, has no name. */
    private ContextPlan bean(Member member, ResolvableType declared, String name) {
        if (!beans.containsBean(name)) {
            return ContextPlan.leaf(declared, Kind.BEAN, false, List.of(), () -> inject(member));
        }
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(member.getDependencyType());
        return ContextPlan.leaf(declared, Kind.BEAN, candidates.isPerRun(name), List.of(name), () -> {
            Object bean = beans.getBean(name);
            return type.isInstance(bean) ? bean : inject(member);
        });
    }

    private ContextPlan absent(Member member, ResolvableType declared, ResolutionPath path) {
        return ContextPlanner.isMarked(member.getDependencyType())
                ? contexts.plan(ContextType.of(member.getResolvableType()), path)
                : ContextPlan.leaf(declared, Kind.NOTHING, false, List.of(), () -> null);
    }

    private ContextPlan withoutBean(Member member, ResolutionPath path) {
        ResolvableType type = member.getResolvableType();
        boolean qualified = rules().hasQualifier(member);
        if (!qualified && ContextPlanner.looksLikeContext(type)) {
            ContextPlan nested = nested(type, path);
            // A service such as `interface Catalog { List<Product> all(); }` would pass as a context of nothing.
            if (ContextPlanner.isMarked(type.toClass())
                    || nested.description().members().values().stream().anyMatch(held -> held.kind() != Kind.NOTHING)) {
                return nested;
            }
        }
        throw path.failure(
                qualified
                        ? "No bean has this member's type and " + Arrays.toString(member.getAnnotations()) + "."
                        : "No bean has this member's type.",
                "Define a bean of type " + type
                        + " (in a test slice, a @MockitoBean), or declare the member as Optional.");
    }

    private ContextPlan nested(ResolvableType type, ResolutionPath path) {
        try {
            return contexts.plan(ContextType.of(type), path);
        } catch (ContextResolutionException failure) {
            throw ContextPlanner.isMarked(type.toClass())
                    ? failure
                    : new ContextResolutionException(
                            failure.problem(),
                            failure.remedy() + " If " + type
                                    + " is not meant as a context, define a bean of that type.");
        }
    }

    private @Nullable Object inject(Member member) {
        return beans.resolveDependency(member, null);
    }

    private AutowireCandidateResolver rules() {
        return beans.getAutowireCandidateResolver();
    }
}
