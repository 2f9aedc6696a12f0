package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.aop.AdviceAdapter;
import dev.fpspring.boot.transaction.TransactionPostProcessor;
import dev.fpspring.boot.transaction.TransactionalAdvice;
import dev.fpspring.boot.transaction.Transactions;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;
import org.springframework.transaction.PlatformTransactionManager;

/** Provides {@link Transactions}, and makes {@code @Transactional} roll back every failure. */
@AutoConfiguration(
        afterName = {
            "org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration",
            "org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration",
            "org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration",
            "org.springframework.boot.transaction.jta.autoconfigure.JtaAutoConfiguration"
        })
@ConditionalOnClass(PlatformTransactionManager.class)
@EnableConfigurationProperties(FpJdbcProperties.class)
public final class FpTransactionAutoConfiguration {

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static AdviceAdapter fpTransactionalAdviceAdapter() {
        return TransactionalAdvice::adapt;
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnSingleCandidate(PlatformTransactionManager.class)
    Transactions fpTransactions(PlatformTransactionManager manager) {
        return new Transactions(manager);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static TransactionPostProcessor fpTransactionPostProcessor(Environment environment) {
        return new TransactionPostProcessor(Binder.get(environment)
                .bindOrCreate("fp.jdbc", FpJdbcProperties.class)
                .proxyDataSources());
    }
}
