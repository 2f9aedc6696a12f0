package dev.fpspring.boot.context;

import java.util.List;
import java.util.stream.Stream;

/** The way from the place that needs a context down to the member in hand. */
record ResolutionPath(String place, List<ContextType> contexts, List<String> lines) {

    ResolutionPath(String place) {
        this(place, List.of(), List.of());
    }

    ResolutionPath enter(ContextType context) {
        if (contexts.contains(context)) {
            throw failure(
                    "The contexts form a cycle: " + context + " contains itself.",
                    "Remove one of these members, or define a bean of its type.");
        }
        return new ResolutionPath(place, with(contexts, context), with(lines, "context: " + context));
    }

    ResolutionPath enter(Member member) {
        return new ResolutionPath(
                place,
                contexts,
                with(lines, "member:  " + member.getDependencyName() + ", of type " + member.getResolvableType()));
    }

    ContextResolutionException failure(String problem, String remedy) {
        return new ContextResolutionException(
                "The context of %s cannot be made.%n%n    %s%n%n%s"
                        .formatted(place, String.join(System.lineSeparator() + "    ", lines), problem),
                remedy);
    }

    private static <T> List<T> with(List<T> items, T last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }
}
