package dev.fpspring.web.handler;

import dev.fpspring.Internal;
import dev.fpspring.twin.Carriers;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;

/** The entities and later values that handlers return. {@link java.util.ServiceLoader} finds it. */
@Internal
public final class HttpCarriers implements Carriers {
    private static final Set<Class<?>> LATER_VALUES = Set.of(
            CompletableFuture.class, CompletionStage.class, Callable.class, DeferredResult.class, WebAsyncTask.class);

    /** For the service loader. */
    public HttpCarriers() {}

    @Override
    public boolean isEnvelope(Class<?> declared) {
        return declared == ResponseEntity.class || declared == HttpEntity.class;
    }

    @Override
    public boolean isLaterValue(Class<?> declared) {
        return LATER_VALUES.contains(declared)
                || declared.getName().equals("reactor.core.publisher.Mono")
                || declared.getName().equals(CONTINUATION);
    }

    @Override
    public @Nullable Object contentOf(@Nullable Object value) {
        return value instanceof HttpEntity<?> entity ? entity.getBody() : value;
    }

    @Override
    public Object withContent(Object envelope, @Nullable Object content) {
        return envelope instanceof ResponseEntity<?> response
                ? new ResponseEntity<>(content, response.getHeaders(), response.getStatusCode())
                : new HttpEntity<>(content, ((HttpEntity<?>) envelope).getHeaders());
    }
}
