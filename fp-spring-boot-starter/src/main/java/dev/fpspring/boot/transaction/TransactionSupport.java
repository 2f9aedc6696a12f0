package dev.fpspring.boot.transaction;

import dev.fpspring.boot.aop.AdviceAdapter;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;

/** Infrastructure: the beans of this package, for the auto-configuration to import. Not meant for applications. */
public final class TransactionSupport {

    TransactionSupport() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static AdviceAdapter fpTransactionalAdviceAdapter() {
        return TransactionalAdvice::adapt;
    }
}
