package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.boot.aop.TwinProxies;
import dev.fpspring.data.Result;
import dev.fpspring.effect.EffectRunner;
import java.util.ArrayDeque;
import java.util.Queue;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.springframework.aop.TargetSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.target.HotSwappableTargetSource;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Proxies that no auto-proxy creator makes. */
class HandMadeProxyTest extends EntryPoint {
    private final Queue<String> seen = new ArrayDeque<>();

    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.sources(Twins.class);
    }

    @Override
    String observe(Form form, Scenario scenario) {
        ProxyFactory factory = watching(bean(Twins.class));
        TwinProxies proxies = bean(TwinProxies.class);
        Twins twins = proxies.follow((Twins) factory.getProxy());
        return Scenario.describe(form.call(twins, scenario, bean(EffectRunner.class))) + ", seen: " + seen.remove();
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return scenario.outcome() + ", seen: " + scenario.outcome();
    }

    @Test
    void aFactoryCanBeFollowedBeforeItsProxyIsOpaqueAndFrozen() {
        ProxyFactory factory = bean(TwinProxies.class).follow(watching(bean(Twins.class)));
        factory.setOpaque(true);
        factory.setFrozen(true);

        assertThat(((Twins) factory.getProxy()).result("DOMAIN_FAILURE").isFailure())
                .isTrue();
        assertThat(seen.remove()).isEqualTo("SoldOut");
    }

    @Test
    void whatIsNoProxyIsRefused() {
        assertThatThrownBy(() -> bean(TwinProxies.class).follow("text")).hasMessageContaining("neither a proxy");
    }

    @Test
    void aProxyThatIsSwappedInBehindABeanIsFollowed() {
        HotSwappableTargetSource targets = new HotSwappableTargetSource(bean(Twins.class));
        Twins outer = asBean(targets);
        targets.swap(watching(bean(Twins.class)).getProxy());

        assertThat(Form.EFFECT
                        .call(outer, Scenario.DOMAIN_FAILURE, bean(EffectRunner.class))
                        .isFailure())
                .isTrue();
        assertThat(seen.remove()).isEqualTo("SoldOut");
    }

    @Test
    void aPooledTargetIsHeldForTheRunAlsoWithoutAdvice() {
        Twins outer = asBean(new TargetSource() {
            @Override
            public Class<?> getTargetClass() {
                return Twins.class;
            }

            @Override
            public Object getTarget() {
                return bean(Twins.class);
            }

            @Override
            public void releaseTarget(Object target) {
                seen.add("released after " + bean(Work.class).takeRuns() + " runs");
            }
        });
        int unused = bean(Work.class).takeRuns();

        assertThat(Form.EFFECT.call(outer, Scenario.VALUE, bean(EffectRunner.class)))
                .isEqualTo(Result.success("tea"));
        assertThat(seen).containsExactly("released after 0 runs", "released after 1 runs");
        seen.clear();
    }

    private Twins asBean(TargetSource targets) {
        ProxyFactory factory = new ProxyFactory();
        factory.setTargetSource(targets);
        factory.setProxyTargetClass(true);
        return (Twins) application.getBeanFactory().initializeBean(factory.getProxy(), "outer");
    }

    private ProxyFactory watching(Twins target) {
        ProxyFactory factory = new ProxyFactory(target);
        factory.addAdvice((MethodInterceptor) call -> {
            try {
                Object value = call.proceed();
                seen.add(String.valueOf(value));
                return value;
            } catch (Exception failure) {
                seen.add(Scenario.describe(failure));
                throw failure;
            }
        });
        return factory;
    }
}
