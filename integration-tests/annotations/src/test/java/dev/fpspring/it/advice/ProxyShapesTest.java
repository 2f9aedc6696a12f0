package dev.fpspring.it.advice;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.springframework.aop.TargetSource;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopContext;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;

class ProxyShapesTest {

    @SuppressWarnings("StaticAssignmentOfThrowable") // Only its identity matters.
    private static final IOException ERROR = new IOException();

    private final List<Object> seen = new ArrayList<>();

    @Test
    void aBeanThatSpringDoesNotProxyStaysUnproxied() {
        BARE.withBean(Service.class)
                .run(application ->
                        assertThat(application.getBean(Service.class)).isExactlyInstanceOf(Service.class));
    }

    @Test
    void aMethodWithoutAdviceReturnsItsOwnEffect() {
        ProxyFactory factory = new ProxyFactory(new Service());
        NameMatchMethodPointcutAdvisor onlyResult = new NameMatchMethodPointcutAdvisor(recording("a"));
        onlyResult.setMappedName("result");
        factory.addAdvisor(onlyResult);
        Effect<Object, String> body = Effect.succeed("value");

        with(factory, service -> assertThat(service.effect(body)).isSameAs(body));
    }

    @Test
    void thePropertyTurnsTheMechanismOff() {
        Result<String> failure = Result.failure(ERROR);

        BARE.withPropertyValues("fp.annotations.enabled=false")
                .withBean(Service.class, () -> (Service) advised("a").getProxy())
                .run(application -> {
                    assertThat(application.getBean(Service.class).result(failure))
                            .isSameAs(failure);
                    assertThat(seen).containsExactly(Pair.of("a", failure));
                });
    }

