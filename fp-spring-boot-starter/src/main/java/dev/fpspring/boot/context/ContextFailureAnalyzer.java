package dev.fpspring.boot.context;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Reports a context that cannot be made, in place of a stack trace. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class ContextFailureAnalyzer extends AbstractFailureAnalyzer<ContextResolutionException> {

    @Override
    protected FailureAnalysis analyze(Throwable rootFailure, ContextResolutionException cause) {
        return new FailureAnalysis(cause.problem(), cause.remedy(), cause);
    }
}
