package dev.fpspring.twins;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import java.util.Locale;

/** The plain twin, and the wrappers. */
enum Form {
    PLAIN,
    EFFECT,
    READER,
    RESULT,
    EITHER,
    VALIDATION;

    /** The name of its method in {@link Twins}. */
    String method() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean canHold(Scenario scenario) {
        return this != VALIDATION || scenario.succeeds() || scenario == Scenario.INVALID_INPUT;
    }

    /** Calls the method as application code would. An eager wrapper must return its failure, and not throw it. */
    Result<String> call(Twins twins, Scenario scenario, EffectRunner runner) {
        String name = scenario.name();
        return switch (this) {
            case PLAIN -> Result.attempt(() -> twins.plain(name));
            case EFFECT -> runner.run(Work.class, twins.effect(name));
            case READER -> runner.run(Work.class, Effect.fromReader(twins.reader(name)));
            case RESULT -> twins.result(name);
            case EITHER -> twins.either(name).toResult(failure -> failure);
            case VALIDATION -> twins.validation(name).toResult();
        };
    }
}
