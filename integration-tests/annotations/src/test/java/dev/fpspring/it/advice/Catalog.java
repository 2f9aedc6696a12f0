package dev.fpspring.it.advice;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.security.access.prepost.PreAuthorize;

/** Each method runs what the test hands it, under the annotations of {@link AnnotatedCatalog}. */
interface Catalog {

    <A> Effect<Object, A> cached(String key, Effect<Object, A> body);

    <A> Effect<Object, A> cachedInSync(String key, Effect<Object, A> body);

    Effect<Object, Optional<String>> cachedOptional(String key, Effect<Object, Optional<String>> body);

    Result<String> cachedResult(String key, Supplier<Result<String>> body);

    Either<Integer, String> cachedEither(String key, Supplier<Either<Integer, String>> body);

    Validation<String> cachedValidation(String key, Supplier<Validation<String>> body);

    Effect<Object, String> put(Effect<Object, String> body);

    Effect<Object, Unit> evict(String key, Effect<Object, Unit> body);

    <A> Effect<Object, A> forAdmins(Effect<Object, A> body);

    Result<String> resultForAdmins(Supplier<Result<String>> body);

    Effect<Object, Item> owned(Effect<Object, Item> body);

    Effect<Object, List<Item>> filtered(Effect<Object, List<Item>> body);

    Effect<Object, Secret> guarded();

    <A> Effect<Object, A> retried(Effect<Object, A> body);

    <A> Effect<Object, A> retriedSlowly(Effect<Object, A> body);

    Either<String, Integer> retriedEither(Supplier<Either<String, Integer>> body);

    <A> Effect<Object, A> oneAtATime(Effect<Object, A> body);

    <A> Effect<Object, A> measured(Effect<Object, A> body);

    Effect<Object, String> broken(Effect<Object, String> body);

    Effect<Object, String> withFallback(Effect<Object, String> body);

    @NotNull
    @Valid
    Effect<Object, Item> validated(@Positive int count, Effect<Object, Item> body);

    <A> Effect<Object, A> traced(Effect<Object, A> body);

    Effect<Runnable, String> tracedWithContext();

    Result<String> translated(Supplier<Result<String>> body);

    Effect<Object, String> stacked(@NotBlank String key, Effect<Object, String> body);

    record Item(@NotBlank String owner) {}

    class Secret {

        @PreAuthorize("hasRole('ADMIN')")
        public String text() {
            return "secret";
        }
    }
}
