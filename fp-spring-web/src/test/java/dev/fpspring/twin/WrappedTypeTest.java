package dev.fpspring.twin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.ResolvableType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;

class WrappedTypeTest {

    interface Base<C, T> {
        Effect<C, List<T>> list();

        ResponseEntity<Result<T[]>> around();

        CompletableFuture<Reader<C, Validation<ResponseEntity<Unit>>>> deep();

        Result.Success<? extends Map<String, T>> subtype();

        <R extends Comparable<R>> Either<Exception, R> recursive();

        List<Result<T>> data();

        ResponseEntity<T> plain();
    }

    interface Longs extends Base<Runnable, Long> {}

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "list | List<Long>",
                "around | ResponseEntity<Long[]>",
                "deep | CompletableFuture<ResponseEntity<Void>>",
                "subtype | Map<String, Long>",
                "recursive | Comparable<?>"
            })
    void thePlainTypeHasNoWrapperAndNoVariable(String method, String expected) {
        Type plain = of(method).orElseThrow().plainType().getType();

        assertThat(ResolvableType.forType(plain).toString().replaceAll("[a-z]+\\.", ""))
                .isEqualTo(expected);
    }

    @Test
    void contextsAndLeftTypesAreListed() {
        WrappedType deep = of("deep").orElseThrow();

        assertThat(of("recursive").orElseThrow().leftTypes())
                .<Class<?>>map(ResolvableType::toClass)
                .containsExactly(Exception.class);
        assertThat(deep.contextTypes()).<Class<?>>map(ResolvableType::toClass).containsExactly(Runnable.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"data", "plain"})
    void aWrapperInACollectionOrNoneAtAllIsNotWrapped(String method) {
        assertThat(of(method)).isEmpty();
    }

    private static Optional<WrappedType> of(String method) {
        return WrappedType.of(ClassUtils.getMethod(Base.class, method), Longs.class);
    }
}
