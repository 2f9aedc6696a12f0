package dev.fpspring.boot.transaction;

import dev.fpspring.Internal;
import dev.fpspring.boot.aop.AdviceAdapter;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;

/** The beans of this package, for the auto-configuration to import. */
@Internal
public final class TransactionSupport {

    TransactionSupport() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static AdviceAdapter fpTransactionalAdviceAdapter() {
        return TransactionalAdvice::adapt;
    }
}
