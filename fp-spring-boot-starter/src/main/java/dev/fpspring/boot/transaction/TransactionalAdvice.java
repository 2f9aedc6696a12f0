package dev.fpspring.boot.transaction;

import dev.fpspring.Internal;
import dev.fpspring.boot.aop.AdviceAdapter;
import dev.fpspring.boot.aop.CommitShield;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.interceptor.DefaultTransactionAttribute;
import org.springframework.transaction.interceptor.DelegatingTransactionAttribute;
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
        if (source == null || attribute == null) {
            return advice;
        }
        CallAttributes.installIn(spring, source);
        return new TransactionalAdvice(spring, attribute);
    }

    @Override
    public @Nullable Object invoke(MethodInvocation call) throws Throwable {
        ProxyMethodInvocation twin = (ProxyMethodInvocation) call;
        if (isPlain(twin) || !(twin.getUserAttribute(AdviceAdapter.SHIELD_ATTRIBUTE) instanceof CommitShield shield)) {
            return CallAttributes.invoke(spring, new Rules(twin, null), call);
        }
        try (CancellableTransaction transaction = new CancellableTransaction(shield)) {
            Object value = CallAttributes.invoke(spring, new Rules(twin, transaction), new Body(call, transaction));
            transaction.succeeded();
            return value;
        }
    }

    private static boolean isPlain(ProxyMethodInvocation call) {
        return call.getUserAttribute(AdviceAdapter.PLAIN_ATTRIBUTE) != null;
    }

    /** Whether only Spring's default, and no rule of the annotation, would let {@code failure} commit. */
    private boolean commitsByDefault(Throwable failure) {
        return attribute instanceof RuleBasedTransactionAttribute rules
                ? !rules.rollbackOn(failure)
                        && rules.getRollbackRules().stream().noneMatch(rule -> rule.getDepth(failure) >= 0)
                : !attribute.rollbackOn(failure) && !(failure instanceof RuntimeException);
    }

    /** The declared attribute, for one call. Spring itself then rolls back, with the events and listeners of any rollback. */
    @SuppressWarnings("serial")
    private final class Rules extends DelegatingTransactionAttribute {
        private final ProxyMethodInvocation call;
        private final @Nullable CancellableTransaction transaction;
        private final int propagation;

        Rules(ProxyMethodInvocation call, @Nullable CancellableTransaction transaction) {
            super(attribute);
            this.call = call;
            this.transaction = transaction;
            this.propagation = transaction == null
                    ? attribute.getPropagationBehavior()
                    : BegunTransaction.propagationFor(attribute.getPropagationBehavior());
        }

        @Override
        public int getPropagationBehavior() {
            return propagation;
        }

        /** Spring takes the name from the descriptor only of its own attribute class. */
        @Override
        public @Nullable String getName() {
            return attribute.getName() == null && attribute instanceof DefaultTransactionAttribute known
                    ? known.getDescriptor()
                    : attribute.getName();
        }

        @Override
        public boolean rollbackOn(Throwable failure) {
            return attribute.rollbackOn(failure)
                    || (!isPlain(call) && commitsByDefault(failure))
                    || (transaction != null && transaction.wasStoppedBy(failure));
        }
    }

    /** What runs inside the transaction. */
    private record Body(MethodInvocation call, CancellableTransaction transaction) implements MethodInvocation {
        @Override
        public @Nullable Object proceed() throws Throwable {
            TransactionStatus status = TransactionAspectSupport.currentTransactionStatus();
            try {
                transaction.begun(status);
                Object value = call.proceed();
                transaction.bodySucceeded(status);
                return value;
            } finally {
                transaction.completing(status);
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
