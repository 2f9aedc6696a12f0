package dev.fpspring.effect;

import java.util.Set;

/** Finds the line of the user's code that is building an operator. */
final class Place {
    private static final StackWalker WALKER = StackWalker.getInstance();
    private static final Set<String> BUILDERS =
            Set.of(Place.class.getName(), Effect.class.getName(), Traversed.class.getName(), Zipped.class.getName());

    private Place() {}

    static StackTraceElement ofCaller() {
        return WALKER.walk(frames -> frames.filter(frame -> !BUILDERS.contains(frame.getClassName()))
                        .findFirst())
                .map(StackWalker.StackFrame::toStackTraceElement)
                .orElseGet(() -> new StackTraceElement(Effect.class.getName(), "unknown", null, -1));
    }
}
