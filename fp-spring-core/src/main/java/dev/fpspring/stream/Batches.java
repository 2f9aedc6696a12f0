package dev.fpspring.stream;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.function.CheckedRunnable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers elements into lists. */
final class Batches<A extends @Nullable Object> implements Downstream<A> {
    private final int size;
    private final Downstream<List<A>> down;
    private List<A> gathered = new ArrayList<>();

    Batches(int size, Downstream<List<A>> down) {
        this.size = size;
        this.down = down;
    }

    @Override
    public boolean accept(A element) throws Exception {
        gathered.add(element);
        return gathered.size() < size || handOver();
    }

    @Override
    public boolean flush(Edge edge) throws Exception {
        boolean more;
        try {
            more = handOverTheRest();
        } catch (Exception error) {
            throw after(error, () -> down.flush(edge));
        }
        return down.flush(edge) && more;
    }

    @CanIgnoreReturnValue
    boolean handOverTheRest() throws Exception {
        return gathered.isEmpty() || handOver();
    }

    /** Hands on what came before {@code error}, and gives the failure to throw: the one that is earlier in the stream. */
    @SuppressWarnings("ReferenceEquality")
    static Exception after(Exception error, CheckedRunnable handOver) {
        try {
            handOver.run();
            return error;
        } catch (Exception earlier) {
            if (earlier != error) {
                earlier.addSuppressed(error);
            }
            return earlier;
        }
    }

    private boolean handOver() throws Exception {
        List<A> full = gathered;
        gathered = new ArrayList<>();
        return down.accept(Collections.unmodifiableList(full));
    }
}
