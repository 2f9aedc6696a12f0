package dev.fpspring.web.binding.reactive;

import dev.fpspring.Internal;
import dev.fpspring.web.binding.CodecBinding;
import dev.fpspring.web.binding.UnreadableBodyException;
import dev.fpspring.web.handler.FailedRequest;
import dev.fpspring.web.handler.FirstRequest;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Does what a message reader cannot: it knows the request's locale, and it names the cause when WebFlux refuses a form or
 * a malformed Content-Type before any reader is asked.
 */
@Internal
public final class CodecWebFilter implements WebFilter {

    private static final String EXCHANGE = CodecWebFilter.class.getName() + ".exchange";

    private final CodecBinding binding;

    private final FirstRequest first;

    public CodecWebFilter(CodecBinding binding, FirstRequest first) {
        this.first = first;
        this.binding = binding;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        first.reach();
        exchange.getAttributes().put(EXCHANGE, exchange);
        return chain.filter(exchange).onErrorMap(failure -> explained(failure, exchange));
    }

    static Locale localeOf(ServerHttpRequest request) {
        return LocaleContextHolder.getLocale(
                request.getAttributes().get(EXCHANGE) instanceof ServerWebExchange exchange
                        ? exchange.getLocaleContext()
                        : null);
    }

    private Throwable explained(Throwable failure, ServerWebExchange exchange) {
        if (isWrongMediaType(failure)
                && !CodecBinding.isJson(exchange.getRequest().getHeaders())
                && boundParameters(exchange)
                        .anyMatch(parameter -> !parameter.hasParameterAnnotation(RequestPart.class))) {
            return UnreadableBodyException.wrongContentType(null);
        }
        if (failure instanceof WebExchangeBindException
                && boundParameters(exchange).findAny().isPresent()) {
            // One body has one shape of failure, whether its codec or @Valid refused it.
            exchange.getAttributes().put(FailedRequest.AS_PROBLEM_ATTRIBUTE, true);
        }
        return failure;
    }

    private static boolean isWrongMediaType(Throwable failure) {
        return failure instanceof ResponseStatusException refusal
                && refusal.getStatusCode() == HttpStatus.UNSUPPORTED_MEDIA_TYPE
                && (refusal instanceof UnsupportedMediaTypeStatusException || refusal.getReason() == null);
    }

    private Stream<MethodParameter> boundParameters(ServerWebExchange exchange) {
        return exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler
                ? Arrays.stream(handler.getMethodParameters()).filter(binding::binds)
                : Stream.empty();
    }
}
