package dev.fpspring.boot.context;

import dev.fpspring.data.Either;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** One or several interfaces, implemented by a proxy whose abstract methods return the members. */
final class InterfaceContext implements ContextShape {

    private final Class<?>[] interfaces;
    private final ClassLoader loader;
    private final List<Member> members;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<Method, MethodHandle> defaultMethods = new ConcurrentHashMap<>();

    private InterfaceContext(List<Class<?>> interfaces, ClassLoader loader, List<Member> members) {
        this.interfaces = interfaces.toArray(Class<?>[]::new);
        this.loader = loader;
        this.members = members;
        members.forEach(member -> indexes.put(member.getDependencyName(), indexes.size()));
    }

    static Either<String, ContextShape> of(List<ResolvableType> types) {
        Map<String, Member> members = new TreeMap<>();
        for (ResolvableType type : types) {
            if (type.toClass().isSealed()) {
                return Either.left(type + " is sealed");
            }
            for (Method method : type.toClass().getMethods()) {
                if (!Modifier.isAbstract(method.getModifiers()) || ReflectionUtils.isObjectMethod(method)) {
                    continue;
                }
                if (method.getParameterCount() > 0 || method.getReturnType() == void.class) {
                    return Either.left("its method " + method.getName() + " takes parameters or returns nothing");
                }
                Member member = Member.of(method, type);
                Member namesake = members.get(member.getDependencyName());
                if (namesake == null || isMoreSpecific(member, namesake)) {
                    members.put(member.getDependencyName(), member);
                } else if (!member.getResolvableType().isAssignableFrom(namesake.getResolvableType())) {
                    return Either.left("its method %s returns both %s and %s"
                            .formatted(
                                    member.getDependencyName(),
                                    namesake.getResolvableType(),
                                    member.getResolvableType()));
                }
            }
        }
        List<Class<?>> interfaces =
                types.stream().<Class<?>>map(ResolvableType::toClass).toList();
        List<Class<?>> hidden = interfaces.stream()
                .filter(type -> !Modifier.isPublic(type.getModifiers()))
                .toList();
        if (hidden.stream().map(Class::getPackageName).distinct().count() > 1) {
            return Either.left("its interfaces are in different packages and not public");
        }
        for (Class<?> type : interfaces) {
            for (Method method : type.getMethods()) {
                if (!isReachable(method.getReturnType(), hidden)) {
                    return Either.left("its method %s returns %s, which is less visible than the interface"
                            .formatted(method.getName(), method.getReturnType().getName()));
                }
            }
        }
        return Either.right(
                new InterfaceContext(interfaces, loaderOf(interfaces, hidden), List.copyOf(members.values())));
    }

    /** A proxy is defined in the package of its interfaces that are not public, and otherwise in a package of its own. */
    private static boolean isReachable(Class<?> returned, List<Class<?>> hidden) {
        return Modifier.isPublic(returned.getModifiers())
                || Modifier.isProtected(returned.getModifiers())
                || hidden.stream().anyMatch(type -> type.getPackageName().equals(returned.getPackageName()));
    }

    private static boolean isMoreSpecific(Member member, Member namesake) {
        return namesake.getResolvableType().isAssignableFrom(member.getResolvableType())
                && (!member.getResolvableType().isAssignableFrom(namesake.getResolvableType())
                        || member.getAnnotations().length > 0);
    }

    /** The interfaces' own loader, since after a restart this library's loader sees older classes of the same names. */
    private static ClassLoader loaderOf(List<Class<?>> interfaces, List<Class<?>> hidden) {
        return Stream.concat(hidden.stream(), interfaces.stream())
                .map(Class::getClassLoader)
                .filter(loader ->
                        loader != null && interfaces.stream().allMatch(type -> ClassUtils.isVisible(type, loader)))
                .findFirst()
                .orElseGet(InterfaceContext.class::getClassLoader);
    }

    @Override
    public List<Member> members() {
        return members;
    }

    @Override
    public Object create(@Nullable Object[] values) {
        return Proxy.newProxyInstance(loader, interfaces, (proxy, method, arguments) -> {
            Integer index = arguments == null ? indexes.get(method.getName()) : null;
            return index != null ? values[index] : invokeOther(proxy, method, arguments);
        });
    }

    @Override
    public void registerHints(RuntimeHints hints) {
        hints.proxies().registerJdkProxy(interfaces);
        for (Class<?> type : interfaces) {
            for (Method method : type.getMethods()) {
                hints.reflection().registerMethod(method, ExecutableMode.INVOKE);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Object invokeOther(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.isDefault()) {
            return (Object) defaultMethods
                    .computeIfAbsent(method, InterfaceContext::bodyOf)
                    .invokeExact(proxy, arguments);
        }
        return switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            default ->
                Arrays.stream(interfaces).map(Class::getSimpleName).collect(Collectors.joining(" & "))
                        + members.stream().map(Member::getDependencyName).toList();
        };
    }

    /** {@code InvocationHandler.invokeDefault} refuses an interface that is not public. */
    private static MethodHandle bodyOf(Method method) {
        Class<?> owner = method.getDeclaringClass();
        try {
            MethodHandle body = MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                    .unreflectSpecial(method, owner)
                    .asFixedArity();
            return body.asType(body.type().generic()).asSpreader(Object[].class, method.getParameterCount());
        } catch (IllegalAccessException closed) {
            throw new IllegalStateException(
                    "Cannot call " + method + ". Open its package to dev.fpspring.boot.", closed);
        }
    }
}
