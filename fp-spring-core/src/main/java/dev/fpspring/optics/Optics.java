package dev.fpspring.optics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has {@code fp-spring-processor} generate {@code PersonOptics} beside {@code Person}: a {@link Lens} for each component
 * of a record, or a {@link Prism} for each case of a sealed type. For {@code Order.Line} it is {@code OrderLineOptics}.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.CLASS)
public @interface Optics {}
