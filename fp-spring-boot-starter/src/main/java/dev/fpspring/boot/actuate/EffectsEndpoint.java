package dev.fpspring.boot.actuate;

import dev.fpspring.Internal;
import dev.fpspring.boot.context.ContextDescription;
import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.observation.Telemetry;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** Shows the handlers with their contexts, and what {@code logEntryExit} has measured. It shows no property's value. */
@Endpoint(id = "effects")
public class EffectsEndpoint {

    private final HandlerDescriptors handlers;
    private final OperationStatistics operations = new OperationStatistics();

    /** From now on it counts the operations that report to {@code telemetry}. */
    @Internal
    public EffectsEndpoint(ListableBeanFactory beans, ContextResolver contexts, Telemetry telemetry) {
        this.handlers = new HandlerDescriptors(beans, contexts);
        telemetry.observationRegistry().observationConfig().observationHandler(operations);
    }

    @ReadOperation
    public EffectsDescriptor effects() {
        return new EffectsDescriptor(handlers.describe(), operations.describe());
    }

    /**
     * The endpoint's response.
     *
     * @param handlers the handlers that return a wrapper or take a context
     * @param operations by the name given to {@code logEntryExit}
     */
    public record EffectsDescriptor(List<HandlerDescriptor> handlers, Map<String, OperationDescriptor> operations)
            implements OperationResponseBody {}

    /**
     * One handler method.
     *
     * @param handler its class, name and parameter types
     * @param mapping the requests that it answers
     * @param contexts those of its return type, then those of its parameters
     */
    public record HandlerDescriptor(String handler, String mapping, List<ContextDescription> contexts) {}

    /**
     * The finished runs of one operation since the application started.
     *
     * @param count how many there were
     * @param outcomes how many ended in each way
     * @param meanMillis their mean time
     * @param maxMillis the longest time
     */
    public record OperationDescriptor(long count, Map<String, Long> outcomes, double meanMillis, double maxMillis) {}
}
