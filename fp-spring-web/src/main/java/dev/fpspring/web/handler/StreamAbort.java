package dev.fpspring.web.handler;

import dev.fpspring.Internal;
import dev.fpspring.effect.EffectCancelledException;
import dev.fpspring.web.Problems;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Only a failure that reaches the server makes it drop the connection without ending the body. This one has no cause,
 * because Spring would take an {@code EOFException} for a client that has gone, and end the response as usual.
 */
@Internal
@SuppressWarnings("serial")
public final class StreamAbort extends RuntimeException {
    private StreamAbort() {
        super("A stream failed after its first element", null, false, false);
    }

    /** Logs {@code failure}, and gives what to throw in its place. */
    public static StreamAbort after(Throwable failure, String handler) {
        LoggerFactory.getLogger(Problems.class)
                .atLevel(failure instanceof EffectCancelledException ? Level.WARN : Level.ERROR)
                .setCause(failure)
                .log("A stream of {} failed after its first element, so its connection is aborted", handler);
        return new StreamAbort();
    }
}
