package dev.fpspring.boot.context;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fills a context's member with the value of an injection token. The token must have a {@code Provider} bean, or be a
 * bean itself. An {@code Optional} member is empty if it has no value.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface FromToken {

    /** The token's name. */
    String value();
}
