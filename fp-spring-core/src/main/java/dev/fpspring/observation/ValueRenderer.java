package dev.fpspring.observation;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Renders a value for a log record, with its {@link Sensitive} components masked. It stops at the length limit. */
final class ValueRenderer {

    private static final int MAX_DEPTH = 32;
    private static final String MASK = "***";

    private final LogText text;
    private final int limit;

    /** Whether it only looks for something masked, and so can stop at the first. Cycles would otherwise take very long. */
    private final boolean looking;

    private boolean masked;

    private ValueRenderer(int limit, boolean looking) {
        this.looking = looking;
        this.text = new LogText(limit);
        this.limit = limit;
    }

    static String render(@Nullable Object value, int limit) {
        ValueRenderer renderer = new ValueRenderer(limit, false);
        renderer.append(value, 0);
        return renderer.text.toString();
    }

    static String describeFault(Throwable fault) {
        if (fault instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return "<not rendered: " + fault.getClass().getName() + ">";
    }

    private void append(@Nullable Object value, int depth) {
        try {
            if (depth > MAX_DEPTH) {
                masked = true;
                text.append("...");
            } else if (value instanceof Record record) {
                appendRecord(record, depth + 1);
            } else if (value instanceof Collection<?> items) {
                appendItems("[", items, "]", depth + 1);
            } else if (value instanceof Map<?, ?> map) {
                appendItems("{", map.entrySet(), "}", depth + 1);
            } else if (value instanceof Map.Entry<?, ?> entry) {
                append(entry.getKey(), depth + 1);
                text.append("=");
                append(entry.getValue(), depth + 1);
            } else if (value instanceof Optional<?> optional && optional.isPresent()) {
                appendItems("Optional[", List.of(optional.get()), "]", depth + 1);
            } else if (value != null && value.getClass().isArray()) {
                appendItems("[", elements(value), "]", depth + 1);
            } else {
                text.append(String.valueOf(value));
            }
        } catch (Exception | StackOverflowError fault) {
            // Two entities whose toString methods call each other overflow the stack. That must not fail the work.
            text.append(describeFault(fault));
        }
    }

    private boolean isDone() {
        return text.isCut() || (looking && masked);
    }

    private List<?> elements(Object array) {
        return IntStream.range(0, Math.min(Array.getLength(array), limit))
                .mapToObj(index -> Array.get(array, index))
                .toList();
    }

    private void appendItems(String open, Collection<?> items, String close, int depth) {
        text.append(open);
        String separator = "";
        for (Iterator<?> rest = items.iterator(); !isDone() && rest.hasNext(); separator = ", ") {
            text.append(separator);
            append(rest.next(), depth);
        }
        text.append(close);
    }

    private void appendRecord(Record record, int depth) throws ReflectiveOperationException {
        RecordShape shape = RecordShape.of(record);
        if (!shape.ownToString()) {
            appendComponents(record, shape, depth);
            return;
        }
        // Its toString may hide what the components show, or show what they mask. Only a full look tells.
        ValueRenderer look = new ValueRenderer(limit, true);
        look.appendComponents(record, shape, depth);
        if (look.masked || look.text.isCut()) {
            masked = true;
            text.append(record.getClass().getSimpleName() + "[" + MASK + "]");
        } else {
            text.append(record.toString());
        }
    }

    private void appendComponents(Record record, RecordShape shape, int depth) throws ReflectiveOperationException {
        text.append(record.getClass().getSimpleName() + "[");
        String separator = "";
        for (RecordShape.Component component : shape.components()) {
            text.append(separator + component.name() + "=");
            separator = ", ";
            if (isDone()) {
                return;
            } else if (component.masked()) {
                masked = true;
                text.append(MASK);
            } else {
                append(component.accessor().invoke(record), depth);
            }
        }
        text.append("]");
    }
}
