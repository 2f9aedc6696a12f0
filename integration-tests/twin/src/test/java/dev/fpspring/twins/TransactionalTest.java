package dev.fpspring.twins;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.util.Optional;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;

class TransactionalTest extends EntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.sources(Service.class).properties("twin.modules=jdbc transaction");
    }

    @Override
    String observe(Form form, Scenario scenario) {
        JdbcTemplate jdbc = bean(JdbcTemplate.class);
        jdbc.execute("create table if not exists runs (id int)");
        bean(Work.class).onEachRun(() -> jdbc.update("insert into runs values (1)"));
        return call(form, scenario) + ", rows: " + jdbc.update("delete from runs");
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return scenario.outcome() + ", rows: " + (scenario.succeeds() || scenario == Scenario.CHECKED_FAILURE ? 1 : 0);
    }

    /** A checked failure rolls back. */
    @Override
    Optional<String> departure(Scenario scenario) {
        return Optional.of("IOException, rows: 0").filter(rolledBack -> scenario == Scenario.CHECKED_FAILURE);
    }

    static class Service extends Twins {
        @Override
        @Transactional
        public String plain(String scenario) throws Exception {
            return super.plain(scenario);
        }

        @Override
        @Transactional
        public Effect<Work, String> effect(String scenario) {
            return super.effect(scenario);
        }

        @Override
        @Transactional
        public Result<String> result(String scenario) {
            return super.result(scenario);
        }

        @Override
        @Transactional
        public Either<Exception, String> either(String scenario) {
            return super.either(scenario);
        }

        @Override
        @Transactional
        public Validation<String> validation(String scenario) {
            return super.validation(scenario);
        }
    }
}
