package dev.fpspring.it.aot;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.it.aot.AotApplication.HasPrices;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.context.aot.AotApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;

/** Starts {@link AotApplication} from generated code alone, and reaches its contexts in three ways. */
public final class GeneratedStart implements Callable<List<Integer>> {

    @Override
    public List<Integer> call() {
        try (GenericApplicationContext application = new GenericApplicationContext()) {
            AotApplicationContextInitializer.forInitializerClasses(
                            AotApplication.class.getName() + "__ApplicationContextInitializer")
                    .initialize(application);
            application.refresh();
            return List.of(
                    application.getBean(AotApplication.Orders.class).get(),
                    application.getBean(HasPrices.class).prices().of("lamp"),
                    application
                            .getBean(EffectRunner.class)
                            .run(HasPrices.class, Effect.using(c -> c.prices().of("chair")))
                            .getOrThrow());
        }
    }
}
