package dev.fpspring.it.transactions;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.aop.aspectj.AspectJExpressionPointcutAdvisor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.beans.factory.aot.AotServices;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabase;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.annotation.AnnotationTransactionAttributeSource;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.interceptor.TransactionInterceptor;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The less usual ways in which a bean comes by its transactions. */
class TransactionWiringTest {

    private final EmbeddedDatabase database = new EmbeddedDatabaseBuilder()
            .setType(EmbeddedDatabaseType.H2)
            .generateUniqueName(true)
            .addScript("schema.sql")
            .build();
    private final JdbcTemplate jdbc = new JdbcTemplate(database);
    private final TransactionManager manager = new DataSourceTransactionManager(database);
    private final ApplicationContextRunner annotated = BARE.withUserConfiguration(Enabled.class)
            .withBean(TransactionManager.class, () -> manager)
            .withBean(Failing.class, jdbc);

    @AfterEach
    void shutDown() {
        database.shutdown();
    }

    @Test
    void aBeanThatAPostProcessorNeedsRollsBack() {
        annotated.withBean(Needy.class).run(application -> assertRollsBack(application.getBean(Failing.class)));
    }

    @Test
    void anAdvisorWithADynamicPointcutRollsBackACheckedFailure() {
        AspectJExpressionPointcutAdvisor advisor = new AspectJExpressionPointcutAdvisor();
        advisor.setExpression("@within(" + Layered.class.getName() + ")");
        advisor.setAdvice(new TransactionInterceptor(manager, new AnnotationTransactionAttributeSource()));
        ProxyFactory factory = new ProxyFactory(new Failing(jdbc));
        factory.addAdvisor(advisor);

        BARE.withBean(Failing.class, () -> (Failing) factory.getProxy())
                .run(application -> assertRollsBack(application.getBean(Failing.class)));
    }

    @Test
    void everySpellingOfTrueLeavesTheMechanismOn() {
        annotated
                .withPropertyValues("fp.annotations.enabled=yes")
                .run(application -> assertRollsBack(application.getBean(Failing.class)));
    }

    @Test
    void aMisspeltSwitchStopsTheStartup() {
        annotated
                .withPropertyValues("fp.annotations.enabled=ture")
                .run(application ->
                        assertThat(application).getFailure().hasStackTraceContaining("fp.annotations.enabled"));
    }

    @Test
    void whatIsReachedByReflectionHasRuntimeHints() {
        RuntimeHints hints = new RuntimeHints();
        AotServices.factories().load(RuntimeHintsRegistrar.class).stream()
                .filter(registrar -> registrar.getClass().getName().startsWith("dev.fpspring."))
                .forEach(registrar -> registrar.registerHints(hints, getClass().getClassLoader()));

        assertThat(hints).matches(RuntimeHintsPredicates.reflection().onType(TransactionSynchronizationManager.class));
    }

    private void assertRollsBack(Failing service) {
        assertThat(service.insertAndFail().isSuccess()).isFalse();
        assertThat(jdbc.queryForList("select text from note")).isEmpty();
    }

    @EnableTransactionManagement
    static class Enabled {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Layered {}

    record Needy(Failing service) implements BeanPostProcessor {}

    @Layered
    static class Failing {

        private final JdbcTemplate jdbc;

        Failing(JdbcTemplate jdbc) {
            this.jdbc = jdbc;
        }

        @Transactional
        public Result<Unit> insertAndFail() {
            jdbc.update("insert into note (text) values ('a')");
            return Result.failure(new IOException());
        }
    }
}
