package dev.fpspring.boot.check;

import dev.fpspring.twin.WrappedMethod;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.aop.Advisor;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.MergedAnnotations.SearchStrategy;

/** Judges the annotations on a method that returns a wrapper by the {@link Census}, and warns of one that it does not know. */
final class AnnotationCheck {
    private static final Logger LOGGER = LoggerFactory.getLogger(BeanChecks.class);
    private static final String SEND_TO = "org.springframework.messaging.handler.annotation.SendTo";
    private static final String SEND_TO_USER = "org.springframework.messaging.simp.annotation.SendToUser";
    private static final String CONSTRAINT = "jakarta.validation.Constraint";

    /** Annotations for nullness, documentation and compilers. Many libraries have their own, under these names. */
    private static final Pattern CALLS_NOTHING = Pattern.compile(
            "(io\\.swagger|org\\.springdoc|org\\.eclipse\\.microprofile\\.openapi|com\\.fasterxml|tools\\.jackson|org\\.jspecify|org\\.checkerframework"
                    + "|com\\.google\\.errorprone|org\\.jetbrains|org\\.apiguardian|edu\\.umd|javax\\.annotation|kotlin|lombok)\\..*"
                    + "|.*[.$](Nullable|Non[Nn]ull\\w*|NotNull|CheckForNull|CheckReturnValue|CanIgnoreReturnValue|Contract|Generated|Beta"
                    + "|Experimental|Incubating|VisibleForTesting|Suppress\\w*Warnings)");

    private final Set<String> ignored;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    AnnotationCheck(Set<String> ignored) {
        this.ignored = ignored;
    }

    /** @param advisors those of the bean's proxies */
    void check(WrappedMethod method, Class<?> owner, List<Advisor> advisors) {
        MergedAnnotations annotations = MergedAnnotations.from(method.method(), SearchStrategy.TYPE_HIERARCHY);
        Set<Class<?>> unknown = new LinkedHashSet<>();
        Set<Class<?>> known = new HashSet<>();
        for (MergedAnnotation<?> annotation : annotations) {
            Class<?> written = annotation.getRoot().getType();
            // The verdict on an annotation holds for those that it composes: a Kafka listener is a message mapping too.
            Census.Feature feature = annotation.getMetaTypes().stream()
                    .map(Census::of)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (ignored.contains(written.getName())
                    || ignored.contains(annotation.getType().getName())) {
                known.add(written);
            } else if (feature != null
                    && feature.verdict() == Census.Verdict.FOLLOWED
                    && method.type().hasStream()) {
                throw method.refusal(
                        "@" + annotation.getType().getSimpleName() + " would never consume the stream",
                        "Return its toList(), fold or forEach.");
            } else if (feature != null && isRefused(feature.verdict(), method, annotations, owner)) {
                throw method.refusal(
                        "@" + annotation.getType().getSimpleName()
                                + (isLazy(method) ? " would never run it" : " would ignore its failure"),
                        feature.note());
            } else if (explains(annotation, feature)) {
                known.add(written);
            } else {
                unknown.add(written);
            }
        }
        unknown.removeIf(type -> known.contains(type) || isAdviceFor(type, advisors));
        if (isLazy(method) && !unknown.isEmpty() && warned.add(method.method().toString())) {
            String names = unknown.stream().map(Class::getName).collect(Collectors.joining(","));
            LOGGER.warn(method.complaint(
                    "fp-spring does not know " + names
                            + ". If something calls the method because of that annotation, the effect never runs",
                    "Then return a plain value, and call runner.run(...).getOrThrow() in the method. Otherwise set fp.annotations.ignored="
                            + names));
        }
    }

    private static boolean isRefused(
            Census.Verdict verdict, WrappedMethod method, MergedAnnotations annotations, Class<?> owner) {
        // On a bean method, an annotation speaks of the bean.
        return !annotations.isPresent(Bean.class)
                && switch (verdict) {
                    case FOLLOWED, FOLLOWED_WITH_STREAMS, HARMLESS, REFUSED_ELSEWHERE -> false;
                    case REFUSED -> true;
                    case REFUSED_IF_LAZY -> isLazy(method);
                    case REFUSED_UNLESS_REPLY ->
                        isLazy(method)
                                || !(replies(annotations)
                                        || replies(MergedAnnotations.from(owner, SearchStrategy.TYPE_HIERARCHY)));
                    case REFUSED_ON_SETTER -> method.method().getParameterCount() > 0;
                };
    }

    /** Whether this annotation says what the one does that is written on the method: itself, or one that it composes. */
    private static boolean explains(MergedAnnotation<?> annotation, Census.@Nullable Feature feature) {
        Class<?> type = annotation.getType();
        if (annotation.isMetaPresent()) {
            return (feature != null && feature.verdict() != Census.Verdict.HARMLESS)
                    || type == Qualifier.class
                    || type == Bean.class
                    || type.getName().equals(CONSTRAINT);
        }
        return feature != null || CALLS_NOTHING.matcher(type.getName()).matches();
    }

    /** Advice is followed whatever its annotation. An aspect names that in its pointcut or in its method's parameters. */
    private static boolean isAdviceFor(Class<?> annotation, List<Advisor> advisors) {
        Pattern name = Pattern.compile("\\b" + Pattern.quote(annotation.getSimpleName()) + "\\b");
        return advisors.stream()
                .anyMatch(advisor -> advisor instanceof PointcutAdvisor selective
                        && name.matcher(advisor + " " + selective.getPointcut()).find());
    }

    private static boolean isLazy(WrappedMethod method) {
        return !method.type().contextTypes().isEmpty();
    }

    private static boolean replies(MergedAnnotations annotations) {
        return annotations.isPresent(SEND_TO) || annotations.isPresent(SEND_TO_USER);
    }
}