    @Test
    void adviceThatIsAddedLateSeesThePlainTwin() {
        BeanPostProcessor late = new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof Advised proxy) {
                    proxy.addAdvice(0, recording("front"));
                    proxy.addAdvice(recording("back"));
                }
                return bean;
            }
        };

        BARE.withBean(BeanPostProcessor.class, () -> late)
                .withBean(Service.class, () -> (Service) advised("a").getProxy())
                .run(application -> {
                    Service service = application.getBean(Service.class);
                    assertFollows(service, "back", "a", "front");

                    ((Advised) service).addAdvice(recording("after startup"));
                    assertFollows(service, "after startup", "back", "a", "front");
                });
    }

    @Test
    void adviceThatABeanPutsInFrontDuringStartupMovesBehind() {
        BARE.withBean(Service.class, () -> (Service) advised("a").getProxy())
                .withBean(Meddler.class, recording("front"))
                .run(application -> assertFollows(application.getBean(Service.class), "a", "front"));
    }

    @Test
    void bothLayersOfADoubleProxyFollow() {
        ProxyFactory outer = new ProxyFactory();
        outer.setTarget(advised("inner").getProxy());
        outer.addAdvice(recording("outer"));

        with(outer, service -> assertFollows(service, "inner", "outer"));
    }

    @Test
    void anExposedProxyIsThereWhenTheEffectRuns() {
        ProxyFactory factory = advised("a");
        factory.setExposeProxy(true);

        with(factory, service -> {
            assertFollows(service, "a");
            assertThat(service.effect(Effect.attempt(AopContext::currentProxy))
                            .run(Unit.INSTANCE)
                            .getOrThrow())
                    .isSameAs(service);
        });
    }

    @Test
    void aBorrowedTargetIsHeldDuringTheRun() {
        AtomicInteger borrowed = new AtomicInteger();
        ProxyFactory factory = advised("a");
        factory.setTargetSource(new TargetSource() {
            @Override
            public Class<?> getTargetClass() {
                return Service.class;
            }

            @Override
            public Object getTarget() {
                borrowed.incrementAndGet();
                return new Service();
            }

            @Override
            public void releaseTarget(Object target) {
                borrowed.decrementAndGet();
            }
        });

        with(
                factory,
                service -> assertThat(
                                service.effect(Effect.attempt(borrowed::get)).run(Unit.INSTANCE))
                        .isEqualTo(Result.success(1)));
        assertThat(borrowed).hasValue(0);
    }

    @Test
    void adviceThatProceedsOnAnotherThreadFailsAndSaysWhy() {
        ProxyFactory factory = new ProxyFactory(new Service());
        factory.addAdvice((MethodInterceptor) call -> {
            CompletableFuture<Object> elsewhere = new CompletableFuture<>();
            new Thread(() -> {
                        try {
                            elsewhere.complete(call.proceed());
                        } catch (Throwable error) {
                            elsewhere.completeExceptionally(error);
                        }
                    })
                    .start();
            return elsewhere.get();
        });

        with(
                factory,
                service -> assertThatThrownBy(service.effect(Effect.unit()).run(Unit.INSTANCE)::getOrThrow)
                        .hasMessageContaining("from another thread"));
    }

    @Test
    void aProxyWithoutATargetFollows() {
        ProxyFactory factory = new ProxyFactory(Client.class, recording("a"));
        factory.addAdvice((MethodInterceptor) call -> Effect.fail(ERROR));

        BARE.withBean(Client.class, () -> (Client) factory.getProxy()).run(application -> {
            assertThat(application.getBean(Client.class).fetch().run(Unit.INSTANCE))
                    .isEqualTo(Result.failure(ERROR));
            assertThat(seen).containsExactly(Pair.of("a", ERROR));
        });
    }

    @Test
    void aWrapperBehindATypeVariableIsFound() {
        for (boolean subclass : List.of(true, false)) {
            ProxyFactory factory = new ProxyFactory(new Command());
            factory.setProxyTargetClass(subclass);
            factory.addAdvice(recording("a"));
            BARE.withBean("command", Object.class, factory::getProxy)
                    .run(application -> assertThat(((Supplier<?>) application.getBean("command")).get())
                            .isEqualTo(Result.failure(ERROR)));
        }
        assertThat(seen).containsExactly(Pair.of("a", ERROR), Pair.of("a", ERROR));
    }

    @Test
    void aProxyInACircularReferenceFollowsEvenIfItIsMadeAfterStartup() {
        BARE.withAllowCircularReferences(true)
                .withUserConfiguration(Aspects.class)
                .withBean(Circular.class, Circular::new, definition -> definition.setLazyInit(true))
                .run(application -> {
                    assertThat(application
                                    .getBean(Circular.class)
                                    .injected()
                                    .fail()
                                    .isSuccess())
                            .isFalse();
                    assertThat(application.getBean(Tracing.class).seen).containsExactly(ERROR);
                });
    }

    @Test
    void theTargetOfAScopedProxyFollows() {
        BARE.withUserConfiguration(Aspects.class, Scoped.class).run(application -> {
            assertThat(application.getBean(Scoped.class).fail().run(Unit.INSTANCE))
                    .isEqualTo(Result.failure(ERROR));
            assertThat(application.getBean(Tracing.class).seen).containsExactly(ERROR);
        });
    }

    @Test
    void aFrozenOrOpaqueProxyStopsTheStartup() {
        ProxyFactory frozen = advised("a");
        frozen.setFrozen(true);
        ProxyFactory opaque = advised("a");
        opaque.setOpaque(true);

        Map.of("frozen", frozen, "opaque", opaque)
                .forEach((kind, factory) -> BARE.withBean("orders", Object.class, factory::getProxy)
                        .run(application -> assertThat(application)
                                .getFailure()
                                .hasMessageContainingAll("'orders' is " + kind, "Do not make that proxy " + kind)));
    }

    private void with(ProxyFactory factory, Consumer<Service> test) {
        BARE.withBean(Service.class, () -> (Service) factory.getProxy())
                .run(application -> test.accept(application.getBean(Service.class)));
    }

    private void assertFollows(Service service, String... innermostFirst) {
        Object[] expected =
                Stream.of(innermostFirst).map(name -> Pair.of(name, ERROR)).toArray();
        seen.clear();
        assertThat(service.effect(Effect.fail(ERROR)).run(Unit.INSTANCE)).isEqualTo(Result.failure(ERROR));
        assertThat(seen).containsExactly(expected);
        seen.clear();
        assertThat(service.result(Result.failure(ERROR))).isEqualTo(Result.failure(ERROR));
        assertThat(seen).containsExactly(expected);
    }

    private ProxyFactory advised(String name) {
        ProxyFactory factory = new ProxyFactory(new Service());
        factory.addAdvice(recording(name));
        return factory;
    }

    private MethodInterceptor recording(String name) {
        return call -> {
            try {
                Object value = call.proceed();
                seen.add(Pair.of(name, value));
                return value;
            } catch (IOException error) {
                seen.add(Pair.of(name, error));
                throw error;
            }
        };
    }

    static class Service {

        public <A> Effect<Object, A> effect(Effect<Object, A> body) {
            return body;
        }

        public Result<String> result(Result<String> body) {
            return body;
        }
    }

    static class Meddler {

        Meddler(Service service, MethodInterceptor advice) {
            ((Advised) service).addAdvice(0, advice);
        }
    }

    interface Client {

        Effect<Object, String> fetch();
    }

    static class Constant<T> implements Supplier<T> {

        T value;

        @Override
        public T get() {
            return value;
        }
    }

    static class Command extends Constant<Result<String>> {

        Command() {
            value = Result.failure(ERROR);
        }
    }

    @EnableAspectJAutoProxy(proxyTargetClass = true)
    @Import(Tracing.class)
    static class Aspects {}

    static class Circular {

        @Autowired
        Circular self;

        Circular injected() {
            return self;
        }

        @Tracing.Traced
        Result<String> fail() {
            return Result.failure(ERROR);
        }
    }

    @Scope(scopeName = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
    static class Scoped {

        @Tracing.Traced
        Effect<Object, String> fail() {
            return Effect.fail(ERROR);
        }
    }
}
