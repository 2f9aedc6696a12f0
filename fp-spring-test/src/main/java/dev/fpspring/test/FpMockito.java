package dev.fpspring.test;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mockito.Mockito;
import org.mockito.exceptions.base.MockitoAssertionError;
import org.mockito.invocation.Invocation;
import org.mockito.invocation.InvocationOnMock;
import org.mockito.stubbing.Answer;
import org.mockito.verification.VerificationMode;

/** Mocks whose methods return effects. It needs Mockito. */
public final class FpMockito {
    /**
     * A default answer: {@code mock(Orders.class, RETURNS_EFFECTS)}. An {@code Effect} or a {@code Result} succeeds with what
     * Mockito gives for its plain twin: {@code Unit}, zero, false, an empty collection or optional, or else null. A stream is empty.
     */
    public static final Answer<@Nullable Object> RETURNS_EFFECTS = FpMockito::defaultAnswer;

    private static final Map<Class<?>, Supplier<?>> EMPTY = Map.ofEntries(
            Map.entry(Unit.class, () -> Unit.INSTANCE),
            Map.entry(Boolean.class, () -> false),
            Map.entry(Integer.class, () -> 0),
            Map.entry(Long.class, () -> 0L),
            Map.entry(Double.class, () -> 0.0),
            Map.entry(Optional.class, Optional::empty),
            Map.entry(Iterable.class, ArrayList::new),
            Map.entry(Collection.class, ArrayList::new),
            Map.entry(List.class, ArrayList::new),
            Map.entry(Set.class, HashSet::new),
            Map.entry(Map.class, HashMap::new),
            Map.entry(Stream.class, Stream::empty));

    /** By Mockito's number of the call, which is unique in the JVM. */
    private static final Set<Integer> RAN = ConcurrentHashMap.newKeySet();

    private FpMockito() {}

    /** For {@code when(...).thenAnswer(withEffect(effect))}: gives {@code effect}, and lets {@link #ran()} see its runs. */
    public static Answer<Effect<?, ?>> withEffect(Effect<?, ?> effect) {
        requireNonNull(effect, "effect");
        return call -> watched(call, effect);
    }

    /**
     * For {@code verify(mock, ran()).save(order)}: the method was called, and the effect of each such call was run. Plain
     * {@code verify} passes for an effect that was dropped. The effect must come from this class.
     */
    public static VerificationMode ran() {
        return data -> {
            Mockito.atLeastOnce().verify(data);
            for (Invocation call : data.getAllInvocations()) {
                if (data.getTarget().matches(call) && !RAN.contains(call.getSequenceNumber())) {
                    throw new MockitoAssertionError(
                            "This call gave an effect that was never run:\n" + call + "\n" + call.getLocation()
                                    + "\nIf it is stubbed, its runs are seen only with thenAnswer(FpMockito.withEffect(...)).");
                }
            }
        };
    }

    @SuppressWarnings("NullAway") // The value may be null, which only a type argument can say.
    private static @Nullable Object defaultAnswer(InvocationOnMock call) throws Throwable {
        Class<?> type = call.getMethod().getReturnType();
        if (type == EffectStream.class) {
            return EffectStream.fromEffect(watched(call, Effect.unit())).drop(1);
        }
        if (type != Effect.class && type != Result.class) {
            return Mockito.RETURNS_DEFAULTS.answer(call);
        }
        Type value = call.getMethod().getGenericReturnType() instanceof ParameterizedType wrapper
                ? wrapper.getActualTypeArguments()[type == Effect.class ? 1 : 0]
                : Object.class;
        Supplier<?> empty = EMPTY.get(value instanceof ParameterizedType generic ? generic.getRawType() : value);
        Object plain = empty == null ? null : empty.get();
        return type == Effect.class
                ? watched(call, Effect.<Object, @Nullable Object>succeed(plain))
                : Result.<@Nullable Object>success(plain);
    }

    private static <C, A extends @Nullable Object> Effect<C, A> watched(InvocationOnMock call, Effect<C, A> effect) {
        int number = ((Invocation) call).getSequenceNumber();
        return Effect.<C, Boolean>attempt(() -> RAN.add(number)).<C, A>then(effect);
    }
}
