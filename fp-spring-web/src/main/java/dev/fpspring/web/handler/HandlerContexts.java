package dev.fpspring.web.handler;

import dev.fpspring.Internal;
import java.util.function.Supplier;
import org.springframework.core.ResolvableType;

/** Where handlers get their contexts. The starter's takes them from the application's beans. */
@Internal
public interface HandlerContexts {

    /**
     * Checks now that a context of this type can be made, and throws if not.
     *
     * @param place what needs it, for the message of that exception
     * @return gives the context for each run
     */
    Supplier<?> resolve(ResolvableType type, String place);

    /** Whether a handler's parameter of this type is a context, whatever the handler returns. */
    boolean isContext(Class<?> type);
}
