package dev.fpspring.di;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Managed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class InjectorTest {

    private final Token<String> a = Token.of("a", String.class);
    private final Token<String> b = Token.of("b", String.class);
    private final Token<String> c = Token.of("c", String.class);
    private final MultiToken<String> plugins = MultiToken.ofItems("plugins", String.class);
    private final List<String> events = new ArrayList<>();
    private final IOException down = new IOException("down");

    private static <T> T get(Injector injector, Dependency<T> dependency) {
        return dependency.resolve().run(injector).getOrThrow();
    }

    private Provider<String> from(Token<String> token, Dependency<?> dependency) {
        return Provider.of(
                token,
                dependency,
                value -> Effect.attempt(() -> {
                    events.add("make " + token);
                    return token + "(" + value + ")";
                }));
    }

    private Managed<Object, String> resource(String name) {
        return Managed.of(Effect.succeed(name), (value, outcome) -> Effect.succeed(events.add("release " + name)));
    }

    @Test
    void eachValueIsMadeOnceOnFirstNeed() {
        Injector injector = Injector.of(
                from(a, Dependency.zip(b, c, String::concat)),
                from(b, c),
                from(c, Dependency.all().map(none -> "")));
        injector.check();
        assertThat(events).isEmpty();

        assertThat(get(injector, a)).isEqualTo("a(b(c())c())").isSameAs(get(injector, a));
        assertThat(events).containsExactly("make c", "make b", "make a");
    }

    @Test
    void allTakesAnyNumberOfDependenciesAndRefusesOthers() {
        Injector injector = Injector.of(Provider.constant(a, "1"), Provider.constant(b, "2"));
        Dependency.Values values = get(injector, Dependency.all(a, b, c.optional(), plugins));

        assertThat(List.of(values.get(a), values.get(b), values.get(c.optional()), values.get(plugins)))
                .containsExactly("1", "2", Optional.empty(), List.of());
        assertThatThrownBy(() -> values.get(c))
                .hasMessageStartingWith("c is not among the declared dependencies [a, b, optional c, plugins]");
    }

    @Test
    void anOverrideBeatsAProviderWhichBeatsTheDefaultWhichBeatsTheFallback() {
        Token<String> host = Token.of("host", String.class, self -> Provider.constant(self, "default"));
        Injector.Fallback fallback = token -> Optional.of(() -> "fallback");
        Provider<String> override = Provider.constant(host, "override").asOverride();

        assertThat(get(Injector.of(override, Provider.constant(host, "added")), host))
                .isEqualTo("override");
        assertThat(get(Injector.of(Provider.constant(host, "added"), override), host))
                .isEqualTo("override");
        assertThat(get(Injector.of(List.of(Provider.constant(host, "added")), fallback), host))
                .isEqualTo("added");
        assertThat(get(Injector.of(List.of(), fallback), host)).isEqualTo("default");
        assertThat(get(Injector.of(List.of(), fallback), a)).isEqualTo("fallback");
    }

    @Test
    void theFallbackSeesTheGenericTypeAndMakesNothingInACheck() {
        Token<List<String>> names = Token.of("names", new TypeOf<List<String>>() {});
        Injector injector = Injector.of(List.of(from(a, names)), token -> {
            events.add(token.type().getTypeName());
            return Optional.of(() -> List.of(events.add("fall back") + ""));
        });

        injector.check();
        assertThat(events).containsExactly("java.util.List<java.lang.String>");
        assertThat(get(injector, a)).isEqualTo("a([true])");
        assertThat(plugins.type()).isEqualTo(names.type()).hasSameHashCodeAs(names.type());
    }

    @Test
    void aMultiTokenCollectsInOrderAndCanBeOverridden() {
        Provider<String> first = from(plugins.item(), a);
        Provider<String> second = Provider.constant(plugins.item(), "second");

        assertThat(get(Injector.of(first, Provider.constant(a, "1"), second), plugins))
                .containsExactly("plugins[](1)", "second");
        assertThat(get(Injector.of(), plugins)).isEmpty();
        assertThat(get(Injector.of(first, second.asOverride()), plugins)).containsExactly("second");
        assertThat(get(
                        Injector.of(
                                first, Provider.constant(plugins, List.of("x")).asOverride()),
                        plugins))
                .containsExactly("x");
    }

    @Test
    void aMultiTokenThatIsUsedTheWrongWayRoundSaysSo() {
        assertThatThrownBy(() -> Injector.of(Provider.constant(plugins, List.of("x"))))
                .hasMessageContaining("Provide its item()");
        assertThatThrownBy(() -> get(Injector.of(), plugins.item()))
                .hasMessageContaining("Depend on the multi-token plugins");
    }

    @Test
    void aLazyDependencyIsMadeWhenItRunsAndMayCloseACycle() {
        List<Effect<Object, String>> held = new ArrayList<>();
        Injector injector = Injector.of(from(a, b.lazy().map(held::add)), from(b, a));
        injector.check();

        assertThat(get(injector, a)).isEqualTo("a(true)");
        assertThat(events).containsExactly("make a");
        assertThat(held.get(0).run(Unit.INSTANCE).getOrThrow()).isEqualTo("b(a(true))");
        assertThat(get(injector, b.lazyOptional()).run(Unit.INSTANCE).getOrThrow())
                .contains("b(a(true))");
        assertThat(get(injector, c.lazyOptional()).run(Unit.INSTANCE).getOrThrow())
                .isEmpty();
    }

    @Test
    void anOptionalDependencyHidesNeitherAFailureNorADeeperGap() {
        assertThat(get(Injector.of(), a.optional())).isEmpty();
        assertThat(a.optional().resolve().run(Injector.of(Provider.of(a, Effect.fail(down)))))
                .isEqualTo(Result.failure(down));
        assertThatThrownBy(() -> get(Injector.of(from(a, b)), a.optional())).hasMessageContaining("optional a -> b");
    }

    @Test
    void aFailureIsNotRemembered() {
        AtomicInteger attempts = new AtomicInteger();
        Injector injector = Injector.of(Provider.of(
                a, Effect.defer(() -> attempts.incrementAndGet() == 1 ? Effect.fail(down) : Effect.succeed("up"))));

        assertThat(a.resolve().run(injector)).isEqualTo(Result.failure(down));
        assertThat(get(injector, a)).isEqualTo("up");
    }

    @Test
    void aMissingProviderShowsTheWholeChainBeforeAnythingIsMade() {
        Injector injector = Injector.of(from(b, c.lazy()), from(plugins.item(), b), from(a, plugins));
        String message = "No provider for c (java.lang.String): a -> plugins -> plugins[0] -> b -> lazy c.";

        assertThatThrownBy(injector::check)
                .isInstanceOf(InjectionException.class)
                .hasMessageStartingWith(message);
        assertThatThrownBy(() -> get(injector, a)).hasMessageStartingWith(message);
        assertThat(events).isEmpty();
        assertThatThrownBy(() -> Injector.of(Provider.constant(a, "1")).check(Token.of("a", String.class)))
                .hasMessageContaining("Another token of this name has one");
    }

    @Test
    void aDuplicateShowsTheWholeChain() {
        assertThatThrownBy(
                        () -> Injector.of(from(a, b), from(b, c), Provider.constant(c, "1"), Provider.constant(c, "2")))
                .isInstanceOf(InjectionException.class)
                .hasMessageStartingWith("c has 2 providers: a -> b -> c.");
        assertThatThrownBy(() -> Injector.of(
                        Provider.constant(c, "1").asOverride(),
                        Provider.constant(c, "2").asOverride()))
                .hasMessageStartingWith("c has 2 overrides");
    }

    @Test
    void aCycleShowsTheWholeChain() {
        Injector injector = Injector.of(from(b, c), from(c, b.optional()), from(a, b));

        assertThatThrownBy(injector::check).hasMessageContaining("cycle: a -> b -> c -> optional b.");
        assertThatThrownBy(() -> get(injector, c)).hasMessageContaining("cycle: c -> optional b -> c.");
    }

    @Test
    void aNullValueAndAWrongDefaultAreNamed() {
        Token<String> wrong = Token.of("wrong", String.class, self -> Provider.constant(b, "1"));

        assertThatThrownBy(() -> get(Injector.of(Provider.of(a, Effect.succeed(null))), a))
                .hasMessageContaining("The provider of a gave null");
        assertThatThrownBy(() -> get(Injector.of(from(a, wrong)), a))
                .hasMessageContaining("a -> wrong")
                .hasMessageContaining("must provide the token");
    }

    @Test
    void closeReleasesInReverseOrderOnceEvenAfterAFailureOrAnInterrupt() {
        Injector injector = Injector.of(
                Provider.managed(a, b, value -> resource("a")),
                Provider.managed(b, c, value -> Managed.of(Effect.succeed("b"), (open, outcome) -> Effect.fail(down))),
                Provider.managed(c, resource("c")));
        assertThat(get(injector, a)).isEqualTo("a");
        assertThat(events).isEmpty();

        Thread.currentThread().interrupt();
        assertThatThrownBy(injector::close).isSameAs(down);
        assertThat(Thread.interrupted()).isTrue();
        injector.close();

        assertThat(events).containsExactly("release a", "release c");
        assertThatThrownBy(() -> get(injector, a)).hasMessage("The injector is closed, so it cannot give a.");
    }

    @Test
    void runningAMainTokenClosesTheInjectorHoweverItEnds() {
        assertThat(Injector.of(from(a, b), Provider.managed(b, resource("b"))).run(a))
                .isEqualTo(Result.success("a(b)"));
        assertThat(Injector.of(Provider.of(a, c, value -> Effect.fail(down)), Provider.managed(c, resource("c")))
                        .run(a))
                .isEqualTo(Result.failure(down));
        assertThat(events).containsExactly("make a", "release b", "release c");
    }

    @Test
    void aDeepGraphTakesNoStack() {
        Token<Integer> top = Token.of("0", Integer.class);
        List<Provider<?>> providers = new ArrayList<>(List.of(Provider.constant(top, 0)));
        for (int depth = 1; depth <= 20_000; depth++) {
            Token<Integer> next = Token.of(Integer.toString(depth), Integer.class);
            providers.add(Provider.of(next, top, below -> Effect.succeed(below + 1)));
            top = next;
        }

        assertThat(get(Injector.of(providers), top)).isEqualTo(20_000);
    }
}
