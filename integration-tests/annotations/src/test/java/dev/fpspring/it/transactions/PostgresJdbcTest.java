package dev.fpspring.it.transactions;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@SpringBootTest(
        classes = JdbcApplication.class,
        properties = JdbcApplication.NO_REPOSITORIES,
        webEnvironment = SpringBootTest.WebEnvironment.NONE)
record PostgresJdbcTest(@Autowired ApplicationContext application)
        implements AtomicityContract, ParallelContract, RollbackRulesContract, SagaContract, PostgresContract {

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        Postgres.register(properties);
    }
}
