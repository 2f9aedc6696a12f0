package dev.fpspring.di;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a missing provider or a cycle in the declared graph. It makes no value, and takes no stack. */
final class GraphCheck {

    private final Bindings bindings;

    /** Tokens whose whole graph passed before. */
    private final Set<Token<?>> sound;

    private final Set<Token<?>> finished = new HashSet<>();
    private final Set<Token<?>> onPath = new HashSet<>();

    /** Each is the start of a later walk, because a lazy edge needs a provider but closes no cycle. */
    private final Queue<Link> lazy = new ArrayDeque<>();

    private GraphCheck(Bindings bindings, Set<Token<?>> sound) {
        this.bindings = bindings;
        this.sound = sound;
    }

    /** Throws the first problem, or adds all that the roots reach to {@code sound}. */
    static void verify(List<Need<?>> roots, Bindings bindings, Set<Token<?>> sound) {
        GraphCheck check = new GraphCheck(bindings, sound);
        roots.forEach(root -> check.walk(new Link(root, null)));
        while (!check.lazy.isEmpty()) {
            check.walk(check.lazy.remove());
        }
        sound.addAll(check.finished);
    }

    private void walk(Link start) {
        Deque<Visit> path = new ArrayDeque<>();
        enter(start, path);
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (!visit.remaining.hasNext()) {
                Token<?> token = path.pop().link.need.token;
                onPath.remove(token);
                finished.add(token);
                continue;
            }
            Link next = new Link(visit.remaining.next(), visit.link);
            if (next.need.lazy) {
                lazy.add(next);
            } else {
                enter(next, path);
            }
        }
    }

    private void enter(Link link, Deque<Visit> path) {
        Token<?> token = link.need.token;
        if (sound.contains(token) || finished.contains(token)) {
            return;
        }
        Provider<?> provider = providerOf(link);
        if (provider == null) {
            if (!link.need.optional) {
                throw missing(link);
            }
        } else if (onPath.add(token)) {
            path.push(new Visit(link, provider.needs().iterator()));
        } else {
            throw new InjectionException(
                    "The providers form a cycle: " + link.chain() + ". Make one of its dependencies lazy().");
        }
    }

    private @Nullable Provider<?> providerOf(Link link) {
        try {
            return bindings.providerOf(link.need.token);
        } catch (RuntimeException error) {
            throw new InjectionException(
                    "Cannot choose a provider for " + link.need.token + ": " + link.chain() + ". " + error.getMessage(),
                    error);
        }
    }

    private InjectionException missing(Link link) {
        Token<?> token = link.need.token;
        boolean namesake =
                bindings.tokens().stream().anyMatch(other -> other.name().equals(token.name()));
        return new InjectionException(
                "No provider for " + token + " (" + token.type().getTypeName() + "): " + link.chain() + ". "
                        + (namesake
                                ? "Another token of this name has one. Share one constant."
                                : "Add a provider, give the token a default, or depend on optional()."));
    }

    private record Visit(Link link, Iterator<Need<?>> remaining) {}

    private record Link(Need<?> need, @Nullable Link from) {

        String chain() {
            Deque<String> names = new ArrayDeque<>();
            for (Link link = this; link != null; link = link.from) {
                names.push(link.need.toString());
            }
            return String.join(" -> ", names);
        }
    }
}
