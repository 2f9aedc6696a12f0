package dev.fpspring.boot.aop;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.aopalliance.aop.Advice;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Pointcut;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.support.StaticMethodMatcherPointcut;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodClassKey;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.security.authorization.method.AuthorizationAdvisor;
import org.springframework.security.authorization.method.AuthorizationAdvisorProxyFactory;

/**
 * Follows the proxies that Spring Security makes for {@code @AuthorizeReturnObject}. They are no beans and are opaque, so
 * their factory gets an advisor that stands first on each.
 */
@Internal
public final class AuthorizedObjects
        implements BeanPostProcessor, AuthorizationAdvisorProxyFactory.TargetVisitor, SmartInitializingSingleton {
    private final ListableBeanFactory beans;
    private final Set<AuthorizationAdvisorProxyFactory> followed = ConcurrentHashMap.newKeySet();

    AuthorizedObjects(ListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof AuthorizationAdvisorProxyFactory factory) {
            follow(factory);
        }
        return bean;
    }

    /** Spring Security's own factory may be made before any post-processor, and be used during the startup. */
    @Override
    @SuppressWarnings("NullAway") // Null leaves the target to the other visitors.
    public @Nullable Object visit(AuthorizationAdvisorProxyFactory factory, Object target) {
        follow(factory);
        return null;
    }

    @Override
    public void afterSingletonsInstantiated() {
        beans.getBeansOfType(AuthorizationAdvisorProxyFactory.class, false, false)
                .values()
                .forEach(this::follow);
    }

    @SuppressWarnings("deprecation") // As a bean, the advisor would be put on every bean's proxy too.
    private void follow(AuthorizationAdvisorProxyFactory factory) {
        if (!followed.contains(factory)) {
            synchronized (followed) {
                if (!followed.contains(factory)) {
                    factory.addAdvisor(new FirstAdvisor(factory));
                    followed.add(factory);
                }
            }
        }
    }

    private final class FirstAdvisor extends StaticMethodMatcherPointcut implements AuthorizationAdvisor {
        private final AuthorizationAdvisorProxyFactory factory;
        private final Map<MethodClassKey, Optional<MethodInterceptor>> interceptors = new ConcurrentHashMap<>();

        FirstAdvisor(AuthorizationAdvisorProxyFactory factory) {
            this.factory = factory;
        }

        @Override
        public boolean matches(Method method, Class<?> targetClass) {
            return interceptorOf(method, targetClass).isPresent();
        }

        @Override
        public @Nullable Object invoke(MethodInvocation call) throws Throwable {
            return interceptorOf(
                            call.getMethod(), requireNonNull(call.getThis()).getClass())
                    .orElseThrow()
                    .invoke(call);
        }

        private Optional<MethodInterceptor> interceptorOf(Method method, Class<?> targetClass) {
            MethodClassKey key = new MethodClassKey(method, targetClass);
            Optional<MethodInterceptor> known = interceptors.get(key);
            if (known == null) {
                known = create(method, targetClass);
                interceptors.put(key, known);
            }
            return known;
        }

        private Optional<MethodInterceptor> create(Method method, Class<?> targetClass) {
            WrappedMethod wrapped = WrappedMethod.of(method, targetClass);
            if (wrapped == null) {
                return Optional.empty();
            }
            List<AuthorizationAdvisor> others = new ArrayList<>();
            factory.forEach(others::add);
            others.remove(this);
            AnnotationAwareOrderComparator.sort(others);
            AdviceChain chain = AdviceChain.of(
                    others,
                    false,
                    method,
                    targetClass,
                    beans.getBean(TwinPostProcessor.class).adapters());
            boolean advised = chain != null && chain.hasAdvice();
            if (wrapped.hiddenWrapper().isEmpty() && !advised) {
                return Optional.empty();
            }
            return Optional.of(call -> {
                // No startup has seen this class, so the call is what fails.
                OutcomeAnnotations.refuseHidden(wrapped, targetClass);
                return advised ? requireNonNull(chain).invoke((ProxyMethodInvocation) call) : call.proceed();
            });
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }

        @Override
        public Pointcut getPointcut() {
            return this;
        }

        @Override
        public Advice getAdvice() {
            return this;
        }
    }
}
