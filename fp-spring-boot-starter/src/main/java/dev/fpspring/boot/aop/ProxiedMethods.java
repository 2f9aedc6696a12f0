package dev.fpspring.boot.aop;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ConcurrentReferenceHashMap;

/** The methods that a call to a proxy can reach, and that may return a wrapper. */
@Internal
public final class ProxiedMethods {
    private static final Map<Class<?>, List<WrappedMethod>> BY_CLASS = new ConcurrentReferenceHashMap<>();

    private ProxiedMethods() {}

    /** The class of the target, if it is known, and the interfaces. */
    public static List<Class<?>> typesOf(Advised proxy) {
        List<Class<?>> types = new ArrayList<>(List.of(proxy.getProxiedInterfaces()));
        if (proxy.getTargetClass() != null) {
            types.add(0, proxy.getTargetClass());
        }
        return types;
    }

    public static List<WrappedMethod> of(Object proxy, Class<?> type) {
        List<WrappedMethod> methods = requireNonNull(BY_CLASS.computeIfAbsent(type, ProxiedMethods::overridableIn));
        return AopUtils.isJdkDynamicProxy(proxy) && !methods.isEmpty()
                ? methods.stream()
                        .filter(method -> Modifier.isPublic(method.method().getModifiers()))
                        .toList()
                : methods;
    }

    private static List<WrappedMethod> overridableIn(Class<?> type) {
        List<WrappedMethod> methods = new ArrayList<>(0);
        try {
            for (Method method : WrappedMethod.candidatesIn(type)) {
                boolean overridable = (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0;
                WrappedMethod wrapped = overridable ? WrappedMethod.of(method, type) : null;
                if (wrapped != null) {
                    methods.add(wrapped);
                }
            }
        } catch (TypeNotPresentException missingClass) {
            // A library's bean may have an optional class that is absent as a type argument.
            return List.of();
        }
        return methods;
    }
}
