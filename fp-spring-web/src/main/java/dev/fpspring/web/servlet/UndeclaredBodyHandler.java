package dev.fpspring.web.servlet;

import dev.fpspring.twin.Wrapper;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.AsyncHandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Takes an entity whose body is a wrapper that no type shows, as in {@code ResponseEntity<?>}. Spring shows the value only
 * to this kind of handler, which then has priority. It stands last, so that no other entity comes its way.
 */
record UndeclaredBodyHandler(WrapperReturnValueHandler wrappers) implements AsyncHandlerMethodReturnValueHandler {

    @Override
    public boolean isAsyncReturnValue(@Nullable Object value, MethodParameter returnType) {
        return value instanceof HttpEntity<?> && Wrapper.in(value) != null && !wrappers.isRetired();
    }

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return HttpEntity.class.isAssignableFrom(returnType.getParameterType()) && !wrappers.isRetired();
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value,
            MethodParameter returnType,
            ModelAndViewContainer container,
            NativeWebRequest request)
            throws Exception {
        wrappers.handleReturnValue(value, returnType, container, request);
    }
}
