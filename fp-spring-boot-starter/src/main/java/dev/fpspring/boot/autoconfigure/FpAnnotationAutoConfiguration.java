package dev.fpspring.boot.autoconfigure;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Import;

/** Makes Spring's annotations follow the run of an effect, and runs the effects that Spring would drop. */
@AutoConfiguration(after = FpEffectAutoConfiguration.class)
@Import(AnnotationBeans.class)
public final class FpAnnotationAutoConfiguration {}
