package dev.fpspring.web.openapi;

import dev.fpspring.Internal;
import dev.fpspring.twin.WrappedType;
import dev.fpspring.web.Problems;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.responses.ApiResponse;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springframework.web.method.HandlerMethod;

/** Finishes the responses of an operation: those that {@link FailsWith} declares, and those of {@code Unit}. */
@Internal
public final class WrapperOperationCustomizer implements GlobalOperationComponentsCustomizer {

    private final FailureResponses failures;

    public WrapperOperationCustomizer(Problems problems) {
        this.failures = new FailureResponses(problems);
    }

    @Override
    public Operation customize(Operation operation, Components components, HandlerMethod handler) {
        if (WrappedType.of(handler.getMethod(), handler.getBeanType())
                .filter(WrapperModelConverter::hasNoBody)
                .isPresent()) {
            // springdoc does not see the void inside a wrapper, and writes an empty content where the twin has none.
            for (ApiResponse response : operation.getResponses().values()) {
                if (response.getContent() != null && response.getContent().isEmpty()) {
                    response.setContent(null);
                }
            }
        }
        failures.addTo(operation, components, handler);
        return operation;
    }

    /** springdoc calls the form with components instead. */
    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        return operation;
    }
}
