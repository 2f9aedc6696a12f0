package dev.fpspring.web.binding.servlet;

import dev.fpspring.data.Result;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;

/** The validators of a handler's binder: the global one, and those of its {@code @InitBinder} methods. */
record BinderValidator(
        WebDataBinderFactory binders,
        NativeWebRequest request,
        @Nullable String part) implements SmartValidator {
    /** A converter is shown neither the binders nor the request. */
    private static final ThreadLocal<BinderValidator> CURRENT = new ThreadLocal<>();

    static @Nullable Validator current() {
        return CURRENT.get();
    }

    /** Makes it the {@link #current()} one while a body is read. */
    @Nullable
    Object during(Callable<?> reading) throws Exception {
        CURRENT.set(this);
        try {
            return reading.call();
        } finally {
            CURRENT.remove();
        }
    }

    @Override
    public boolean supports(Class<?> type) {
        return true;
    }

    @Override
    public void validate(Object target, Errors errors) {
        validate(target, errors, new Object[0]);
    }

    @Override
    public void validate(Object target, Errors errors, Object... groups) {
        String name = part != null ? part : ClassUtils.getShortNameAsProperty(target.getClass());
        for (Validator validator : Result.attempt(() -> binders.createBinder(request, target, name))
                .getOrThrow()
                .getValidators()) {
            ValidationUtils.invokeValidator(validator, target, errors, groups);
        }
    }
}
