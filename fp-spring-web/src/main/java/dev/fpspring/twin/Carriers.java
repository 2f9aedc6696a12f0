package dev.fpspring.twin;

import dev.fpspring.Internal;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The types that are no wrappers, but in which a wrapper is opened. An envelope, such as {@code ResponseEntity}, has its
 * content now. A later value, such as a future, gets it afterwards. The web package supplies them as a service.
 */
@Internal
public interface Carriers {
    String CONTINUATION = "kotlin.coroutines.Continuation";

    Carriers KNOWN = ServiceLoader.load(Carriers.class, Carriers.class.getClassLoader())
            .findFirst()
            .orElseThrow(() -> new IllegalStateException(
                    "fp-spring-web lacks its META-INF/services. Keep them when you repackage it."));

    boolean isEnvelope(Class<?> declared);

    boolean isLaterValue(Class<?> declared);

    /** The content of an envelope. Any other value is its own content. */
    @Nullable
    Object contentOf(@Nullable Object value);

    /** The same envelope around other content. */
    Object withContent(Object envelope, @Nullable Object content);
}
