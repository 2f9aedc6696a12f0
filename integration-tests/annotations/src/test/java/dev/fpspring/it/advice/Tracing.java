package dev.fpspring.it.advice;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** An application's own aspect. */
@Aspect
class Tracing {

    final List<Object> seen = new CopyOnWriteArrayList<>();

    @Around("@annotation(traced)")
    Object trace(ProceedingJoinPoint call, Traced traced) throws Throwable {
        try {
            Object value = call.proceed();
            seen.add(value);
            return value;
        } catch (Exception error) {
            seen.add(error);
            throw error;
        }
    }

    @Around("@annotation(dev.fpspring.it.advice.Tracing.Translated)")
    Object translate(ProceedingJoinPoint call) throws Throwable {
        try {
            return call.proceed();
        } catch (Exception error) {
            throw new UnsupportedOperationException(error);
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Traced {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Translated {}
}
