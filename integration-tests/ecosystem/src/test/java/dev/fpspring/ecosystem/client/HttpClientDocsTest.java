package dev.fpspring.ecosystem.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.web.client.HttpCall;
import dev.fpspring.web.client.HttpSchedules;
import dev.fpspring.web.client.UpstreamStatusException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.client.RestClient;

class HttpClientDocsTest {

    private final Upstream upstream = new Upstream();
    private final RestClient rest = Factory.JDK.clientOf(upstream);
    private final HasPrices context = () -> rest;

    record Price(long cents) {}

    interface HasPrices {
        RestClient prices();
    }

    Effect<HasPrices, Price> price(String sku) {
        return HttpCall.using(HasPrices.class, c -> c.prices().get().uri("/prices/{sku}", sku))
                .json(Price.class)
                .timeout(Duration.ofSeconds(5))
                .retry(HttpSchedules.transientFailures());
    }

    Effect<HasPrices, Price> priceOrUnknown(String sku) {
        return price(sku)
                .mapFailure(error -> error instanceof UpstreamStatusException refusal
                                && refusal.status().value() == 404
                        ? new NoSuchElementException(sku)
                        : error);
    }

    @AfterEach
    void stop() throws IOException {
        upstream.close();
    }

    @Test
    void aPriceIsFetchedWithRetries() {
        upstream.willSend(Reply.of(503, "", "Retry-After: 0"), Reply.json("{\"cents\": 5}"));

        assertThat(price("green tea").run(context).getOrThrow()).isEqualTo(new Price(5));
        assertThat(upstream.requests.get(1)).startsWith("GET /prices/green%20tea ");
    }

    @Test
    void aStatusIsTranslated() {
        upstream.willSend(Reply.of(404, ""));

        assertThatThrownBy(priceOrUnknown("tea").run(context)::getOrThrow).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void aGenericTypeIsRead() {
        upstream.willSend(Reply.json("[{\"cents\": 5}]"));

        Effect<Object, List<Price>> all =
                HttpCall.of(() -> rest.get().uri("/prices")).json(new ParameterizedTypeReference<>() {});

        assertThat(all.run(Unit.INSTANCE).getOrThrow()).containsExactly(new Price(5));
    }
}
