package dev.fpspring.boot.context;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/** Registers a bean for each {@link EffectContext} in the auto-configuration packages. The starter imports it. */
@Internal
public final class EffectContextRegistrar implements ImportBeanDefinitionRegistrar {

    private final ListableBeanFactory beans;
    private final Environment environment;
    private final ResourceLoader resources;

    EffectContextRegistrar(BeanFactory beans, Environment environment, ResourceLoader resources) {
        this.beans = (ListableBeanFactory) beans;
        this.environment = environment;
        this.resources = resources;
    }

    @Override
    public void registerBeanDefinitions(AnnotationMetadata importing, BeanDefinitionRegistry registry) {
        if (!AutoConfigurationPackages.has(beans)) {
            return;
        }
        Set<Class<?>> marked = scan();
        List<Class<?>> types = Stream.concat(marked.stream(), sharedCapabilities(marked))
                .distinct()
                .filter(type -> !hasBean(type))
                .toList();
        List<RootBeanDefinition> definitions =
                types.stream().map(type -> define(type, types)).toList();
        for (int i = 0; i < types.size(); i++) {
            registry.registerBeanDefinition(types.get(i).getName(), definitions.get(i));
        }
    }

    private Set<Class<?>> scan() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false, environment) {
            @Override
            protected boolean isCandidateComponent(AnnotatedBeanDefinition definition) {
                return !definition.getMetadata().isAnnotation();
            }
        };
        scanner.setResourceLoader(resources);
        scanner.addIncludeFilter(new AnnotationTypeFilter(EffectContext.class));
        return AutoConfigurationPackages.get(beans).stream()
                .flatMap(name -> scanner.findCandidateComponents(name).stream())
                .map(found -> ClassUtils.resolveClassName(
                        requireNonNull(found.getBeanClassName()), resources.getClassLoader()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** An interface that several contexts have gets a bean of its own, or injecting it would be ambiguous. */
    private static Stream<Class<?>> sharedCapabilities(Set<Class<?>> contexts) {
        return contexts.stream()
                .flatMap(EffectContextRegistrar::interfacesOf)
                .distinct()
                .filter(type -> subtypes(type, contexts).count() > 1)
                .filter(type -> type.getTypeParameters().length == 0
                        && ContextPlanner.looksLikeContext(ResolvableType.forClass(type)));
    }

    private RootBeanDefinition define(Class<?> type, List<Class<?>> all) {
        RootBeanDefinition definition = new RootBeanDefinition(ContextFactoryBean.class);
        definition.setTargetType(ResolvableType.forClassWithGenerics(ContextFactoryBean.class, type));
        definition.setAttribute(FactoryBean.OBJECT_TYPE_ATTRIBUTE, type);
        definition.getConstructorArgumentValues().addIndexedArgumentValue(0, type);
        definition.setLazyInit(true);
        // A context must win over those that extend it, and lose to the application's own bean. Spring has three ranks.
        int height = height(type, all);
        boolean yields = height == 0 || interfacesOf(type).anyMatch(this::hasBean);
        definition.setFallback(yields);
        definition.setPrimary(!yields && height > 1);
        return definition;
    }

    private boolean hasBean(Class<?> type) {
        return beans.getBeanNamesForType(type, true, false).length > 0;
    }

    private static int height(Class<?> type, List<Class<?>> all) {
        return subtypes(type, all)
                .mapToInt(subtype -> 1 + height(subtype, all))
                .max()
                .orElse(0);
    }

    private static Stream<Class<?>> subtypes(Class<?> type, Collection<Class<?>> all) {
        return all.stream().filter(other -> other != type && type.isAssignableFrom(other));
    }

    private static Stream<Class<?>> interfacesOf(Class<?> type) {
        return Arrays.stream(type.getInterfaces())
                .filter(direct -> !direct.getName().startsWith("java."))
                .flatMap(direct -> Stream.concat(Stream.of(direct), interfacesOf(direct)));
    }
}
