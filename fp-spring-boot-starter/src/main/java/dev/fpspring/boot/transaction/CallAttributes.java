package dev.fpspring.boot.transaction;

import java.io.Serializable;
import java.lang.reflect.Method;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttributeSource;
import org.springframework.transaction.interceptor.TransactionInterceptor;

/** Lets one call of a transaction interceptor have an attribute of its own. Every other call gets the declared one. */
@SuppressWarnings("serial") // As serializable as its source, which the interceptor writes.
record CallAttributes(TransactionAttributeSource declared) implements TransactionAttributeSource, Serializable {
    private static final ThreadLocal<@Nullable TransactionAttribute> NEXT = new ThreadLocal<>();

    static void installIn(TransactionInterceptor spring, TransactionAttributeSource declared) {
        if (!(declared instanceof CallAttributes)) {
            spring.setTransactionAttributeSource(new CallAttributes(declared));
        }
    }

    /** The interceptor asks for the attribute before it does anything else. */
    static @Nullable Object invoke(TransactionInterceptor spring, TransactionAttribute attribute, MethodInvocation call)
            throws Throwable {
        NEXT.set(attribute);
        try {
            return spring.invoke(call);
        } finally {
            NEXT.set(null);
        }
    }

    @Override
    public boolean isCandidateClass(Class<?> targetClass) {
        return declared.isCandidateClass(targetClass);
    }

    @Override
    public @Nullable TransactionAttribute getTransactionAttribute(Method method, @Nullable Class<?> targetClass) {
        TransactionAttribute own = NEXT.get();
        if (own == null) {
            return declared.getTransactionAttribute(method, targetClass);
        }
        NEXT.set(null);
        return own;
    }
}
