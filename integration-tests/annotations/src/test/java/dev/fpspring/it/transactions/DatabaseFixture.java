package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionSynchronizationManager;

@Timeout(25)
interface DatabaseFixture {

    ApplicationContext application();

    default Notes notes() {
        return application().getBean(Notes.class);
    }

    default Boundaries annotated() {
        return application().getBean(Boundaries.class);
    }

    default Transactions transactions() {
        return application().getBean(Transactions.class);
    }

    default JdbcTemplate jdbc() {
        return application().getBean(JdbcTemplate.class);
    }

    default <A> Result<A> run(Effect<Object, A> effect) {
        return application().getBean(EffectRunner.class).run(effect);
    }

    default List<String> rows() {
        return jdbc().queryForList("select text from note order by text", String.class);
    }

    /** The annotation or the operator. */
    default <A> Effect<Object, A> required(Form form, Effect<Object, A> body) {
        return form == Form.ANNOTATION
                ? annotated().required(body)
                : transactions().required(body);
    }

    default <A> Effect<Object, A> requiresNew(Form form, Effect<Object, A> body) {
        return form == Form.ANNOTATION
                ? annotated().requiresNew(body)
                : transactions().requiresNew(body);
    }

    default <A> Effect<Object, A> readOnly(Form form, Effect<Object, A> body) {
        return form == Form.ANNOTATION
                ? annotated().readOnly(body)
                : transactions().readOnly(body);
    }

    default int connectionsInUse() {
        return application()
                .getBean(HikariDataSource.class)
                .getHikariPoolMXBean()
                .getActiveConnections();
    }

    default Exception failureOf(Result<?> result) {
        assertThat(result).isInstanceOf(Result.Failure.class);
        return ((Result.Failure<?>) result).error();
    }

    @BeforeEach
    default void emptyTheTables() {
        jdbc().update("delete from note");
        jdbc().update("delete from folder");
        application().getBean(Outbox.class).heard().clear();
    }

    @AfterEach
    default void nothingIsLeftBehind() {
        assertThat(Thread.interrupted()).isFalse();
        assertThat(TransactionSynchronizationManager.getResourceMap()).isEmpty();
        assertThat(connectionsInUse()).isZero();
    }

    enum Form {
        ANNOTATION,
        OPERATOR
    }
}
