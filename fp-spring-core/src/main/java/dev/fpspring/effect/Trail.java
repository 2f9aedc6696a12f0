package dev.fpspring.effect;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The operators that one failure has passed, innermost first. They are written into its stack trace only when someone
 * can look, and in place of those of an earlier run, so a shared exception does not grow.
 */
final class Trail {
    private static final int MAX_PLACES = 32;

    /** Counts writes, so that a run can tell one that happened inside it from one before it. */
    private static final AtomicLong WRITES = new AtomicLong();

    /** A failure that is thrown, by {@code bind} or {@code getOrThrow}, comes back as a new one. This joins the two. */
    private static final ThreadLocal<@Nullable Written> LATEST = new ThreadLocal<>();

    private Object[] keys = new Object[12];
    private int size;

    static long now() {
        return WRITES.getPlain();
    }

    void add(Object key) {
        for (int i = size - 1; i >= 0; i--) {
            if (keys[i] == key) {
                return;
            }
        }
        if (size < MAX_PLACES) {
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, MAX_PLACES);
            }
            keys[size++] = key;
        }
    }

    /** @param runStart what {@link #now()} gave when the run began */
    void writeInto(Throwable error, long runStart) {
        Written latest = LATEST.get();
        boolean again = latest != null && latest.refersTo(error);
        if (latest != null && again && latest.time > runStart) {
            putAfter(latest.keys);
        }
        if (latest != null && again && Arrays.equals(latest.keys, 0, latest.keys.length, keys, 0, size)) {
            latest.time = WRITES.incrementAndGet();
            return;
        }
        LATEST.set(new Written(error, Arrays.copyOf(keys, size), WRITES.incrementAndGet()));
        List<StackTraceElement> trace = new ArrayList<>(Arrays.asList(error.getStackTrace()));
        trace.removeIf(Place::isPlace);
        int at = 0;
        while (at < trace.size() && !trace.get(at).getClassName().equals(Interpreter.class.getName())) {
            at++;
        }
        trace.addAll(
                at,
                Arrays.stream(keys, 0, size)
                        .map(Place::frameOf)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
        error.setStackTrace(trace.toArray(StackTraceElement[]::new));
    }

    private void putAfter(Object[] earlier) {
        Object[] own = Arrays.copyOf(keys, size);
        size = 0;
        Stream.concat(Stream.of(earlier), Stream.of(own)).forEach(this::add);
    }

    private static final class Written extends WeakReference<Throwable> {
        final Object[] keys;
        long time;

        Written(Throwable error, Object[] keys, long time) {
            super(error);
            this.keys = keys;
            this.time = time;
        }
    }
}
