package dev.fpspring.web.client;

import org.jspecify.annotations.Nullable;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.service.invoker.HttpExchangeAdapter;
import org.springframework.web.service.invoker.HttpExchangeAdapterDecorator;
import org.springframework.web.service.invoker.HttpRequestValues;

/** Spring takes a wrapper for the type of a body, and so asks for it here. */
final class ServiceAdapter extends HttpExchangeAdapterDecorator {

    ServiceAdapter(HttpExchangeAdapter plain) {
        super(plain);
    }

    @Override
    @SuppressWarnings("unchecked") // T is the wrapper.
    public <T> @Nullable T exchangeForBody(HttpRequestValues request, ParameterizedTypeReference<T> type) {
        ServiceCall call = ServiceCall.of(request, type);
        return call == null
                ? super.exchangeForBody(request, type)
                : (T) call.wrapped(getHttpExchangeAdapter(), ServiceFailures::ofRestClient);
    }
}
