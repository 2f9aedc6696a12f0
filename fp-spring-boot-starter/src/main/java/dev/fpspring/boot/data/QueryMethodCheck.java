package dev.fpspring.boot.data;

import dev.fpspring.Internal;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.Method;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.data.repository.core.RepositoryInformation;
import org.springframework.data.repository.core.support.RepositoryFactoryBeanSupport;

/**
 * Refuses a query method that returns a wrapper. Spring Data chooses how to run a query by its method's return type, and
 * its list of wrappers is closed, so it would take ours for a projection of one row.
 */
@Internal
public final class QueryMethodCheck implements BeanPostProcessor, PriorityOrdered {
    /** Spring Data JDBC returns the count of such a query without a look at the type. */
    private static final String JDBC_MODIFYING = "org.springframework.data.jdbc.repository.query.Modifying";

    QueryMethodCheck() {}

    /** Early, so that it also sees a repository that another post-processor needs. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RepositoryFactoryBeanSupport<?, ?, ?> repository) {
            repository.addRepositoryFactoryCustomizer(
                    factory -> factory.addRepositoryProxyPostProcessor((proxy, information) -> check(information)));
        }
        return bean;
    }

    private static void check(RepositoryInformation repository) {
        for (Method query : repository.getQueryMethods()) {
            WrappedMethod method = WrappedMethod.of(query, repository.getRepositoryInterface());
            if (method != null && !method.isUndeclared() && !givesItsCount(method)) {
                throw method.refusal(
                        "Spring Data would take that for a projection of one row",
                        "Let the query method return " + method.type().plainType()
                                + ", and wrap it in a default method, as with Effect.attempt(() -> " + query.getName()
                                + "(...)).");
            }
        }
    }

    private static boolean givesItsCount(WrappedMethod method) {
        Class<?> plain = method.type().plainType().toClass();
        return method.isDeclared()
                && (plain == Void.class || plain.isAssignableFrom(Integer.class))
                && MergedAnnotations.from(method.method()).isPresent(JDBC_MODIFYING);
    }
}
