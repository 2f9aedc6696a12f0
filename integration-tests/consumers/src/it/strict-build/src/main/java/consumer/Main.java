package consumer;

import dev.fpspring.effect.Effect;

/** Is reported with no set-up, and still compiles where warnings fail the build. */
public class Main {

    public static void main(String[] arguments) {
        Effect.attempt(() -> "never runs").logEntryExit("dropped");
    }
}
