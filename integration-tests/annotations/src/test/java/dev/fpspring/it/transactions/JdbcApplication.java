package dev.fpspring.it.transactions;

import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;

@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration(excludeName = "org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration")
@Import({Boundaries.class, Outbox.class})
class JdbcApplication {

    static final String NO_REPOSITORIES = "spring.data.jpa.repositories.enabled=false";

    @Bean
    Notes notes(JdbcTemplate jdbc) {
        return new Notes() {
            @Override
            public void insert(String text) {
                jdbc.update("insert into note (text) values (?)", text);
            }

            @Override
            public void query(String sql) {
                jdbc.queryForList(sql);
            }
        };
    }
}
