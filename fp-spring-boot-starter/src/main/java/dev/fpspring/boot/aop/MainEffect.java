package dev.fpspring.boot.aop;

import dev.fpspring.effect.Effect;
import org.springframework.boot.ApplicationArguments;

/**
 * An application's main program. Declare a bean of this type, and its effect runs once the application has started, on
 * the main thread, after the application's runners. A failure is thrown from {@code SpringApplication.run}, so the exit
 * code is 1, or the failure's own if it is an {@code ExitCodeGenerator}. A shutdown cancels it and waits for its
 * finalizers. A failed {@code Result}, {@code Either} or {@code Validation} as its value is a failure too. Several run in
 * their {@code @Order}.
 *
 * @param <C> the context, which is checked at startup
 */
@FunctionalInterface
public interface MainEffect<C> {

    Effect<C, ?> effect(ApplicationArguments arguments);
}
