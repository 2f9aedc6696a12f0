package dev.fpspring.web;

import dev.fpspring.data.Either;
import org.springframework.http.ProblemDetail;

/**
 * Says what the left value of an {@link Either} means on the web. Declare one as a bean for each left type that is
 * neither an exception nor a {@code ProblemDetail}; one for a supertype serves its subtypes, and the most specific wins.
 */
@FunctionalInterface
public interface ProblemMapper<L> {

    /** The problem to answer with. Its status must be 400 or above. */
    ProblemDetail toProblem(L left);
}
