package dev.fpspring.it.threads;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.stream.EffectStream;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Timeout;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A real server with JPA and open-in-view, whose one handler runs what a test gives it. */
@SpringBootTest(
        classes = Served.Application.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "spring.jpa.open-in-view=true",
            "spring.sql.init.mode=never",
            "spring.jpa.hibernate.ddl-auto=create"
        })
@Timeout(30)
abstract class Served {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Autowired
    EffectRunner runner;

    @Autowired
    private Handler handler;

    @LocalServerPort
    private int port;

    /** The outcome of {@code effect} as a handler's. */
    <A> Result<A> inRequest(Effect<Object, A> effect) {
        AtomicReference<Result<A>> outcome = new AtomicReference<>();
        request("fr", () -> {
            outcome.set(runner.run(effect));
            return "done";
        });
        return outcome.get();
    }

    @CanIgnoreReturnValue
    String request(String language, Supplier<Object> work) {
        handler.work = work;
        return get("/", language);
    }

    String requestStream(Supplier<EffectStream<Object, String>> stream) {
        handler.stream = stream;
        return get("/stream", "fr");
    }

    private String get(String path, String language) {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .header("Accept-Language", language)
                .build();
        return Result.attempt(() -> CLIENT.send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .getOrThrow();
    }

    @RestController
    static class Handler {
        volatile Supplier<Object> work;
        volatile Supplier<EffectStream<Object, String>> stream;

        @GetMapping("/")
        Object handle() {
            return work.get();
        }

        @GetMapping("/stream")
        EffectStream<Object, String> stream() {
            return stream.get();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @Import({Handler.class, SimpleMeterRegistry.class, RequestTest.Basket.class, RequestTest.Visit.class})
    static class Application {}
}
