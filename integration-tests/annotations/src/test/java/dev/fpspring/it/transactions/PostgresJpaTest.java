package dev.fpspring.it.transactions;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@SpringBootTest(
        classes = JpaApplication.class,
        properties = JpaApplication.NO_DDL,
        webEnvironment = SpringBootTest.WebEnvironment.NONE)
record PostgresJpaTest(@Autowired ApplicationContext application)
        implements AtomicityContract, ParallelContract, RollbackRulesContract, JpaContract, PostgresContract {

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        Postgres.register(properties);
    }
}
