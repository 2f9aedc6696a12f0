package dev.fpspring.web.binding;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.core.MethodParameter;
import org.springframework.core.NativeDetector;
import org.springframework.core.ResolvableType;
import org.springframework.validation.DataBinder;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;

/**
 * Given {@code sku.value=x} in place of {@code sku=x}, Spring's binder calls the constructor of the property's type, and
 * no codec sees the text. A binder's name resolver is the only hook that runs before that, so it refuses there.
 */
record WholeValues(Predicate<Class<?>> hasCodec) implements PropertyEditorRegistrar {

    private static final Violation IN_PIECES =
            Violation.of("typeMismatch", "has a value in pieces that must be sent as one text");

    /** Throws if this version of Spring would construct the value without asking the name resolver. */
    static void checkBinder() {
        if (NativeDetector.inNativeImage()) {
            return;
        }
        ConfigurableWebBindingInitializer initializer = new ConfigurableWebBindingInitializer();
        initializer.setPropertyEditorRegistrar(new WholeValues(Inner.class::equals));
        WebDataBinder binder = new WebDataBinder(null);
        binder.setTargetType(ResolvableType.forClass(Outer.class));
        initializer.initBinder(binder);
        try {
            binder.construct(new InPieces());
        } catch (ValidationException refused) {
            return;
        }
        throw new IllegalStateException("With this version of Spring, a form could get round a Codec<String, T> bean."
                + " Use a version of Spring Boot that fp-spring supports.");
    }

    @Override
    public void registerCustomEditors(PropertyEditorRegistry registry) {
        if (registry instanceof DataBinder binder) {
            DataBinder.NameResolver names = binder.getNameResolver();
            binder.setNameResolver(parameter -> {
                refuseIfDecoded(parameter);
                return names == null ? null : names.resolveName(parameter);
            });
        }
    }

    private void refuseIfDecoded(MethodParameter constructorParameter) {
        if (hasCodec.test(constructorParameter.getDeclaringClass())) {
            throw new ValidationException(NonEmptyList.of(IN_PIECES));
        }
    }

    record Outer(Inner inner) {}

    record Inner(String value) {}

    private record InPieces() implements DataBinder.ValueResolver {
        @Override
        public @Nullable Object resolveValue(String name, Class<?> type) {
            return getNames().contains(name) ? "text" : null;
        }

        @Override
        public Set<String> getNames() {
            return Set.of("inner.value");
        }
    }
}
