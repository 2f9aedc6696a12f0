package dev.fpspring.assumptions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.data.jdbc.autoconfigure.DataJdbcRepositoriesAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcTemplateAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;
import org.springframework.data.annotation.Id;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.jdbc.repository.query.Modifying;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.Repository;
import org.springframework.jdbc.core.JdbcTemplate;

/** The one kind of query whose value Spring Data hands over without a look at the return type. */
class JdbcRepositoryTest {
    @Test
    void aModifyingQueryGivesItsCount() {
        Library.RUNNER
                .withConfiguration(AutoConfigurations.of(
                        DataSourceAutoConfiguration.class,
                        JdbcTemplateAutoConfiguration.class,
                        DataSourceTransactionManagerAutoConfiguration.class,
                        DataJdbcRepositoriesAutoConfiguration.class))
                .withUserConfiguration(Repositories.class)
                .run(application -> {
                    application.getBean(JdbcTemplate.class).execute("create table tins (id int) as select 1");

                    assertThat(application.getBean(Tins.class).renumber()).isEqualTo(Result.success(1));
                    assertThat(application.getBean(Tins.class).empty().run(Unit.INSTANCE))
                            .isEqualTo(Result.success(Unit.INSTANCE));
                    assertThat(application.getBean(Tins.class).renumber()).isEqualTo(Result.success(0));
                });
    }

    @AutoConfigurationPackage
    @EnableJdbcRepositories(
            considerNestedRepositories = true,
            includeFilters = @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = Tins.class))
    static class Repositories {}

    record Tin(@Id Long id) {}

    public interface Tins extends Repository<Tin, Long> {
        @Modifying
        @Query("update tins set id = 2")
        Result<Integer> renumber();

        @Modifying
        @Query("delete from tins")
        Effect<Object, Unit> empty();
    }
}
