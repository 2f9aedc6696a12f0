package dev.fpspring.twins;

import java.util.ArrayDeque;
import java.util.Queue;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.boot.builder.SpringApplicationBuilder;

class AspectTest extends EntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.sources(Twins.class, Watcher.class);
    }

    @Override
    String observe(Form form, Scenario scenario) {
        return call(form, scenario) + ", the aspect saw "
                + bean(Watcher.class).seen.remove();
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return scenario.outcome() + ", the aspect saw " + scenario.outcome();
    }

    @Aspect
    static class Watcher {
        final Queue<String> seen = new ArrayDeque<>();

        @Around("execution(* dev.fpspring.twins.Twins.*(..))")
        Object watch(ProceedingJoinPoint call) throws Throwable {
            try {
                Object value = call.proceed();
                seen.add(String.valueOf(value));
                return value;
            } catch (Exception failure) {
                seen.add(Scenario.describe(failure));
                throw failure;
            }
        }
    }
}
