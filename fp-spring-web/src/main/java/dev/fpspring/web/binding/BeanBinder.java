package dev.fpspring.web.binding;

import com.fasterxml.jackson.annotation.JsonView;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.json.JacksonBinding;
import dev.fpspring.web.Problems;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.MapBindingResult;
import org.springframework.validation.ObjectError;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;

/** Fills a {@code Validation<T>} whose type has no codec: Jackson binds it, and the application's validator checks it. */
final class BeanBinder {

    private record Plan(ObjectReader reader, List<Object> groups) {}

    private final Supplier<? extends ObjectMapper> mapper;
    private final Supplier<Problems> problems;
    private final Map<MethodParameter, Plan> plans = new ConcurrentHashMap<>();

    BeanBinder(Supplier<? extends ObjectMapper> mapper, Supplier<Problems> problems) {
        this.mapper = mapper;
        this.problems = problems;
    }

    Validation<?> bind(
            JsonNode tree,
            ResolvableType type,
            MethodParameter parameter,
            @Nullable Validator validator,
            Locale locale) {
        Plan plan = plans.computeIfAbsent(parameter, key -> plan(type, key));
        Validation<Object> bound = JacksonBinding.read(plan.reader(), tree);
        if (bound.isInvalid()) {
            return bound;
        }
        Object value = bound.getOrThrow();
        BindingResult errors = new MapBindingResult(Map.of(), "body");
        if (validator != null) {
            LocaleContext outer = LocaleContextHolder.getLocaleContext();
            LocaleContextHolder.setLocale(locale);
            try {
                validate(value, "", validator, plan.groups().toArray(), errors);
            } finally {
                LocaleContextHolder.setLocaleContext(outer);
            }
        }
        return errors.hasErrors()
                ? Validation.invalid(new NonEmptyList<>(problems.get().violationsOf(errors, parameter, locale)))
                : Validation.valid(value);
    }

    private Plan plan(ResolvableType type, MethodParameter parameter) {
        ObjectMapper json = mapper.get();
        ObjectReader reader = json.readerFor(
                json.constructType(GenericTypeResolver.resolveType(type.getType(), parameter.getContainingClass())));
        JsonView view = parameter.getParameterAnnotation(JsonView.class);
        Object[] groups = Arrays.stream(parameter.getParameterAnnotations())
                .map(ValidationAnnotationUtils::determineValidationHints)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(new Object[0]);
        return new Plan(
                view == null || view.value().length == 0 ? reader : reader.withView(view.value()[0]), List.of(groups));
    }

    /** Bean Validation does not look into a collection that is the root itself. */
    private static void validate(
            @Nullable Object value, String path, Validator validator, Object[] groups, BindingResult all) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, element) -> validate(element, path + "[" + key + "]", validator, groups, all));
        } else if (value instanceof Object[] array) {
            validate(Arrays.asList(array), path, validator, groups, all);
        } else if (value instanceof Collection<?> || value instanceof NonEmptyList<?>) {
            int index = 0;
            for (Object element : (Iterable<?>) value) {
                validate(element, path + "[" + index++ + "]", validator, groups, all);
            }
        } else if (value != null && validator.supports(value.getClass())) {
            BindingResult found = new LinearBindingResult(value);
            ValidationUtils.invokeValidator(validator, value, found, groups);
            found.getAllErrors().forEach(error -> all.addError(path.isEmpty() ? error : under(path, error)));
        }
    }

    private static ObjectError under(String path, ObjectError error) {
        String field = error instanceof FieldError inner ? path + "." + inner.getField() : path;
        return new FieldError(
                error.getObjectName(),
                field,
                null,
                false,
                error.getCodes(),
                error.getArguments(),
                error.getDefaultMessage());
    }

    /**
     * Before it records a violation, Spring's adapter searches all earlier ones for a failed conversion, which takes
     * quadratic time. There are no conversions here.
     */
    private static final class LinearBindingResult extends BeanPropertyBindingResult {

        private static final long serialVersionUID = 1L;

        LinearBindingResult(Object target) {
            super(target, ClassUtils.getShortNameAsProperty(target.getClass()));
        }

        @Override
        public @Nullable FieldError getFieldError(String field) {
            return null;
        }
    }
}
