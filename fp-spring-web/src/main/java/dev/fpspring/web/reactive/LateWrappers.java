package dev.fpspring.web.reactive;

import dev.fpspring.twin.Carriers;
import dev.fpspring.twin.Wrapper;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodClassKey;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.web.reactive.HandlerResult;

/**
 * Knows the results in which a wrapper may yet arrive, such as a {@code Mono<Object>}. MVC asks its handlers again when
 * such a value arrives, but WebFlux would write a failure as data.
 */
final class LateWrappers {

    private final Map<MethodClassKey, Boolean> leavesRoom = new ConcurrentHashMap<>();

    boolean mayArriveIn(HandlerResult result) {
        MethodParameter returnType = result.getReturnTypeSource();
        Method method = returnType.getMethod();
        if (method == null) {
            return false;
        }
        MethodClassKey key = new MethodClassKey(method, returnType.getContainingClass());
        Boolean room = leavesRoom.get(key);
        if (room == null) {
            room = leavesRoom(result.getReturnType());
            leavesRoom.put(key, room);
        }
        return room && isOneLaterValue(Carriers.KNOWN.contentOf(result.getReturnValue()));
    }

    static boolean isOneLaterValue(@Nullable Object value) {
        ReactiveAdapter adapter = value == null ? null : adapterOf(value.getClass());
        return adapter != null && !adapter.isMultiValue() && !adapter.isNoValue();
    }

    static @Nullable ReactiveAdapter adapterOf(Class<?> type) {
        return ReactiveAdapterRegistry.getSharedInstance().getAdapter(type);
    }

    private static boolean leavesRoom(ResolvableType type) {
        Class<?> erased = type.toClass();
        if (erased == Object.class || Wrapper.of(erased) != null) {
            return true;
        }
        return (HttpEntity.class.isAssignableFrom(erased) || adapterOf(erased) != null)
                && leavesRoom(type.getGeneric());
    }
}
