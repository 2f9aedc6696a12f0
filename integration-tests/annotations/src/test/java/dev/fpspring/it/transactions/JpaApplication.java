package dev.fpspring.it.transactions;

import jakarta.persistence.EntityManager;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({Boundaries.class, Outbox.class})
class JpaApplication {

    static final String NO_DDL = "spring.jpa.hibernate.ddl-auto=none";

    @Bean
    Notes notes(EntityManager entities) {
        return new Notes() {
            @Override
            public void insert(String text) {
                entities.persist(new Note(text));
                entities.flush();
            }

            @Override
            public void query(String sql) {
                entities.createNativeQuery(sql).getResultList();
            }
        };
    }
}
