package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The line of the user's code that built an operator. Finding it is cheap next to describing it, which only a failure needs. */
final class Place {
    /** For the whole JVM. A runner has a switch of its own. */
    static final boolean ENABLED = !"false".equalsIgnoreCase(System.getProperty("fp.stack-traces.places"));

    /** It stands where a frame names its module, so that the class and the line stay as tools expect them. */
    private static final String MARK = "effect.";

    private static final StackWalker WALKER =
            StackWalker.getInstance(Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE), 6);

    private static final StackWalker SHORT_WALKER = StackWalker.getInstance(Set.of(), 3);

    private static final ClassValue<Boolean> IS_OURS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.getName().startsWith("dev.fpspring.")
                    && type.getProtectionDomain() == Place.class.getProtectionDomain();
        }
    };

    private static final ClassValue<AtomicReference<@Nullable StackTraceElement>> OF_FUNCTION = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable StackTraceElement> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    /** The hash codes of classes whose place is known: faster than a lookup, and it keeps no class alive. Races only cost a lookup. */
    private static final int[] KNOWN = new int[8192];

    private final String operator;
    private final StackWalker.StackFrame caller;

    private Place(String operator, StackWalker.StackFrame caller) {
        this.operator = operator;
        this.caller = caller;
    }

    /** For an operator that takes no function. It walks the stack each time. */
    static Place ofCaller() {
        return WALKER.walk(stack -> {
            Iterator<StackWalker.StackFrame> frames = stack.iterator();
            StackWalker.StackFrame operator = frames.next();
            StackWalker.StackFrame caller = operator;
            while (IS_OURS.get(caller.getDeclaringClass()) && frames.hasNext()) {
                operator = caller;
                caller = frames.next();
            }
            return new Place(operator.getMethodName(), caller);
        });
    }

    /** Cheaper, for an operator that calls it itself. Null if places are off. */
    static @Nullable Place ofCallerOf(String operator) {
        return ENABLED
                ? SHORT_WALKER
                        .walk(stack -> stack.skip(2).findFirst())
                        .map(caller -> new Place(operator, caller))
                        .orElse(null)
                : null;
    }

    /** Finds the place of {@code function}, once for its class: a lambda's class belongs to one line. */
    @CanIgnoreReturnValue
    static <F> F noted(F function) {
        if (ENABLED) {
            Class<?> type = function.getClass();
            int hash = type.hashCode();
            if (KNOWN[hash & (KNOWN.length - 1)] != hash) {
                note(type, hash);
            }
        }
        return function;
    }

    private static void note(Class<?> type, int hash) {
        AtomicReference<@Nullable StackTraceElement> place = OF_FUNCTION.get(type);
        if (place.get() == null && !IS_OURS.get(type)) {
            place.set(ofCaller().frame());
        }
        if (KNOWN[hash & (KNOWN.length - 1)] == 0) {
            KNOWN[hash & (KNOWN.length - 1)] = hash;
        }
    }

    /** What stands for the place of {@code origin}, a function or a place, without keeping what the function captured. */
    static Object keyOf(Object origin) {
        return origin instanceof Place ? origin : origin.getClass();
    }

    static @Nullable StackTraceElement frameOf(Object key) {
        return key instanceof Place place
                ? place.frame()
                : OF_FUNCTION.get((Class<?>) key).get();
    }

    static boolean isPlace(StackTraceElement frame) {
        return frame.getModuleName() != null
                && frame.getModuleName().startsWith(MARK)
                && frame.getClassLoaderName() == null;
    }

    StackTraceElement frame() {
        return new StackTraceElement(
                null,
                MARK + operator,
                null,
                caller.getClassName(),
                caller.getMethodName(),
                caller.getFileName(),
                caller.getLineNumber());
    }

    /** Such as {@code flatMap at com.example.Shop.order(Shop.java:12)}. */
    static String describe(StackTraceElement place) {
        return requireNonNull(place.getModuleName()).substring(MARK.length()) + " at "
                + new StackTraceElement(
                        place.getClassName(), place.getMethodName(), place.getFileName(), place.getLineNumber());
    }
}
