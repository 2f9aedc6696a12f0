package dev.fpspring.observation;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;

/** What rendering needs to know about a record class, read once. */
record RecordShape(List<Component> components, boolean ownToString) {

    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return new RecordShape(
                    Arrays.stream(type.getRecordComponents()).map(Component::of).toList(), declaresToString(type));
        }
    };

    static RecordShape of(Record value) {
        return SHAPES.get(value.getClass());
    }

    /** The compiler's {@code toString} is final, and one written by hand hardly ever is. */
    private static boolean declaresToString(Class<?> type) {
        try {
            return !Modifier.isFinal(type.getMethod("toString").getModifiers());
        } catch (NoSuchMethodException e) {
            return false;
        }
    }

    /** A component that the module system keeps from us is masked too: it could hold a sensitive one. */
    record Component(String name, Method accessor, boolean masked) {

        static Component of(RecordComponent component) {
            Method accessor = component.getAccessor();
            boolean masked = component.isAnnotationPresent(Sensitive.class) || !accessor.trySetAccessible();
            return new Component(component.getName(), accessor, masked);
        }
    }
}
