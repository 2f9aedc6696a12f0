package dev.fpspring.stream;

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
    public void flush() throws Exception {
        handOverTheRest();
        down.flush();
    }

    void handOverTheRest() throws Exception {
        if (!gathered.isEmpty()) {
            boolean unused = handOver();
        }
    }

    private boolean handOver() throws Exception {
        List<A> full = gathered;
        gathered = new ArrayList<>();
        return down.accept(Collections.unmodifiableList(full));
    }
}
