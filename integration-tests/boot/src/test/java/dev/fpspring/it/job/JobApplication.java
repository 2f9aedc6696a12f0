package dev.fpspring.it.job;

import dev.fpspring.boot.context.EffectContext;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import java.util.concurrent.Callable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** An application without a web stack, which tests load with class loaders of their own. */
@SpringBootApplication(proxyBeanMethods = false)
public class JobApplication implements Callable<String> {

    record Greeter(String greeting) {}

    interface HasGreeter {
        Greeter greeter();
    }

    @EffectContext
    record Job(Greeter greeter, HasGreeter nested) implements HasGreeter {}

    @Bean
    Greeter greeter() {
        return new Greeter("hello");
    }

    @Override
    public String call() throws InterruptedException {
        try (var application = SpringApplication.run(
                JobApplication.class, "--spring.main.banner-mode=off", "--spring.main.register-shutdown-hook=false")) {
            EffectRunner runner = application.getBean(EffectRunner.class);
            Effect<HasGreeter, String> greet = Effect.using(c -> c.greeter().greeting());
            return String.join(
                    " ",
                    application.getClass().getSimpleName(),
                    application.getBean(Job.class).nested().greeter().greeting(),
                    runner.runAsync(HasGreeter.class, greet.logEntryExit("greet"))
                            .await()
                            .getOrThrow());
        }
    }
}
