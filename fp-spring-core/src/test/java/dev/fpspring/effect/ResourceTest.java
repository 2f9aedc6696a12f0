package dev.fpspring.effect;

import static dev.fpspring.effect.Runs.LONG;
import static dev.fpspring.effect.Runs.error;
import static dev.fpspring.effect.Runs.run;
import static dev.fpspring.effect.Runs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Monoid;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResourceTest {

    private final ManualClock clock = new ManualClock();
    private final IOException boom = new IOException("boom");
    private final List<String> events = new ArrayList<>();

    private Effect<Object, String> open(String name) {
        return Effect.perform(() -> events.add("open " + name)).as(name);
    }

    private Effect<Object, Unit> close(String name, Result<?> outcome) {
        return Effect.perform(() -> {
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
            events.add("close " + name + " " + outcome.fold(e -> e.getClass().getSimpleName(), String::valueOf));
        });
    }

    private Managed<Object, String> managed(String name) {
        return Managed.of(open(name), this::close);
    }

    @Test
    void releaseSeesEachKindOfOutcomeExactlyOnce() {
        assertThatObject(value(Effect.bracket(open("a"), a -> Effect.succeed(1), this::close)))
                .isEqualTo(1);
        assertThat(error(Effect.bracket(open("b"), b -> Effect.fail(boom), this::close)))
                .isSameAs(boom);
        assertThat(error(clock.run(Effect.bracket(open("c"), c -> clock.late(1).then(Effect.never()), this::close)
                        .timeout(LONG))))
                .isInstanceOf(EffectTimeoutException.class);
        assertThatThrownBy(() -> run(Effect.bracket(
                        open("d"),
                        d -> {
                            throw new OutOfMemoryError();
                        },
                        this::close)))
                .isInstanceOf(OutOfMemoryError.class);

        assertThat(events)
                .containsExactly(
                        "open a",
                        "close a 1",
                        "open b",
                        "close b IOException",
                        "open c",
                        "close c EffectTimeoutException",
                        "open d",
                        "close d EffectCancelledException");
    }

    @Test
    void aFailedAcquireSkipsUseAndRelease() {
        assertThat(error(Effect.bracket(Effect.<Object, String>fail(boom), this::open, this::close)))
                .isSameAs(boom);
        assertThat(events).isEmpty();
    }

    @Test
    void whatIsAcquiredDuringACancellationIsReleasedUnused() {
        Effect<Object, String> effect = Effect.bracket(clock.late(1).then(open("a")), a -> open("use"), this::close);

        assertThat(error(clock.run(effect.timeout(LONG)))).isInstanceOf(EffectTimeoutException.class);
        assertThat(events).containsExactly("open a", "close a EffectTimeoutException");
    }

    @Test
    void usesErrorWinsAndReleasesIsSuppressedEvenIfTheyAreTheSame() {
        IOException same = new IOException("same");

        assertThat(error(Effect.fail(same).ensuring(Effect.fail(same))))
                .isSameAs(same)
                .hasNoSuppressedExceptions();
        assertThat(error(Effect.unit().ensuring(Effect.fail(same)))).isSameAs(same);
        assertThat(error(Effect.fail(boom).ensuring(Effect.fail(same))))
                .isSameAs(boom)
                .hasSuppressedException(same);
    }

    @Test
    void managedResourcesAreReleasedInReverseOrderAndAcquiredAfreshEachRun() {
        Effect<Object, String> effect = Managed.zip(managed("a"), managed("b"), String::concat)
                .flatMap(this::managed)
                .map(String::length)
                .use(n -> Effect.succeed("n" + n));
        List<String> once = List.of("open a", "open b", "open ab", "close ab n2", "close b n2", "close a n2");

        assertThat(value(Effect.zip(effect, effect, String::concat))).isEqualTo("n2n2");
        assertThat(events).isEqualTo(Monoid.<String>list().combine(once, once));
    }

    @Test
    void aFailedReleaseDoesNotSkipTheOthers() {
        Managed<Object, AutoCloseable> broken = Managed.fromCloseable(Effect.succeed(() -> {
            throw boom;
        }));

        assertThat(error(managed("a").flatMap(a -> broken).use(resource -> Effect.succeed(1))))
                .isSameAs(boom);
        assertThat(events).containsExactly("open a", "close a 1");
    }

    @Test
    void allocateHandsOverTheReleaseOrUndoesAHalfAcquisition() {
        Pair<String, Effect<Object, Unit>> allocated = value(managed("a").allocate());
        assertThat(events).containsExactly("open a");

        assertThat(value(allocated.second().then(allocated.second()))).isEqualTo(Unit.INSTANCE);
        assertThat(error(managed("b")
                        .map(b -> {
                            throw boom;
                        })
                        .allocate()))
                .isSameAs(boom);
        assertThat(events).containsExactly("open a", "close a ()", "open b", "close b IOException");
    }
}
