package dev.fpspring.it.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.resilience.annotation.Retryable;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.transaction.annotation.Transactional;

/** Return types that are not simply a wrapper. */
@SpringBootTest(classes = {CatalogApplication.class, ReturnTypesTest.Shapes.class})
class ReturnTypesTest implements CatalogFixture {

    private final Result<String> failure = Result.failure(new IOException());

    @Autowired
    private ApplicationContext application;

    @Autowired
    private Shapes shapes;

    @Autowired
    private JdbcTemplate jdbc;

    @Override
    public ApplicationContext application() {
        return application;
    }

    @BeforeEach
    void emptyTheTable() {
        jdbc.update("delete from note");
    }

    @Test
    void aFailureInsideAnEntityRollsBackAndComesBackAsItself() {
        ResponseEntity<Result<String>> failed = ResponseEntity.accepted().body(failure);

        assertThat(shapes.entity(afterInsert("a", failed))).isSameAs(failed);
        assertThat(run(shapes.entityInEffect(Effect.attempt(afterInsert("b", failed)::get))))
                .isEqualTo(Result.success(failed));
        assertThat(rows()).isEmpty();
    }

    @Test
    void anEntityWithASuccessOrWithoutABodyCommits() {
        ResponseEntity<Result<String>> full = ResponseEntity.ok(Result.success(null));
        ResponseEntity<Result<String>> empty = ResponseEntity.notFound().build();

        assertThat(shapes.entity(afterInsert("a", full))).isEqualTo(full);
        assertThat(shapes.entity(afterInsert("b", empty))).isEqualTo(empty);
        assertThat(shapes.entity(afterInsert("c", null))).isNull();
        assertThat(rows()).containsExactly("a", "b", "c");
    }

    @Test
    void anEntityIsCachedAroundTheBareValueAndNeverAroundAFailure() {
        ResponseEntity<Result<String>> found =
                ResponseEntity.accepted().eTag("1").body(Result.success("a"));
        ResponseEntity<Result<String>> failed = ResponseEntity.ok(failure);

        EntityCache.with(cached -> {
            assertThat(cached.find(() -> failed)).isSameAs(failed);
            assertThat(cached.find(() -> found)).isEqualTo(found);
            assertThat(cached.find(() -> failed)).isEqualTo(found);
        });
    }

    @Test
    void returnObjectIsTheEntityOfTheBareValue() {
        signIn("ann", "USER");

        assertThat(shapes.owned("ann").getBody()).isEqualTo(Result.success("ann"));
        assertThatThrownBy(() -> shapes.owned("bob")).isInstanceOf(AccessDeniedException.class);
    }

    @Test
    void aTranslatedFailureStaysInsideItsEntity() {
        ResponseEntity<Result<String>> translated =
                shapes.translated(ResponseEntity.accepted().body(failure));

        assertThat(translated.getStatusCode()).isEqualTo(HttpStatus.ACCEPTED);
        assertThat(failureOf(translated.getBody())).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aDeclaredCaseIsItsWrapper() {
        Either.Left<String, String> left = new Either.Left<>("no");

        assertThat(shapes.left(afterInsert("a", left))).isSameAs(left);
        assertThat(rows()).isEmpty();
        assertThat(shapes.success("first")).isEqualTo(Result.success("first"));
        assertThat(shapes.success("second")).isEqualTo(Result.success("first"));
        assertThat(cache().get("case", String.class)).isEqualTo("first");
    }

    @Test
    void aFailureThatTheTypeDoesNotDeclareRollsBackAndComesBackAsItself() throws Exception {
        for (Object failed : List.of(failure, Either.left("no"), Result.success(failure), ResponseEntity.ok(failure))) {
            assertThat(shapes.<Object>any(afterInsert("a", failed)::get)).isSameAs(failed);
        }
        assertThat(shapes.anyEntity(afterInsert("b", ResponseEntity.ok(failure)))
                        .getBody())
                .isSameAs(failure);
        assertThat(rows()).isEmpty();
    }

    @Test
    void aFailureThatTheTypeDoesNotDeclareIsRetriedAndNotCached() {
        Iterator<Object> answers = List.<Object>of(failure, "second").iterator();

        assertThat(shapes.anyRetried(answers::next)).isEqualTo("second");
        assertThat(shapes.anyCached(failure)).isSameAs(failure);
        assertThat(shapes.anyCached("kept")).isEqualTo("kept");
        assertThat(shapes.anyCached("later")).isEqualTo("kept");
    }

    @Test
    void aMethodOfAnyTypeIsOtherwisePlainCode() throws Exception {
        Result<String> success = Result.success("a");

        assertThat(shapes.<Object>any(afterInsert("a", success)::get)).isSameAs(success);
        assertThat(shapes.<Object>any(afterInsert("b", null)::get)).isNull();
        assertThatThrownBy(
                        () -> shapes.any(() -> afterInsert("c", failure).get().getOrThrow()))
                .isInstanceOf(IOException.class);
        assertThat(rows()).containsExactly("a", "b", "c");
    }

    @Test
    void anEffectThatTheTypeDoesNotDeclareIsRefusedAtTheCall() {
        assertThatThrownBy(() -> shapes.any(afterInsert("a", Effect.unit())::get))
                .hasMessageContainingAll("Shapes.any", "would run after its advice", "Declare");
        assertThat(rows()).isEmpty();
    }

    private <W> Supplier<W> afterInsert(String text, W returned) {
        return () -> {
            jdbc.update("insert into note (text) values (?)", text);
            return returned;
        };
    }

    private List<String> rows() {
        return jdbc.queryForList("select text from note order by text", String.class);
    }

    static class Shapes {

        @Transactional
        ResponseEntity<Result<String>> entity(Supplier<ResponseEntity<Result<String>>> body) {
            return body.get();
        }

        @Transactional
        Effect<Object, ResponseEntity<Result<String>>> entityInEffect(
                Effect<Object, ResponseEntity<Result<String>>> body) {
            return body;
        }

        @PostAuthorize("returnObject.body == authentication.name")
        ResponseEntity<Result<String>> owned(String owner) {
            return ResponseEntity.ok(Result.success(owner));
        }

        @Tracing.Translated
        ResponseEntity<Result<String>> translated(ResponseEntity<Result<String>> body) {
            return body;
        }

        @Transactional
        Either.Left<String, String> left(Supplier<Either.Left<String, String>> body) {
            return body.get();
        }

        @Cacheable(cacheNames = "values", key = "'case'")
        Result.Success<String> success(String value) {
            return new Result.Success<>(value);
        }

        @Transactional
        <T> T any(Callable<T> body) throws Exception {
            return body.call();
        }

        @Transactional
        ResponseEntity<?> anyEntity(Supplier<ResponseEntity<?>> body) {
            return body.get();
        }

        @Retryable(delay = 0)
        Object anyRetried(Supplier<Object> body) {
            return body.get();
        }

        @Cacheable(cacheNames = "values", key = "'any'")
        Object anyCached(Object value) {
            return value;
        }
    }
}
