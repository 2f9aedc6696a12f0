package dev.fpspring.boot.check;

import dev.fpspring.twin.WrappedMethod;
import java.util.Set;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.util.ObjectUtils;

/** The init and destroy methods that a bean's definition names. Spring drops what they return. */
final class LifecycleMethods {
    private static final String REMEDY = "Return void, and call getOrThrow() on the result or the run.";

    private LifecycleMethods() {}

    static void check(WrappedMethod method, AbstractBeanDefinition definition) {
        String name = method.method().getName();
        boolean lazy = !method.type().contextTypes().isEmpty();
        if (method.method().getParameterCount() > 0) {
            return;
        } else if (ObjectUtils.containsElement(definition.getInitMethodNames(), name)) {
            throw method.refusal("as an init method it would be dropped", REMEDY);
        } else if (lazy && ObjectUtils.containsElement(definition.getDestroyMethodNames(), name)) {
            throw method.refusal("as a destroy method it would never run", REMEDY);
        } else if (lazy
                && Set.of("close", "shutdown").contains(name)
                && ObjectUtils.containsElement(
                        definition.getDestroyMethodNames(), AbstractBeanDefinition.INFER_METHOD)) {
            // The application may well run it itself.
            LoggerFactory.getLogger(BeanChecks.class)
                    .warn(method.complaint(
                            "Spring takes it for the destroy method, and will not run it",
                            REMEDY + " Or declare @Bean(destroyMethod = \"\")."));
        }
    }
}
