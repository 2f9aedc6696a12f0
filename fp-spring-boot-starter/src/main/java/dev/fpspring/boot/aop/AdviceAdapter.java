package dev.fpspring.boot.aop;

import dev.fpspring.Internal;
import java.lang.reflect.Method;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;

/** Mends one kind of advice for which throwing the failure is not enough. */
@Internal
public interface AdviceAdapter {

    /** The user attribute of an invocation that holds its {@link CommitShield}. */
    String SHIELD_ATTRIBUTE = "dev.fpspring.boot.aop.CommitShield";

    /**
     * A user attribute that is present while an exception is plain code's own: the method declares no wrapper, and has
     * returned no failure. Spring's rules hold for it unchanged.
     */
    String PLAIN_ATTRIBUTE = "dev.fpspring.boot.aop.plain";

    /** What to call in place of {@code advice} for a method that returns a wrapper: often {@code advice} itself. */
    MethodInterceptor adapt(MethodInterceptor advice, Method method, @Nullable Class<?> targetClass);
}
