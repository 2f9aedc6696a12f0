package dev.fpspring.twins;

import dev.fpspring.data.DomainException;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Result;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.EffectTimeoutException;
import java.io.IOException;
import java.time.Duration;
import org.springframework.core.NestedExceptionUtils;

/** How the work of a method ends. */
enum Scenario {
    VALUE,
    NULL,
    DOMAIN_FAILURE,
    INVALID_INPUT,
    CHECKED_FAILURE,
    TIMEOUT;

    static final Duration LIMIT = Duration.ofMillis(5);

    String end() throws IOException {
        return switch (this) {
            case VALUE -> "tea";
            case NULL -> null;
            case DOMAIN_FAILURE -> throw new SoldOut();
            case INVALID_INPUT -> throw new ValidationException(NonEmptyList.of(Violation.of("size", "is too big")));
            case CHECKED_FAILURE -> throw new IOException("disk full");
            case TIMEOUT -> throw new EffectTimeoutException(LIMIT);
        };
    }

    boolean succeeds() {
        return this == VALUE || this == NULL;
    }

    /** The value or the failure, as {@link #describe} gives it. */
    String outcome() {
        return describe(Result.attempt(this::end));
    }

    static String describe(Result<?> outcome) {
        return outcome.fold(Scenario::describe, String::valueOf);
    }

    static String describe(Throwable failure) {
        return NestedExceptionUtils.getMostSpecificCause(failure).getClass().getSimpleName();
    }

    static final class SoldOut extends DomainException {
        private static final long serialVersionUID = 1L;

        SoldOut() {
            super("Sold out");
        }
    }
}
