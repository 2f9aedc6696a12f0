package dev.fpspring.manual.guide;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class JdbcSeats implements Seats {
    private final JdbcClient jdbc;

    JdbcSeats(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Optional<Integer> free(String show) {
        return jdbc.sql("select free from shows where name = ?")
                .param(show)
                .query(Integer.class)
                .optional();
    }

    @Override
    public void take(String show, int count) {
        jdbc.sql("update shows set free = free - ? where name = ?")
                .params(count, show)
                .update();
    }
}
