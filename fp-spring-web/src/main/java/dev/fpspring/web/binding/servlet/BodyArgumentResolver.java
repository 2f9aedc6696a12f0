package dev.fpspring.web.binding.servlet;

import dev.fpspring.data.Validation;
import dev.fpspring.web.binding.CodecBinding;
import dev.fpspring.web.binding.UnreadableBodyException;
import dev.fpspring.web.handler.FailedRequest;
import dev.fpspring.web.problem.RequestNames;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.validation.Errors;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/** Leaves a body or a part to Spring's resolvers, and names the cause when they refuse it before any converter is asked to read. */
final class BodyArgumentResolver implements HandlerMethodArgumentResolver {

    private final CodecBinding binding;
    private final HandlerMethodArgumentResolverComposite others;
    private volatile boolean retired;

    BodyArgumentResolver(CodecBinding binding, List<HandlerMethodArgumentResolver> others) {
        this.binding = binding;
        this.others = new HandlerMethodArgumentResolverComposite().addResolvers(others);
    }

    /** For one that a decorator has swallowed, and that knows the other resolvers only as they were. */
    void retire() {
        retired = true;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return !retired && binding.binds(parameter);
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        try {
            if (binders == null || parameter.nestedIfOptional().getNestedParameterType() != Validation.class) {
                return others.resolveArgument(parameter, model, request, binders);
            }
            // The binder is for the content. One for the Validation itself would refuse the content's validators.
            return new BinderValidator(binders, request, RequestNames.of(parameter))
                    .during(() ->
                            others.resolveArgument(parameter, model, request, takesErrors(parameter) ? binders : null));
        } catch (MethodArgumentNotValidException invalid) {
            // One body has one shape of failure, whether its codec or @Valid refused it.
            request.setAttribute(FailedRequest.AS_PROBLEM_ATTRIBUTE, true, RequestAttributes.SCOPE_REQUEST);
            throw invalid;
        } catch (HttpMediaTypeNotSupportedException unparsable) {
            throw UnreadableBodyException.wrongContentType(RequestNames.of(parameter));
        } catch (IllegalArgumentException failure) {
            // Spring 7.0 trips over a wildcard while it reads the headers.
            String type = request.getHeader(HttpHeaders.CONTENT_TYPE);
            throw type != null && type.matches("[^;]*\\*.*") ? UnreadableBodyException.wrongContentType(null) : failure;
        } catch (MultipartException failure) {
            // Spring MVC answers with a 500 where WebFlux misses the part.
            String part = RequestNames.of(parameter);
            if (part != null
                    && !StringUtils.startsWithIgnoreCase(request.getHeader(HttpHeaders.CONTENT_TYPE), "multipart/")) {
                throw new MissingServletRequestPartException(part);
            }
            throw failure;
        }
    }

    private static boolean takesErrors(MethodParameter parameter) {
        return Arrays.stream(parameter.getExecutable().getParameterTypes()).anyMatch(Errors.class::isAssignableFrom);
    }
}
