package dev.fpspring.boot.autoconfigure;

import dev.fpspring.effect.EffectRunner;

/** A bean that adjusts the application's {@link EffectRunner}, after the starter has set it up. {@code @Order} applies. */
@FunctionalInterface
public interface EffectRunnerCustomizer {

    void customize(EffectRunner.Builder builder);
}
