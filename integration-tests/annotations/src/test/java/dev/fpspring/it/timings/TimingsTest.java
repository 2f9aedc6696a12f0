package dev.fpspring.it.timings;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcTemplateAutoConfiguration;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCache;
import org.springframework.cache.support.SimpleCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.event.TransactionalEventListener;

/** Random transactions on a real database, cancelled at each of their points in turn. {@code -Druns=100000} makes more runs. */
class TimingsTest {
    private static final int RUNS = Integer.getInteger("runs", 3000);

    @Test
    void whatEachTransactionReportsAgreesWithItsRowsAndItsCache() {
        BARE.withConfiguration(AutoConfigurations.of(
                        DataSourceAutoConfiguration.class,
                        DataSourceTransactionManagerAutoConfiguration.class,
                        JdbcTemplateAutoConfiguration.class,
                        TransactionAutoConfiguration.class))
                .withUserConfiguration(Application.class)
                .withBean(Declared.class)
                .withPropertyValues("spring.datasource.hikari.maximum-pool-size=12")
                .run(beans -> {
                    JdbcTemplate jdbc = beans.getBean(JdbcTemplate.class);
                    jdbc.execute("create table note (id int); create alias during for '" + ProgramRun.class.getName()
                            + ".during'");
                    HikariPoolMXBean pool =
                            beans.getBean(HikariDataSource.class).getHikariPoolMXBean();
                    int runs = 0;
                    int rows = 0;
                    for (long seed = 0; runs < RUNS; seed++) {
                        SplittableRandom random = new SplittableRandom(seed);
                        Program program = Program.random(random);
                        int limited = random.nextBoolean() ? 1 : 1 + random.nextInt(program.size());
                        for (int point = -1, points = 0; point < points; point++, runs++) {
                            ProgramRun run = new ProgramRun(beans, limited, point);
                            run.run(program);
                            points = point < 0 ? run.points : points;

                            String which =
                                    "seed " + seed + ", timeout on " + limited + " at point " + point + ": " + program;
                            assertThat(Thread.interrupted()).as(which).isFalse();
                            assertThat(run.faults).as(which).isEmpty();
                            assertThat(jdbc.queryForList("select id from note order by id", Integer.class))
                                    .as(which)
                                    .isEqualTo(run.expectedRows());
                            assertThat(pool.getActiveConnections()).as(which).isZero();
                            rows += jdbc.update("delete from note");
                        }
                    }
                    assertThat(rows).isGreaterThan(RUNS / 2);
                });
    }

    @EnableCaching
    static class Application {
        @Bean
        SimpleCacheManager caches() {
            SimpleCacheManager caches = new SimpleCacheManager();
            caches.setCaches(List.of(new ConcurrentMapCache("notes") {
                @Override
                public void evict(Object key) {
                    ProgramRun.CURRENT.get().evict((Integer) key);
                }
            }));
            return caches;
        }

        @TransactionalEventListener
        void on(ProgramRun.Committed event) {
            event.action().run();
        }
    }
}
