package dev.fpspring.it.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.it.advice.Catalog.Item;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springframework.security.access.AccessDeniedException;

interface SecurityContract extends CatalogFixture {

    @Test
    default void accessIsCheckedOnEveryRunAndADeniedBodyNeverRuns() {
        AtomicInteger runs = new AtomicInteger();
        signIn("ann", "ADMIN");
        Effect<Object, Integer> effect = catalog().forAdmins(Effect.attempt(runs::incrementAndGet));
        assertThat(run(effect)).isEqualTo(Result.success(1));

        signIn("bob", "USER");

        assertThat(failureOf(run(effect))).isInstanceOf(AccessDeniedException.class);
        assertThat(runs).hasValue(1);
    }

    @Test
    default void aDenialOfAnEagerMethodIsThrown() {
        signIn("bob", "USER");

        assertThatThrownBy(() -> assertThat(catalog().resultForAdmins(() -> Result.success("")))
                        .isNull())
                .isInstanceOf(AccessDeniedException.class);
    }

    @Test
    default void returnObjectIsTheValue() {
        Effect<Object, Item> effect = catalog().owned(Effect.succeed(new Item("ann")));

        signIn("ann", "USER");
        assertThat(run(effect)).isEqualTo(Result.success(new Item("ann")));
        signIn("bob", "USER");
        assertThat(failureOf(run(effect))).isInstanceOf(AccessDeniedException.class);
    }

    @Test
    default void postFilterFiltersTheListThatTraverseGives() {
        signIn("ann", "USER");

        assertThat(run(catalog()
                        .filtered(Effect.traverse(List.of("ann", "bob"), owner -> Effect.succeed(new Item(owner))))))
                .isEqualTo(Result.success(List.of(new Item("ann"))));
    }

    @Test
    default void theReturnedValueIsAuthorized() {
        signIn("bob", "USER");

        assertThatThrownBy(run(catalog().guarded()).getOrThrow()::text).isInstanceOf(AccessDeniedException.class);
    }
}
