package dev.fpspring.test;

import dev.fpspring.data.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.assertj.core.presentation.StandardRepresentation;
import org.jspecify.annotations.Nullable;

/** A law of one optic or codec. A breach names both, and the samples that show it. */
record Law(String subject, String statement) {

    /** Compares with {@code equals}, and arrays by their elements. */
    void check(Callable<?> actual, @Nullable Object expected, @Nullable Object... samples) {
        Result<?> outcome = Result.<@Nullable Object>attempt(actual);
        if (outcome instanceof Result.Failure<?> failure) {
            throw new AssertionError(breach(samples) + ": it threw " + failure.error(), failure.error());
        }
        if (!Objects.deepEquals(outcome.getOrThrow(), expected)) {
            Assertions.<@Nullable Object>assertThatObject(outcome.getOrThrow())
                    .as("%s", breach(samples))
                    .isEqualTo(expected);
        }
    }

    /** A check of no samples could not fail. */
    static <T extends @Nullable Object> List<T> samples(Iterable<? extends T> samples, String what) {
        List<T> all = new ArrayList<>();
        samples.forEach(all::add);
        if (all.isEmpty()) {
            throw new IllegalArgumentException(
                    "There are no " + what + ", so nothing would be checked. Give at least one.");
        }
        return all;
    }

    private String breach(@Nullable Object[] samples) {
        return subject + " breaks the law \"" + statement + "\" for "
                + Arrays.stream(samples)
                        .map(StandardRepresentation.STANDARD_REPRESENTATION::toStringOf)
                        .collect(Collectors.joining(" and "));
    }
}
