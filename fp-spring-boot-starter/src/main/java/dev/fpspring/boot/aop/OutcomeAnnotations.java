package dev.fpspring.boot.aop;

import dev.fpspring.Internal;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.AnnotatedElement;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.MergedAnnotations.SearchStrategy;

/**
 * The annotations whose advice does harm if it takes a failure, or an effect that has not run, for a success. Advice that
 * only watches a call, or decides before it, is not among them.
 */
@Internal
public final class OutcomeAnnotations {

    private static final Set<String> NAMES = Set.of(
            "io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker",
            "io.github.resilience4j.retry.annotation.Retry",
            "jakarta.transaction.Transactional",
            "org.springframework.cache.annotation.CacheEvict",
            "org.springframework.cache.annotation.CachePut",
            "org.springframework.cache.annotation.Cacheable",
            "org.springframework.cache.annotation.Caching",
            "org.springframework.resilience.annotation.Retryable",
            "org.springframework.security.access.prepost.PostAuthorize",
            "org.springframework.security.access.prepost.PostFilter",
            "org.springframework.security.authorization.method.AuthorizeReturnObject",
            "org.springframework.transaction.annotation.Transactional");

    /** Those that need no value, and do not call the method again. */
    private static final Set<String> FOR_STREAMS = Set.of("Transactional", "CacheEvict", "CircuitBreaker");

    private OutcomeAnnotations() {}

    /** The first one on the method or on {@code owner}, also if it is inherited or composed. */
    private static Optional<Class<?>> on(WrappedMethod method, Class<?> owner) {
        return on(method.method()).or(() -> on(owner));
    }

    /** Throws if such advice would end before the outcome is known. */
    public static void refuseHidden(WrappedMethod method, Class<?> owner) {
        if (method.isStream()) {
            Stream.concat(all(method.method()), all(owner))
                    .filter(type -> !FOR_STREAMS.contains(type.getSimpleName()))
                    .findFirst()
                    .ifPresent(type -> {
                        throw method.refusal(
                                "@" + type.getSimpleName() + " would see no element, or hand some over twice",
                                "Return its toList(), or use filter or within in the method.");
                    });
        }
        Optional<Class<?>> annotation = method.hiddenWrapper().isPresent() ? on(method, owner) : Optional.empty();
        if (annotation.isPresent()) {
            throw method.refusal(
                    "@" + annotation.get().getSimpleName() + " would end without knowing whether its "
                            + method.hiddenWrapper().orElseThrow() + " fails",
                    "Return one Effect or Result as the outermost type, with a plain value inside, as in Effect<C,"
                            + " ResponseEntity<A>>. Or move the annotation to such a method of another bean.");
        }
    }

    /** Whether the advice of the method must be shown its plain twin. */
    static boolean follow(WrappedMethod method, Class<?> owner) {
        return method.isDeclared()
                || (method.isUndeclared() && on(method, owner).isPresent());
    }

    private static Optional<Class<?>> on(AnnotatedElement element) {
        return all(element).findFirst();
    }

    private static Stream<Class<?>> all(AnnotatedElement element) {
        return MergedAnnotations.from(element, SearchStrategy.TYPE_HIERARCHY).stream()
                .<Class<?>>map(MergedAnnotation::getType)
                .filter(type -> NAMES.contains(type.getName()));
    }
}
