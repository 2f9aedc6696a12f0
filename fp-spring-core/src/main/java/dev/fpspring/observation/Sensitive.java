package dev.fpspring.observation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Masks a record component in what {@code tapSLog} logs, also inside other records, collections, maps, arrays and
 * optionals. It does not change the record's own {@code toString}, so it cannot help inside a class that calls that.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Sensitive {}
