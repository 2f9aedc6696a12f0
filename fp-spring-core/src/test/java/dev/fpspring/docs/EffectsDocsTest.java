package dev.fpspring.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.DomainException;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Managed;
import dev.fpspring.effect.RunKey;
import dev.fpspring.effect.Schedule;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.sql.PreparedStatement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The examples of docs/effects.md and docs/concurrency.md. */
class EffectsDocsTest {

    record User(String name) {}

    interface Mailer {
        String send(User user) throws IOException;
    }

    interface HasUsers {
        Map<Long, User> users();
    }

    interface HasMail {
        Mailer mail();
    }

    record Signup(Map<Long, User> users, Mailer mail) implements HasUsers, HasMail {}

    static final class UnknownUser extends DomainException {
        private static final long serialVersionUID = 1L;

        UnknownUser(long id) {
            super("There is no user " + id);
        }
    }

    Effect<HasUsers, User> findUser(long id) {
        return Effect.using(HasUsers.class, c -> c.users().get(id))
                .filter(Objects::nonNull, none -> new UnknownUser(id));
    }

    Effect<HasMail, String> welcome(User user) {
        return Effect.using(c -> c.mail().send(user));
    }

    Effect<Signup, String> greet(long id) {
        return findUser(id).flatMap(this::welcome).logEntryExit("greet");
    }

    private final Signup context =
            new Signup(Map.of(1L, new User("Ada"), 2L, new User("Alan")), user -> "sent to " + user.name());

    @Test
    void running() {
        Signup signup = new Signup(Map.of(1L, new User("Ada")), user -> "sent to " + user.name());

        assertThat(greet(1).run(signup)).isEqualTo(Result.success("sent to Ada"));
        assertThat(greet(2).recover(UnknownUser.class, Exception::getMessage).run(signup))
                .isEqualTo(Result.success("There is no user 2"));
    }

    @Test
    void gen() {
        Effect<Signup, String> greeting = Effect.gen(Signup.class, steps -> {
            User user = steps.bind(findUser(1));
            return user.name() + ": " + steps.bind(welcome(user));
        });

        assertThat(greeting.run(context)).isEqualTo(Result.success("Ada: sent to Ada"));
    }

    @Test
    void validation() {
        Validation<String> name = Validation.invalid(Violation.of("blank", "must not be blank"));
        Validation<Integer> age = Validation.invalid(Violation.of("minor", "must be at least 18"));

        assertThat(Validation.zip(name.at("name"), age.at("age"), Pair::of).violations())
                .extracting(Violation::path)
                .containsExactly("/name", "/age");
    }

    @Test
    void retrying() {
        Schedule backoff = Schedule.exponential(Duration.ofMillis(100))
                .jitter(0.2)
                .cappedAt(Duration.ofSeconds(1))
                .maxRetries(5)
                .retryIf(error -> !(error instanceof DomainException));

        Effect<Signup, String> patient =
                greet(1).timeout(Duration.ofSeconds(2)).retry(backoff).timeout(Duration.ofSeconds(10));

        assertThat(patient.run(context)).isEqualTo(Result.success("sent to Ada"));
    }

    @Test
    void parallel() {
        Effect<Signup, List<String>> receipts = Effect.traversePar(List.of(1L, 2L), 8, this::greet);

        assertThat(receipts.run(context).getOrThrow()).containsExactly("sent to Ada", "sent to Alan");
    }

    @Test
    void resources() {
        Managed<Object, BufferedReader> reader =
                Managed.fromCloseable(Effect.attempt(() -> new BufferedReader(new StringReader("first\nsecond"))));

        Effect<Object, String> firstLine = reader.use(lines -> Effect.attempt(lines::readLine));

        assertThat(firstLine.run(Unit.INSTANCE)).isEqualTo(Result.success("first"));
    }

    Effect<Object, Boolean> execute(PreparedStatement statement) {
        return Effect.usingRun(run -> {
            run.onCancel(statement::cancel);
            return statement.execute();
        });
    }

    @Test
    void scopedValues() {
        RunKey<String> tenant = RunKey.of("tenant");
        Effect<Object, Optional<String>> current = Effect.usingRun(run -> run.value(tenant));

        assertThat(current.scoped(tenant, "north").run(Unit.INSTANCE).getOrThrow())
                .contains("north");
    }
}
