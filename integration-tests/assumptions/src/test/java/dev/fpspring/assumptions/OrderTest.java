package dev.fpspring.assumptions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.aop.LastPostProcessor;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.framework.ProxyProcessorSupport;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanFactory;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.DefaultEventListenerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;

/** Where the library's post-processors and listener factories stand among the others. */
class OrderTest {
    private final ApplicationContextRunner runner = Library.RUNNER;

    @Test
    void ourPostProcessorsComeAfterAllThatAddAdvice() {
        runner.withUserConfiguration(Advising.class).run(application -> {
            List<BeanPostProcessor> order = application.getBean(Advising.class).atStartup;
            List<BeanPostProcessor> relevant = order.stream()
                    .filter(each -> each instanceof ProxyProcessorSupport || each instanceof LastPostProcessor)
                    .toList();

            assertThat(relevant).hasSizeGreaterThanOrEqualTo(6);
            assertThat(relevant.subList(relevant.size() - 2, relevant.size()))
                    .allMatch(LastPostProcessor.class::isInstance);
        });
    }

    @Test
    void aPostProcessorThatComesAfterOursAllTheSameIsCaughtUpOn() {
        runner.withBean(LateProxies.class)
                .withBean("singleton", Service.class)
                .withBean("prototype", Service.class, Service::new, definition -> definition.setScope("prototype"))
                .run(application -> assertThat(List.of("singleton", "prototype"))
                        .allSatisfy(name -> assertThat(
                                        application.getBean(name, Service.class).find())
                                .isEqualTo(Result.success("advice saw tea"))));
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aListenerFactoryThatComesBeforeOursIsNamedInAWarning(CapturedOutput output) {
        runner.withBean(Listener.class).run(application -> assertThat(output).doesNotContain("Listener.on returns"));
        runner.withBean(Listener.class)
                .withBean(EarlyFactory.class)
                .run(application -> assertThat(output)
                        .containsOnlyOnce("Listener.on returns Effect")
                        .contains("EarlyFactory"));
    }

    @EnableAsync
    @EnableCaching
    @EnableResilientMethods
    @Import({MethodValidationPostProcessor.class, ConcurrentMapCacheManager.class})
    static class Advising {
        final List<BeanPostProcessor> atStartup;

        Advising(BeanFactory beans) {
            atStartup = List.copyOf(((AbstractBeanFactory) beans).getBeanPostProcessors());
        }
    }

    static class Service {
        Result<String> find() {
            return Result.success("tea");
        }
    }

    /** It adds itself once the others are registered. */
    static class LateProxies {
        LateProxies(ConfigurableListableBeanFactory beans) {
            beans.addBeanPostProcessor(new BeanPostProcessor() {
                @Override
                public Object postProcessAfterInitialization(Object bean, String name) {
                    if (!(bean instanceof Service)) {
                        return bean;
                    }
                    ProxyFactory factory = new ProxyFactory(bean);
                    factory.addAdvice((MethodInterceptor) call -> "advice saw " + call.proceed());
                    return factory.getProxy();
                }
            });
        }
    }

    static class Listener {
        @EventListener(String.class)
        Effect<Object, Unit> on() {
            return Effect.unit();
        }
    }

    static class EarlyFactory extends DefaultEventListenerFactory {
        EarlyFactory() {
            setOrder(0);
        }
    }
}
