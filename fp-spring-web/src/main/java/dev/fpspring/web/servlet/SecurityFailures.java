package dev.fpspring.web.servlet;

import dev.fpspring.data.DomainException;
import dev.fpspring.web.problem.Causes;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.util.ClassUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Knows the exceptions that Spring Security's filters turn into a 401, a 403 or a login page. */
final class SecurityFailures {

    private static final boolean PRESENT = ClassUtils.isPresent(
            "org.springframework.security.access.AccessDeniedException", SecurityFailures.class.getClassLoader());

    private SecurityFailures() {}

    /** The filters look through causes too, unless the application wrapped one in order to give it another status. */
    static boolean belongsToFilters(Throwable failure) {
        if (!PRESENT || failure instanceof DomainException || failure instanceof ErrorResponse) {
            return false;
        }
        return Causes.of(failure).anyMatch(SecurityFailures::isSecurityException)
                && !AnnotatedElementUtils.hasAnnotation(failure.getClass(), ResponseStatus.class);
    }

    private static boolean isSecurityException(Throwable failure) {
        return failure instanceof AccessDeniedException || failure instanceof AuthenticationException;
    }
}
