package dev.fpspring.boot.context;

import dev.fpspring.di.InjectionException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Reports providers that do not fit together, in place of a stack trace. */
final class TokenFailureAnalyzer extends AbstractFailureAnalyzer<InjectionException> {

    static final String REMEDY =
            "Give each token one Provider bean, a default, or one bean of its type. Break a cycle with lazy().";

    @Override
    protected FailureAnalysis analyze(Throwable rootFailure, InjectionException cause) {
        return new FailureAnalysis(cause.getMessage(), REMEDY, cause);
    }
}
