package dev.fpspring.boot.callback;

import dev.fpspring.Internal;
import dev.fpspring.boot.aop.LeftException;
import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.twin.WrappedMethod;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.function.SingletonSupplier;

/** Runs what a method returns when Spring itself is the caller, and would drop it. */
@Internal
public final class Callbacks implements SmartInitializingSingleton {

    private final ObjectProvider<ContextResolver> contexts;
    private final Supplier<EffectRunner> runner;
    private final Queue<Supplier<?>> unchecked = new ConcurrentLinkedQueue<>();
    private volatile boolean started;

    /** It is made before most beans can be, so it looks its own up late. */
    Callbacks(ObjectProvider<ContextResolver> contexts, ObjectProvider<EffectRunner> runner) {
        this.contexts = contexts;
        this.runner = SingletonSupplier.of(runner::getObject)::obtain;
    }

    /**
     * The context of an effect is checked once the singletons exist, or at once after that.
     *
     * @param role what the method is, for the report of a missing context
     */
    public CallbackOpener opener(WrappedMethod method, String role) {
        refuseHidden(method);
        WrappedMethod.EagerOpener eager = method.eagerOpener(LeftException::new);
        if (!method.isEffect()) {
            return eager::open;
        }
        SingletonSupplier<Supplier<Object>> context = SingletonSupplier.of(
                () -> contexts.getObject().resolve(method.type().contextTypes().get(0), role + " " + method.name()));
        unchecked.add(context);
        if (started) {
            check();
        }
        return returned -> eager.open(runner.get()
                .run(method.effectOf(returned).provide(context.obtain().get()))
                .getOrThrow());
    }

    static void refuseHidden(WrappedMethod method) {
        method.hiddenWrapper().ifPresent(hidden -> {
            throw method.refusal(
                    "Spring would drop its " + hidden + " unopened",
                    "Return one Effect or Result as the outermost type, with a plain value inside.");
        });
    }

    @Override
    public void afterSingletonsInstantiated() {
        started = true;
        check();
    }

    private void check() {
        for (Supplier<?> context = unchecked.poll(); context != null; context = unchecked.poll()) {
            Object unused = context.get();
        }
    }
}
