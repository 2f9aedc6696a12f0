package dev.fpspring.boot.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Settings for Spring's annotations on methods that return an effect or a result. It only supplies the metadata: the switch is read before any bean exists.
 *
 * @param enabled Whether annotations treat a method that returns Effect, Result, Either or Validation as its plain twin.
 *     When false, advice sees the wrapper as a successful value, and scheduled methods and event listeners do not run
 *     the effects that they return.
 */
@ConfigurationProperties("fp.annotations")
record FpAnnotationProperties(@DefaultValue("true") boolean enabled) {}
