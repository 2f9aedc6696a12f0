package dev.fpspring.di;

import dev.fpspring.effect.Effect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Which provider each token has: its override, the one that was added, its default, or the fallback's. */
final class Bindings {

    private final Map<Token<?>, Provider<?>> added = new LinkedHashMap<>();
    private final Set<Token<?>> named = new LinkedHashSet<>();
    private final Map<Token<?>, Optional<Provider<?>>> implied = new ConcurrentHashMap<>();
    private final Injector.Fallback fallback;

    Bindings(List<Provider<?>> providers, Injector.Fallback fallback) {
        this.fallback = fallback;
        Map<Token<?>, List<Provider<?>>> byToken = new LinkedHashMap<>();
        for (Provider<?> provider : providers) {
            byToken.computeIfAbsent(provider.token(), token -> new ArrayList<>())
                    .add(provider);
        }
        byToken.forEach((token, candidates) -> {
            MultiToken<?> collector = token.collector;
            named.add(collector == null ? token : collector);
            if (collector == null) {
                added.put(token, only(token, winners(candidates), providers));
            } else if (!byToken.containsKey(collector)) {
                collect(collector, winners(candidates));
            }
        });
    }

    /** The tokens that providers were added for, in order. */
    List<Token<?>> tokens() {
        return List.copyOf(named);
    }

    /** Like {@link #tokens()}, starting with those that nothing needs, so that a chain in an error starts at the top. */
    List<Token<?>> topsFirst() {
        Set<Token<?>> needed = new HashSet<>();
        added.values().forEach(provider -> provider.needs().forEach(need -> needed.add(need.token)));
        return named.stream().sorted(Comparator.comparing(needed::contains)).toList();
    }

    @SuppressWarnings("unchecked")
    <T> @Nullable Provider<T> providerOf(Token<T> token) {
        Provider<?> provider = added.get(token);
        if (provider != null) {
            return (Provider<T>) provider;
        }
        Optional<Provider<?>> known = implied.get(token);
        if (known == null) {
            // Not inside computeIfAbsent: it calls the user's code, which may take locks or come back here.
            Optional<Provider<?>> found = imply(token);
            known = Objects.requireNonNullElse(implied.putIfAbsent(token, found), found);
        }
        return (Provider<T>) known.orElse(null);
    }

    @SuppressWarnings("unchecked")
    private <T> Optional<Provider<?>> imply(Token<T> token) {
        if (token.collector != null) {
            throw new InjectionException(
                    "It is for contributions. Depend on the multi-token " + token.collector + " instead.");
        }
        Provider<?> provider = token.defaultProvider();
        return provider != null
                ? Optional.of(provider)
                : fallback.find(token).map(source -> Provider.of(token, Effect.attempt(() -> (T) source.call())));
    }

    @SuppressWarnings("unchecked")
    private <T> void collect(MultiToken<T> collector, List<Provider<?>> contributions) {
        List<Token<?>> items = new ArrayList<>();
        for (Provider<?> contribution : contributions) {
            Provider<?> item = contribution.renamed(collector + "[" + items.size() + "]");
            added.put(item.token(), item);
            items.add(item.token());
        }
        added.put(
                collector, Provider.of(collector, new Combined<>(items, values -> (List<T>) values), Effect::succeed));
    }

    private static List<Provider<?>> winners(List<Provider<?>> candidates) {
        List<Provider<?>> overrides =
                candidates.stream().filter(Provider::isOverride).toList();
        return overrides.isEmpty() ? candidates : overrides;
    }

    private static Provider<?> only(Token<?> token, List<Provider<?>> winners, List<Provider<?>> all) {
        Provider<?> first = winners.get(0);
        if (winners.size() > 1) {
            throw new InjectionException(token + " has " + winners.size()
                    + (first.isOverride() ? " overrides" : " providers") + ": " + chainTo(token, all) + ". "
                    + (first.isOverride()
                            ? "Keep one."
                            : "Keep one, mark one with asOverride(), or collect them with a MultiToken."));
        }
        if (token instanceof MultiToken<?> && !first.isOverride()) {
            throw new InjectionException(token + " is a multi-token: " + chainTo(token, all)
                    + ". Provide its item(), or replace the whole list with asOverride().");
        }
        return first;
    }

    /** One way down to {@code token}, from a provider that nothing needs. */
    private static String chainTo(Token<?> token, List<Provider<?>> all) {
        Map<Token<?>, Token<?>> neededBy = new HashMap<>();
        for (Provider<?> provider : all) {
            Token<?> user = provider.token().collector == null ? provider.token() : provider.token().collector;
            provider.needs().forEach(need -> neededBy.putIfAbsent(need.token, user));
        }
        Deque<String> chain = new ArrayDeque<>();
        Set<Token<?>> seen = new HashSet<>();
        for (Token<?> link = token; link != null && seen.add(link); link = neededBy.get(link)) {
            chain.push(link.name());
        }
        return String.join(" -> ", chain);
    }
}
