package dev.fpspring.effect;

import dev.fpspring.function.CheckedFunction;
import dev.fpspring.observation.Telemetry;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs its source with another context or scope, and restores both afterwards. */
final class Local<C, A extends @Nullable Object> extends Frame<C, A> {

    private final Object outerContext;
    private final Scope outerScope;
    private final Telemetry.@Nullable Scope telemetry;

    private Local(Effect<?, ?> body, Fiber fiber, Object context, Scope scope) {
        super(body);
        outerContext = fiber.context;
        outerScope = fiber.scope;
        telemetry = scope.telemetry() == outerScope.telemetry()
                ? null
                : scope.telemetry().openScope();
        fiber.context = context;
        fiber.scope = scope;
    }

    static <C, A extends @Nullable Object> Effect<C, A> context(
            Effect<?, A> body, CheckedFunction<? super C, ?> derive) {
        return Step.of(fiber -> fiber.jump(new Local<C, A>(
                body, fiber, Unchecked.cast(derive.apply(Unchecked.<C>cast(fiber.context))), fiber.scope)));
    }

    static <C, A extends @Nullable Object> Effect<C, A> scope(Effect<?, A> body, UnaryOperator<Scope> derive) {
        return Step.of(fiber -> fiber.jump(new Local<C, A>(body, fiber, fiber.context, derive.apply(fiber.scope))));
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) {
        fiber.context = outerContext;
        fiber.scope = outerScope;
        if (telemetry != null) {
            telemetry.close();
        }
        return outcome;
    }
}
