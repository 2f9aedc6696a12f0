package dev.fpspring.boot.check;

import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.MergedAnnotations.SearchStrategy;
import org.springframework.util.ClassUtils;

/** Reactive method security works only on a method that returns a {@code Publisher}, and fails on each call to any other. */
final class ReactiveSecurity {
    private static final List<String> CONFIGURATIONS = List.of(
            "org.springframework.security.config.annotation.method.configuration.ReactiveAuthorizationManagerMethodSecurityConfiguration",
            "org.springframework.security.config.annotation.method.configuration.ReactiveMethodSecurityConfiguration");
    private static final List<String> ANNOTATIONS = List.of(
            "org.springframework.security.access.prepost.PreAuthorize",
            "org.springframework.security.access.prepost.PostAuthorize",
            "org.springframework.security.access.prepost.PostFilter");

    private ReactiveSecurity() {}

    static void refuse(WrappedMethod method, Class<?> owner, ListableBeanFactory beans) {
        if (method.isDeclared() || method.type().wrapper() != null) {
            Stream.<AnnotatedElement>of(method.method(), owner)
                    .flatMap(element -> MergedAnnotations.from(element, SearchStrategy.TYPE_HIERARCHY).stream())
                    .filter(annotation ->
                            ANNOTATIONS.contains(annotation.getType().getName()))
                    .findFirst()
                    .filter(annotation -> isEnabled(beans))
                    .ifPresent(annotation -> {
                        throw method.refusal(
                                "under reactive method security @"
                                        + annotation.getType().getSimpleName() + " works only with Mono and Flux",
                                "Return Monos.fromEffect(runner, effect), or authorize the path in the SecurityWebFilterChain.");
                    });
        }
    }

    private static boolean isEnabled(ListableBeanFactory beans) {
        ClassLoader loader = ReactiveSecurity.class.getClassLoader();
        return CONFIGURATIONS.stream()
                .anyMatch(name -> ClassUtils.isPresent(name, loader)
                        && beans.getBeanNamesForType(ClassUtils.resolveClassName(name, loader), false, false).length
                                > 0);
    }
}
