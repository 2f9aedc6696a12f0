package dev.fpspring.manual;

import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.test.FpAssertions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;

class StreamsPageTest {
    record Page(List<String> names, Optional<String> next) {}

    record Database(JdbcTemplate jdbc) {}

    private final DriverManagerDataSource source = new DriverManagerDataSource("jdbc:h2:mem:streams;DB_CLOSE_DELAY=-1");
    private final Transactions transactions = new Transactions(new JdbcTransactionManager(source));

    EffectStream<Database, String> names() {
        return EffectStream.fromStream(Effect.using(
                        Database.class,
                        database -> database.jdbc()
                                .queryForStream("select name from teas", (row, index) -> row.getString(1))))
                .within(transactions::readOnly);
    }

    Effect<Database, Unit> importAll() {
        return EffectStream.paged("first", this::fetch, Page::names, Page::next)
                .map(String::strip)
                .batch(500)
                .forEach(this::insert);
    }

    private Effect<Object, Page> fetch(String cursor) {
        return Effect.succeed(
                new Page(List.of(cursor + " "), cursor.equals("first") ? Optional.of("last") : Optional.empty()));
    }

    private Effect<Database, int[]> insert(List<String> names) {
        return Effect.using(database -> database.jdbc()
                .batchUpdate(
                        "insert into teas values (?)",
                        names.stream().map(name -> new Object[] {name}).toList()));
    }

    @Test
    void whatIsImportedIsExported() {
        Database database = new Database(new JdbcTemplate(source));
        database.jdbc().execute("create table teas (name varchar)");

        FpAssertions.assertThat(importAll()).whenRunWith(database).isSuccess();
        FpAssertions.assertThat(names()).whenRunWith(database).hasValue(List.of("first", "last"));
    }
}
