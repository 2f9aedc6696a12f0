package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.aop.AnnotationSupport;
import dev.fpspring.boot.aop.MainEffectSupport;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Import;

/** Makes Spring's annotations follow the run of an effect, and runs the effects that Spring would drop. */
@AutoConfiguration(after = FpEffectAutoConfiguration.class)
@EnableConfigurationProperties(FpAnnotationProperties.class)
@Import({AnnotationSupport.class, MainEffectSupport.class})
public final class FpAnnotationAutoConfiguration {}
