package dev.fpspring.boot.context;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a context record or interface injectable, as a bean and as a handler's parameter. A type that is only named in
 * a return type, or given to {@code EffectRunner}, does not need it.
 *
 * <p>The bean is registered for types in the application's auto-configuration packages, in test slices too.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface EffectContext {}
