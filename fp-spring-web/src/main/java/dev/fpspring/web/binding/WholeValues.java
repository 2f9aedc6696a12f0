package dev.fpspring.web.binding;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.core.MethodParameter;
import org.springframework.validation.DataBinder;

/**
 * Given {@code sku.value=x} in place of {@code sku=x}, Spring's binder calls the constructor of the property's type, and
 * no codec sees the text. A binder's name resolver is the only hook that runs before that, so it refuses there.
 */
record WholeValues(CodecBeans<String> codecs) implements PropertyEditorRegistrar {

    private static final Violation IN_PIECES =
            Violation.of("typeMismatch", "has a value in pieces that must be sent as one text");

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
        if (codecs.decodesTo(constructorParameter.getDeclaringClass())) {
            throw new ValidationException(NonEmptyList.of(IN_PIECES));
        }
    }
}
