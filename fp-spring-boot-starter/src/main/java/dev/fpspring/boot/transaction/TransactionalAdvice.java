package dev.fpspring.boot.transaction;

import dev.fpspring.Internal;
import dev.fpspring.boot.aop.AdviceAdapter;
import dev.fpspring.effect.Run;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.interceptor.RuleBasedTransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttributeSource;
import org.springframework.transaction.interceptor.TransactionInterceptor;

/**
 * Spring's transaction advice, for a method that returns a wrapper. Spring would commit after a checked failure, and
 * knows nothing of cancellation.
 */
@Internal
public final class TransactionalAdvice implements MethodInterceptor {

    private final TransactionInterceptor spring;
    private final TransactionAttribute attribute;

    private TransactionalAdvice(TransactionInterceptor spring, TransactionAttribute attribute) {
        this.spring = spring;
        this.attribute = attribute;
    }

    /** An {@link AdviceAdapter}. */
    public static MethodInterceptor adapt(MethodInterceptor advice, Method method, @Nullable Class<?> targetClass) {
        if (!(advice instanceof TransactionInterceptor spring)) {
            return advice;
        }
        TransactionAttributeSource source = spring.getTransactionAttributeSource();
        TransactionAttribute attribute = source == null ? null : source.getTransactionAttribute(method, targetClass);
        return attribute == null ? advice : new TransactionalAdvice(spring, attribute);
    }

    @Override
    public @Nullable Object invoke(MethodInvocation call) throws Throwable {
        if (!(((ProxyMethodInvocation) call).getUserAttribute(AdviceAdapter.RUN_ATTRIBUTE) instanceof Run run)) {
            return spring.invoke(new Body(call, null));
        }
        try (CancellableTransaction transaction = new CancellableTransaction(run)) {
            return spring.invoke(new Body(call, transaction));
        }
    }

    /** Whether only Spring's default, and no rule of the annotation, would let {@code failure} commit. */
    private boolean commitsByDefault(Throwable failure) {
        return attribute instanceof RuleBasedTransactionAttribute rules
                ? !rules.rollbackOn(failure)
                        && rules.getRollbackRules().stream().noneMatch(rule -> rule.getDepth(failure) >= 0)
                : !attribute.rollbackOn(failure) && !(failure instanceof RuntimeException);
    }

    /** What runs inside the transaction. */
    private final class Body implements MethodInvocation {

        private final MethodInvocation call;
        private final @Nullable CancellableTransaction transaction;

        Body(MethodInvocation call, @Nullable CancellableTransaction transaction) {
            this.call = call;
            this.transaction = transaction;
        }

        @Override
        public @Nullable Object proceed() throws Throwable {
            TransactionStatus status = TransactionAspectSupport.currentTransactionStatus();
            try {
                return transaction == null ? call.proceed() : proceed(transaction, status);
            } catch (Throwable failure) {
                if (commitsByDefault(failure)
                        && ((ProxyMethodInvocation) call).getUserAttribute(AdviceAdapter.PLAIN_ATTRIBUTE) == null) {
                    status.setRollbackOnly();
                }
                throw failure;
            }
        }

        private @Nullable Object proceed(CancellableTransaction transaction, TransactionStatus status)
                throws Throwable {
            try {
                transaction.begun(status);
                Object value = call.proceed();
                transaction.succeeded(status);
                return value;
            } finally {
                transaction.completing();
            }
        }

        @Override
        public Method getMethod() {
            return call.getMethod();
        }

        @Override
        public @Nullable Object[] getArguments() {
            return call.getArguments();
        }

        @Override
        public @Nullable Object getThis() {
            return call.getThis();
        }

        @Override
        public AccessibleObject getStaticPart() {
            return call.getStaticPart();
        }
    }
}
