package dev.fpspring.web.openapi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The failures that a handler can give, for its OpenAPI description. Each appears under the status that it is answered with,
 * with the schema of a problem. On a controller it holds for all its handlers. It changes nothing at run time.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface FailsWith {

    /** Exceptions, or the left types of an {@code Either}. A sealed class or interface stands for its cases. */
    Class<?>[] value();
}
