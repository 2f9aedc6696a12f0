package dev.fpspring.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;

/** Annotated methods that return an effect, beside their plain twins. */
@State(Scope.Thread)
public class ProxyBenchmark {

    private final ConfigurableApplicationContext application = Applications.start(Stock.class);
    private final EffectRunner runner = application.getBean(EffectRunner.class);
    private final Stock stock = application.getBean(Stock.class);

    public String sku = "TEA";

    /** A service has both kinds of method, so each fork runs all four. */
    @Setup
    public void warmUp() {
        JdbcTemplate jdbc = application.getBean(JdbcTemplate.class);
        jdbc.execute("create table stock (sku varchar(10) primary key, sold bigint)");
        jdbc.execute("insert into stock values ('TEA', 0)");
        for (int i = 0; i < 10_000; i++) {
            Programs.expect(cacheHit_plain(), cacheHit());
            Programs.expect(transaction_plain(), transaction());
        }
        Programs.expect(0L, cacheHit());
        Programs.expect(20_000L, requireNonNull(jdbc.queryForObject("select sold from stock", Long.class)));
    }

    @TearDown
    public void stop() {
        application.close();
    }

    @Benchmark
    public long cacheHit() {
        return runner.run(stock.sold(sku)).getOrThrow();
    }

    @Benchmark
    public long cacheHit_plain() {
        return stock.soldPlain(sku);
    }

    @Benchmark
    public int transaction() {
        return runner.run(stock.sell(sku)).getOrThrow();
    }

    @Benchmark
    public int transaction_plain() {
        return stock.sellPlain(sku);
    }

    @EnableCaching
    static class Stock {

        private final JdbcTemplate jdbc;

        Stock(JdbcTemplate jdbc) {
            this.jdbc = jdbc;
        }

        @Cacheable("effect")
        public Effect<Object, Long> sold(String sku) {
            return Effect.attempt(() -> read(sku));
        }

        @Cacheable("plain")
        public Long soldPlain(String sku) {
            return read(sku);
        }

        @Transactional
        public Effect<Object, Integer> sell(String sku) {
            return Effect.attempt(() -> write(sku));
        }

        @Transactional
        public Integer sellPlain(String sku) {
            return write(sku);
        }

        private Long read(String sku) {
            return requireNonNull(jdbc.queryForObject("select sold from stock where sku = ?", Long.class, sku));
        }

        private int write(String sku) {
            return jdbc.update("update stock set sold = sold + 1 where sku = ?", sku);
        }
    }
}
