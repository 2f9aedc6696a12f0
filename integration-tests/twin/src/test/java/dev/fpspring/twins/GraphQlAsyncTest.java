package dev.fpspring.twins;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.graphql.data.method.annotation.support.AnnotatedControllerConfigurer;

/** As with virtual threads, where Spring calls each blocking method on its executor. */
class GraphQlAsyncTest extends GraphQlEntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        super.configure(builder);
        builder.sources(CallsOnExecutor.class);
    }

    @Override
    String observe(Form form, Scenario scenario) {
        return ask("{ value: %s(scenario: \"%s\") shelves(scenario: \"%2$s\") { value: %1$sBatch } }"
                .formatted(form.method(), scenario));
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return "{value=%s, shelves=[{value=%1$s}, {value=%1$s}]} ".formatted(scenario == Scenario.VALUE ? "tea" : null)
                + errorsOf(scenario);
    }

    static class CallsOnExecutor implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof AnnotatedControllerConfigurer configurer) {
                configurer.setExecutor(new SimpleAsyncTaskExecutor());
                configurer.setBlockingMethodPredicate(method -> true);
            }
            return bean;
        }
    }
}
