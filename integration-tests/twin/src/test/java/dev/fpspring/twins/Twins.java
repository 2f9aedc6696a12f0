package dev.fpspring.twins;

import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.data.ValidationException;
import dev.fpspring.effect.Effect;
import org.springframework.beans.factory.annotation.Autowired;

/** One method in each {@link Form}. An entry point overrides them to add its annotation, or calls them. */
public class Twins {
    @Autowired
    private Work work;

    public String plain(String scenario) throws Exception {
        return work.begin(scenario).end();
    }

    /** Its timeout is a real one. */
    public Effect<Work, String> effect(String scenario) {
        return Effect.using(Work.class, context -> context.begin(scenario))
                .flatMap(begun -> begun == Scenario.TIMEOUT
                        ? Effect.<Work, String>never().timeout(Scenario.LIMIT)
                        : Effect.<Work, String>attempt(begun::end));
    }

    public Reader<Work, String> reader(String scenario) {
        return context -> Result.attempt(context.begin(scenario)::end).getOrThrow();
    }

    public Result<String> result(String scenario) {
        return Result.attempt(work.begin(scenario)::end);
    }

    public Either<Exception, String> either(String scenario) {
        return Result.attempt(work.begin(scenario)::end).toEither();
    }

    public Validation<String> validation(String scenario) {
        try {
            return Validation.valid(Result.attempt(work.begin(scenario)::end).getOrThrow());
        } catch (ValidationException invalid) {
            return Validation.invalid(invalid.violations());
        }
    }
}
