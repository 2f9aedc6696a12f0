package consumer;

import dev.fpspring.effect.Effect;

/** Must not compile under Error Prone. */
public class Main {

    public static void main(String[] arguments) {
        Effect.attempt(() -> "never runs").logEntryExit("dropped");
    }
}
