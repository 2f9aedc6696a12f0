package dev.fpspring.it.transactions;

import dev.fpspring.data.Result;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import org.springframework.test.context.DynamicPropertyRegistry;

/** One server for all tests. The library stops it when the JVM ends. */
final class Postgres {

    private static final EmbeddedPostgres SERVER =
            Result.attempt(EmbeddedPostgres::start).getOrThrow();

    private Postgres() {}

    static String url() {
        return SERVER.getJdbcUrl("postgres", "postgres");
    }

    static void register(DynamicPropertyRegistry properties) {
        properties.add("spring.datasource.url", Postgres::url);
        properties.add("spring.datasource.hikari.maximum-pool-size", () -> 4);
    }
}
