package dev.fpspring.web.handler;

import dev.fpspring.web.ProblemMapper;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.ErrorResponseException;

/** The application's {@link ProblemMapper} beans, by the left type that each takes. */
final class ProblemMappers {

    private final ConfigurableListableBeanFactory beans;
    private final Supplier<List<Candidate>> candidates = SingletonSupplier.of(this::findCandidates);

    ProblemMappers(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /** Throws unless every value of {@code left} has a meaning. */
    void check(ResolvableType left, String place) {
        Class<?> type = left.toClass();
        if (Exception.class.isAssignableFrom(type)
                || ProblemDetail.class.isAssignableFrom(type)
                || find(left, null, place) != null) {
            return;
        }
        if (!type.isSealed() || type.isEnum() || !Modifier.isAbstract(type.getModifiers())) {
            throw missing(left, place);
        }
        for (Class<?> permitted : type.getPermittedSubclasses()) {
            check(ResolvableType.forClass(permitted), place);
        }
    }

    /** Turns the left values of one place into failures. */
    Function<Object, Exception> failures(ResolvableType left, String place) {
        Map<Class<?>, ProblemMapper<Object>> byClass = new ConcurrentHashMap<>();
        return value -> {
            ProblemDetail problem = value instanceof ProblemDetail given
                    ? given
                    : byClass.computeIfAbsent(value.getClass(), type -> mapper(left, type, place))
                            .toProblem(value);
            if (problem == null || problem.getStatus() < 400) {
                return new IllegalStateException(
                        "A left value of " + place + " needs a problem with a status of 400 or above, not " + problem);
            }
            return new ErrorResponseException(HttpStatusCode.valueOf(problem.getStatus()), problem, null);
        };
    }

    @SuppressWarnings("unchecked") // The bean's declared type argument takes this class.
    private ProblemMapper<Object> mapper(ResolvableType left, Class<?> actual, String place) {
        Candidate candidate = find(left, actual, place);
        if (candidate == null) {
            throw missing(ResolvableType.forClass(actual), place);
        }
        return beans.getBean(candidate.name(), ProblemMapper.class);
    }

    private @Nullable Candidate find(ResolvableType left, @Nullable Class<?> actual, String place) {
        List<Candidate> able = candidates.get().stream()
                .filter(candidate -> candidate.takes(left, actual))
                .toList();
        List<Candidate> best = able.stream()
                .filter(candidate -> able.stream().noneMatch(other -> other.isNarrowerThan(candidate)))
                .toList();
        if (best.size() > 1) {
            throw new IllegalStateException(
                    "The left type " + left + " of " + place + " has several ProblemMapper beans: "
                            + best.stream().map(Candidate::name).toList() + ". Keep one of them.");
        }
        return best.isEmpty() ? null : best.get(0);
    }

    private List<Candidate> findCandidates() {
        return Arrays.stream(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, ProblemMapper.class))
                .map(name -> new Candidate(name, leftTypeOf(name)))
                .toList();
    }

    private ResolvableType leftTypeOf(String name) {
        ResolvableType declared = beans.containsBeanDefinition(name)
                ? beans.getMergedBeanDefinition(name).getResolvableType()
                : ResolvableType.NONE;
        ResolvableType left = declared.as(ProblemMapper.class).getGeneric();
        if (left.resolve() == null) {
            left = ResolvableType.forClass(beans.getType(name))
                    .as(ProblemMapper.class)
                    .getGeneric();
        }
        if (left.resolve() == null) {
            throw new IllegalStateException("The ProblemMapper bean '" + name
                    + "' does not say which left type it takes. Declare it as a ProblemMapper<YourType>.");
        }
        return left;
    }

    private static IllegalStateException missing(ResolvableType left, String place) {
        return new IllegalStateException(place + " returns an Either whose left value can be a " + left
                + ", and nothing says what that means on the web. Declare a ProblemMapper<"
                + left.toClass().getSimpleName() + "> bean, or make the left type an exception or a ProblemDetail.");
    }

    private record Candidate(String name, ResolvableType type) {

        boolean takes(ResolvableType left, @Nullable Class<?> actual) {
            return (left.resolve() == null ? type.toClass() == Object.class : type.isAssignableFrom(left))
                    || (actual != null && !type.hasGenerics() && type.isAssignableFrom(actual));
        }

        boolean isNarrowerThan(Candidate other) {
            return other.type.isAssignableFrom(type) && !type.isAssignableFrom(other.type);
        }
    }
}
