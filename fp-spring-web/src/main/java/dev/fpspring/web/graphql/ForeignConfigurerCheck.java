package dev.fpspring.web.graphql;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.Method;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.graphql.data.method.annotation.SchemaMapping;
import org.springframework.graphql.data.method.annotation.support.AnnotatedControllerConfigurer;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;

/** Refuses a schema mapping that returns a wrapper, where the application's own configurer would hand it on unopened. */
@Internal
public final class ForeignConfigurerCheck implements SmartInitializingSingleton {
    private final ListableBeanFactory beans;

    public ForeignConfigurerCheck(ListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public void afterSingletonsInstantiated() {
        beans.getBeansOfType(AnnotatedControllerConfigurer.class).forEach((name, configurer) -> {
            if (!(configurer instanceof WrapperControllerConfigurer)) {
                for (String controller : beans.getBeanNamesForAnnotation(Controller.class)) {
                    refuseMappingsOf(ClassUtils.getUserClass(requireNonNull(beans.getType(controller))), name);
                }
            }
        });
    }

    private static void refuseMappingsOf(Class<?> controller, String configurer) {
        for (Method candidate : WrappedMethod.candidatesIn(controller)) {
            WrappedMethod method = AnnotatedElementUtils.hasAnnotation(candidate, SchemaMapping.class)
                    ? WrappedMethod.of(candidate, controller)
                    : null;
            if (method != null && !method.isUndeclared()) {
                throw method.refusal(
                        "the application's own AnnotatedControllerConfigurer '" + configurer + "' would not open it",
                        "Remove that bean, and adjust the starter's in a BeanPostProcessor.");
            }
        }
    }
}
