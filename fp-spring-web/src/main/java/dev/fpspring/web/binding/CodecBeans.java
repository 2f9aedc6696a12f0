package dev.fpspring.web.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.codec.Codec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** The codec beans that decode from {@code I}, by the type that their declaration says they decode to. */
final class CodecBeans<I> {

    private record Declared(String name, ResolvableType target, boolean primary) {}

    private final ConfigurableListableBeanFactory beans;
    private final List<Declared> declared = new ArrayList<>();
    private final Set<Class<?>> classes = new HashSet<>();

    /** Creates no bean. Fails if a codec's types are unknown, or if two claim one type. */
    CodecBeans(ConfigurableListableBeanFactory beans, Class<I> input) {
        this.beans = beans;
        for (String name : beans.getBeanNamesForType(Codec.class, true, false)) {
            BeanDefinition definition = beans.containsBeanDefinition(name) ? beans.getMergedBeanDefinition(name) : null;
            if (definition != null && isCandidate(definition)) {
                ResolvableType type = definition.getResolvableType().as(Codec.class);
                if (type.resolveGeneric(0) == null || type.resolveGeneric(1) == null) {
                    throw new IllegalStateException(
                            "The codec bean '" + name + "' does not declare what it decodes, so it"
                                    + " would validate no request. Declare it as Codec<JsonNode, T> or Codec<String, T>, or as"
                                    + " @Bean(defaultCandidate = false) if it is not meant to.");
                }
                if (type.resolveGeneric(0) == input) {
                    declared.add(new Declared(name, type.getGeneric(1), definition.isPrimary()));
                    classes.add(type.getGeneric(1).toClass());
                }
            }
        }
        declared.forEach(each -> choose(each.target()));
    }

    boolean isEmpty() {
        return declared.isEmpty();
    }

    /** Whether a codec gives this very class. */
    boolean decodesTo(Class<?> type) {
        return classes.contains(type);
    }

    @SuppressWarnings("unchecked") // The declaration said so.
    Optional<Codec<I, ?>> find(ResolvableType target) {
        Declared chosen = choose(target);
        return chosen == null ? Optional.empty() : Optional.of((Codec<I, ?>) beans.getBean(chosen.name()));
    }

    @CanIgnoreReturnValue
    private @Nullable Declared choose(ResolvableType target) {
        List<Declared> all =
                declared.stream().filter(each -> isSame(each.target(), target)).toList();
        List<Declared> best =
                all.size() > 1 ? all.stream().filter(Declared::primary).toList() : all;
        if (best.size() != 1 && !all.isEmpty()) {
            throw new IllegalStateException(
                    "The codec beans " + all.stream().map(Declared::name).toList() + " all bind " + target
                            + ". Mark one @Primary, or declare the others as @Bean(defaultCandidate = false).");
        }
        return best.isEmpty() ? null : best.get(0);
    }

    private static boolean isCandidate(BeanDefinition definition) {
        return definition.isAutowireCandidate()
                && !(definition instanceof AbstractBeanDefinition full && !full.isDefaultCandidate());
    }

    private static boolean isSame(ResolvableType declared, ResolvableType wanted) {
        return declared.toClass() == ClassUtils.resolvePrimitiveIfNecessary(wanted.toClass())
                && wanted.isAssignableFrom(declared);
    }
}
