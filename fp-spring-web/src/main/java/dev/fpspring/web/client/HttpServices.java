package dev.fpspring.web.client;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.Internal;
import dev.fpspring.twin.WrappedType;
import java.util.Arrays;
import org.springframework.util.ClassUtils;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.invoker.HttpExchangeAdapter;
import org.springframework.web.service.invoker.ReactorHttpExchangeAdapter;

/**
 * Lets the methods of an {@code @HttpExchange} interface return {@code Effect} or {@code Result}. An effect sends its request
 * on each run, and fails with what the plain method would throw. Under {@code @ImportHttpServices} it needs no call.
 *
 * <pre>{@code
 * HttpServiceProxyFactory.builderFor(HttpServices.adapter(rest)).build().createClient(Prices.class)
 * }</pre>
 */
public final class HttpServices {
    private static final boolean REACTOR =
            ClassUtils.isPresent("reactor.core.publisher.Mono", HttpServices.class.getClassLoader());

    private HttpServices() {}

    /** In place of {@code RestClientAdapter.create}. A timeout also aborts a body that is being read. */
    public static HttpExchangeAdapter adapter(RestClient client) {
        return decorate(RestClientAdapter.create(abortable(client.mutate()).build()));
    }

    /** For {@code exchangeAdapterDecorator}, around any adapter, such as that of a {@code WebClient}. */
    public static HttpExchangeAdapter decorate(HttpExchangeAdapter adapter) {
        return REACTOR && adapter instanceof ReactorHttpExchangeAdapter
                ? ReactiveServiceAdapter.around(adapter)
                : new ServiceAdapter(adapter);
    }

    /** Shows an effect the body of its response, so that a cancellation can close it. Other calls see no difference. */
    @Internal
    @CanIgnoreReturnValue
    public static RestClient.Builder abortable(RestClient.Builder client) {
        return client.defaultStatusHandler(
                status -> status.is2xxSuccessful() && ServiceCall.isRunning(),
                (request, response) -> ServiceCall.watchBody(response));
    }

    /** Whether a method of this interface returns a wrapper that an adapter from here would make. */
    @Internal
    public static boolean areWrapped(Class<?> service) {
        return Arrays.stream(service.getMethods())
                .anyMatch(method -> WrappedType.of(method, service).isPresent());
    }
}
