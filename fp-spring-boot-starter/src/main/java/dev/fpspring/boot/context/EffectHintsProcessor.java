package dev.fpspring.boot.context;

import dev.fpspring.data.Either;
import dev.fpspring.twin.WrappedType;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Runtime hints for the contexts that beans name, and for the types inside the wrappers that their methods return. */
final class EffectHintsProcessor implements BeanFactoryInitializationAotProcessor {

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        return (generation, code) -> {
            Hints hints = new Hints((DefaultListableBeanFactory) beans, generation.getRuntimeHints());
            BeanCandidates candidates = new BeanCandidates(beans);
            for (String name : beans.getBeanDefinitionNames()) {
                Class<?> type = beans.getType(name, false);
                if (type != null) {
                    hints.addBean(ClassUtils.getUserClass(type), candidates.isContext(name));
                }
            }
        };
    }

    private static final class Hints {

        private final BindingReflectionHintsRegistrar bindings = new BindingReflectionHintsRegistrar();
        private final Set<ContextType> seen = new HashSet<>();
        private final DefaultListableBeanFactory beans;
        private final RuntimeHints hints;

        Hints(DefaultListableBeanFactory beans, RuntimeHints hints) {
            this.beans = beans;
            this.hints = hints;
        }

        void addBean(Class<?> type, boolean context) {
            if (context) {
                addContext(ResolvableType.forClass(type));
            }
            for (Method method : methodsOf(type)) {
                WrappedType.of(method, type).ifPresent(this::addWrapped);
                for (int i = 0; i < method.getParameterCount(); i++) {
                    addIfMarked(ResolvableType.forMethodParameter(method, i, type));
                }
            }
        }

        /** A library's bean may mention an optional class that is not there. It has no effects then either. */
        private static Method[] methodsOf(Class<?> type) {
            try {
                return ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS);
            } catch (IllegalStateException unreadable) {
                return new Method[0];
            }
        }

        private void addIfMarked(ResolvableType type) {
            if (ContextPlanner.isMarked(type.toClass())) {
                addContext(type);
            }
        }

        private void addWrapped(WrappedType wrapped) {
            wrapped.contextTypes().forEach(this::addContext);
            bindings.registerReflectionHints(
                    hints.reflection(), wrapped.plainType().getType());
            wrapped.leftTypes()
                    .forEach(left -> bindings.registerReflectionHints(hints.reflection(), Generics.substitute(left)));
        }

        private void addContext(ResolvableType declared) {
            ContextType type = ContextType.of(declared);
            if (type.bounds().isEmpty() || !seen.add(type)) {
                return;
            }
            if (ContextShape.of(type) instanceof Either.Right<String, ContextShape> shape) {
                shape.value().registerHints(hints);
                shape.value().members().forEach(this::addMember);
            }
        }

        private void addMember(Member member) {
            Class<?> lazy = beans.getAutowireCandidateResolver().getLazyResolutionProxyClass(member, null);
            if (lazy != null && Proxy.isProxyClass(lazy)) {
                hints.proxies().registerJdkProxy(lazy.getInterfaces());
            }
            ResolvableType type = member.getResolvableType().toClass() == Optional.class
                    ? member.getResolvableType().getGeneric(0)
                    : member.getResolvableType();
            if (ContextPlanner.looksLikeContext(type)) {
                addContext(type);
            }
        }
    }
}
