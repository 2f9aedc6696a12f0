package dev.fpspring.boot.context;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

/** The provider for a member whose qualifier or type argument Spring's own provider would not see. */
final class MemberProvider implements ObjectProvider<Object> {

    private final DefaultListableBeanFactory beans;
    private final BeanCandidates candidates;
    private final BeanCollections collections;
    private final Member element;

    MemberProvider(DefaultListableBeanFactory beans, Member element) {
        this.beans = beans;
        this.candidates = new BeanCandidates(beans);
        this.collections = new BeanCollections(beans);
        this.element = element;
    }

    @Override
    public Object getObject() {
        return Optional.ofNullable(getIfAvailable()).orElseThrow(this::missing);
    }

    @Override
    public Object getObject(@Nullable Object... arguments) {
        return beans.getBean(candidates.pick(element).orElseThrow(this::missing), arguments);
    }

    @Override
    public @Nullable Object getIfAvailable() {
        return beans.resolveDependency(element, null);
    }

    @Override
    public @Nullable Object getIfUnique() {
        try {
            return getIfAvailable();
        } catch (NoUniqueBeanDefinitionException ambiguous) {
            return null;
        }
    }

    @Override
    public Stream<Object> stream() {
        return collections.byName(candidates.fitting(element)).values().stream();
    }

    @Override
    public Stream<Object> orderedStream() {
        return collections.ordered(collections.byName(candidates.fitting(element))).stream();
    }

    private NoSuchBeanDefinitionException missing() {
        return new NoSuchBeanDefinitionException(
                element.getResolvableType(), "for the member " + element.getDependencyName() + " of a context");
    }
}
