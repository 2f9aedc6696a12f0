package dev.fpspring.boot.context;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** A record, made by its canonical constructor. */
final class RecordContext implements ContextShape {

    private final Constructor<?> constructor;
    private final List<Member> members;

    RecordContext(ResolvableType type) {
        RecordComponent[] components = type.toClass().getRecordComponents();
        Constructor<?> canonical = canonicalConstructor(type.toClass(), components);
        this.constructor = canonical;
        this.members = IntStream.range(0, components.length)
                .mapToObj(index -> Member.of(components[index], canonical, index, type))
                .toList();
    }

    private static Constructor<?> canonicalConstructor(Class<?> type, RecordComponent[] components) {
        try {
            return type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException hidden) {
            throw new IllegalStateException(
                    "The constructor of " + ClassUtils.getQualifiedName(type) + " is not open to reflection", hidden);
        }
    }

    @Override
    public List<Member> members() {
        return members;
    }

    @Override
    public Object create(@Nullable Object[] values) {
        return BeanUtils.instantiateClass(constructor, values);
    }

    @Override
    public void registerHints(RuntimeHints hints) {
        hints.reflection().registerConstructor(constructor, ExecutableMode.INVOKE);
        for (RecordComponent component : constructor.getDeclaringClass().getRecordComponents()) {
            hints.reflection().registerMethod(component.getAccessor(), ExecutableMode.INVOKE);
        }
    }
}
