package dev.fpspring.boot.autoconfigure;

import java.util.Set;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Settings for Spring's annotations on methods that return an effect or a result. It only supplies the metadata: they are read before any bean exists.
 *
 * @param enabled Whether annotations treat a method that returns Effect, Result, Either or Validation as its plain twin.
 *     When false, advice sees the wrapper as a successful value, and scheduled methods and event listeners do not run
 *     the effects that they return.
 * @param ignored Full names of annotations that the startup neither warns of nor refuses on a method that returns a wrapper.
 */
@ConfigurationProperties("fp.annotations")
record FpAnnotationProperties(
        @DefaultValue("true") boolean enabled, @DefaultValue Set<String> ignored) {}
