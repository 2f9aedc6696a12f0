package dev.fpspring.boot.context;

import dev.fpspring.boot.context.ContextDescription.Kind;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.core.ResolvableType;

/** Finds the beans that Spring would inject, without creating them. */
final class BeanCandidates {

    private final ConfigurableListableBeanFactory beans;

    BeanCandidates(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /** The application's own beans that have all these types. Those that {@link EffectContext} registers do not count. */
    List<String> ofAll(List<ResolvableType> types) {
        return named(types.get(0))
                .filter(name -> types.stream().skip(1).allMatch(type -> beans.isTypeMatch(name, type)))
                .filter(name -> !isContext(name) && definitionIs(name, BeanCandidates::isInjectable, true))
                .toList();
    }

    /** Every bean that fits. As in Spring, one with unknown type arguments counts only if no other does. */
    List<String> fitting(Member member) {
        List<String> exact = accepted(member);
        return exact.isEmpty() ? accepted(member.forFallbackMatch()) : exact;
    }

    private List<String> accepted(Member member) {
        return named(ResolvableType.forClass(member.getResolvableType().toClass()))
                .filter(name -> beans.isAutowireCandidate(name, member))
                .toList();
    }

    /** The only one, the only primary one, or the only one that is no fallback. */
    Optional<String> preferred(List<String> names) {
        return Stream.of(
                        names,
                        names.stream()
                                .filter(name -> definitionIs(name, BeanDefinition::isPrimary, false))
                                .toList(),
                        names.stream()
                                .filter(name -> !definitionIs(name, BeanDefinition::isFallback, false))
                                .toList())
                .filter(choice -> choice.size() == 1)
                .map(choice -> choice.get(0))
                .findFirst();
    }

    /** Like {@link #preferred(List)}, or else the one of this name. */
    Optional<String> preferred(List<String> names, String name) {
        return preferred(names).or(() -> names.stream().filter(name::equals).findFirst());
    }

    /** The name of what Spring picks for a single dependency. It throws what Spring throws. */
    Optional<String> pick(Member member) {
        Set<String> picked = new HashSet<>();
        try {
            beans.resolveDependency(new Probe(member), null, picked, null);
        } catch (NotCreated stopped) {
            return Optional.of(stopped.name);
        }
        return picked.stream().findFirst();
    }

    ContextPlan plan(Object type, String name) {
        return ContextPlan.leaf(type, Kind.BEAN, isPerRun(name), List.of(name), () -> beans.getBean(name));
    }

    boolean isPerRun(String name) {
        return beans.containsBean(name) && !beans.isSingleton(name);
    }

    boolean isContext(String name) {
        return beans.isFactoryBean(name)
                && beans.isTypeMatch(BeanFactory.FACTORY_BEAN_PREFIX + name, ContextFactoryBean.class);
    }

    private Stream<String> named(ResolvableType type) {
        return Arrays.stream(
                type.getType() instanceof Class<?> plain
                        ? BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, plain)
                        : BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, type));
    }

    private boolean definitionIs(String name, Predicate<BeanDefinition> test, boolean withoutDefinition) {
        String beanName = BeanFactoryUtils.transformedBeanName(name);
        for (BeanFactory next = beans;
                next instanceof ConfigurableListableBeanFactory factory;
                next = factory.getParentBeanFactory()) {
            if (factory.containsBeanDefinition(beanName)) {
                return test.test(factory.getMergedBeanDefinition(beanName));
            }
        }
        return withoutDefinition;
    }

    private static boolean isInjectable(BeanDefinition definition) {
        return definition.isAutowireCandidate()
                && !(definition instanceof AbstractBeanDefinition full && !full.isDefaultCandidate());
    }

    /** Spring asks for singletons that exist while it chooses, and for any other bean only once it has chosen. */
    private static final class Probe extends Member {

        private static final long serialVersionUID = 1L;

        Probe(Member member) {
            super(member);
        }

        @Override
        public Object resolveCandidate(String name, Class<?> type, BeanFactory factory) {
            if (factory instanceof ConfigurableListableBeanFactory registry && registry.containsSingleton(name)) {
                return super.resolveCandidate(name, type, factory);
            }
            throw new NotCreated(name);
        }
    }

    private static final class NotCreated extends RuntimeException {

        private static final long serialVersionUID = 1L;

        private final String name;

        NotCreated(String name) {
            super(name, null, false, false);
            this.name = name;
        }
    }
}
