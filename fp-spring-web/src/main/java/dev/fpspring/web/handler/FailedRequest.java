package dev.fpspring.web.handler;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.data.DomainException;
import dev.fpspring.effect.EffectCancelledException;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.web.Problems;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.MethodParameter;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.util.UriUtils;

/** What both stacks do with a failure that no handler of the application took. */
@Internal
public final class FailedRequest {

    private static final Logger LOGGER = LoggerFactory.getLogger(Problems.class);

    /** The return type under which Spring's writers and their advice see a problem. */
    public static final MethodParameter RETURN_TYPE =
            new MethodParameter(ClassUtils.getMethod(Problems.class, "toResponse", Throwable.class, Locale.class), -1);

    /** A request attribute. With any value, every failure of that request is a problem, as if its handler returned a wrapper. */
    public static final String AS_PROBLEM_ATTRIBUTE = Problems.class.getName() + ".enabled";

    private FailedRequest() {}

    /** Whether the failure is of one of this library's types, which get a problem from any handler. */
    public static boolean isOwnFailure(Throwable failure) {
        return failure instanceof DomainException
                || failure instanceof EffectTimeoutException
                || failure instanceof EffectCancelledException;
    }

    /** The problem for the request at {@code rawPath}. A server error is logged, because the client sees nothing of it. */
    public static ResponseEntity<ProblemDetail> answer(
            Problems problems,
            Throwable failure,
            String method,
            String rawPath,
            @Nullable Object handler,
            Locale locale) {
        ResponseEntity<ProblemDetail> response = problems.toResponse(failure, locale);
        ProblemDetail problem = requireNonNull(response.getBody());
        if (problem.getInstance() == null) {
            problem.setInstance(instance(rawPath));
        }
        int status = response.getStatusCode().value();
        if (status == 500) {
            LOGGER.error("{} {} failed with 500{}", method, rawPath, named(handler), failure);
        } else if (status > 500) {
            LOGGER.warn("{} {} failed with {}{}", method, rawPath, status, named(handler), failure);
        }
        return response;
    }

    private static URI instance(String rawPath) {
        try {
            return new URI(rawPath);
        } catch (URISyntaxException lenientServer) {
            return URI.create(UriUtils.encodePath(rawPath, StandardCharsets.UTF_8));
        }
    }

    /** The handler had returned when its effect failed, so the stack trace lacks it. */
    private static String named(@Nullable Object handler) {
        return handler instanceof HandlerMethod known
                ? " in " + known.getBeanType().getName() + "."
                        + known.getMethod().getName()
                : "";
    }
}
