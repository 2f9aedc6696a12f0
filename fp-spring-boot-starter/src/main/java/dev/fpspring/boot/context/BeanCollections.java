package dev.fpspring.boot.context;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.ResolvableType;

/** Gathers beans as Spring does for a parameter: lists and arrays by {@code @Order}, the others as they were registered. */
final class BeanCollections {

    private final DefaultListableBeanFactory beans;

    BeanCollections(DefaultListableBeanFactory beans) {
        this.beans = beans;
    }

    static boolean holdsBeans(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (raw == Map.class) {
            return type.getGeneric(0).toClass() == String.class
                    && type.getGeneric(1).resolve() != null;
        }
        return raw.isArray()
                || ((raw == List.class || raw == Set.class || raw == Collection.class)
                        && type.getGeneric(0).resolve() != null);
    }

    Object gather(Class<?> container, List<String> names) {
        Map<String, Object> byName = byName(names);
        if (container == Map.class) {
            return byName;
        }
        if (container == Set.class || container == Collection.class) {
            return new LinkedHashSet<>(byName.values());
        }
        List<Object> ordered = ordered(byName);
        if (!container.isArray()) {
            return ordered;
        }
        Object array = Array.newInstance(container.getComponentType(), ordered.size());
        for (int i = 0; i < ordered.size(); i++) {
            Array.set(array, i, ordered.get(i));
        }
        return array;
    }

    /** Spring stands in for a bean that is null with an object that equals null. */
    @SuppressWarnings("EqualsNull")
    Map<String, Object> byName(List<String> names) {
        Map<String, Object> byName = new LinkedHashMap<>();
        names.forEach(name -> byName.put(name, beans.getBean(name)));
        byName.values().removeIf(bean -> bean.equals(null));
        return byName;
    }

    List<Object> ordered(Map<String, Object> byName) {
        return byName.entrySet().stream()
                .sorted(Comparator.comparing(
                                (Map.Entry<String, Object> bean) -> !(bean.getValue() instanceof PriorityOrdered))
                        .thenComparingInt(bean -> beans.getOrder(bean.getKey(), bean.getValue())))
                .map(Map.Entry::getValue)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
