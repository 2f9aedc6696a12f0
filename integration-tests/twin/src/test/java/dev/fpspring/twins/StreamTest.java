package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.annotation.JsonView;
import com.zaxxer.hikari.HikariDataSource;
import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Schedule;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.test.FpAssertions;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;
import reactor.core.publisher.Flux;

@Timeout(120)
class StreamTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final List<String> TYPES = List.of("application/json", "application/x-ndjson", "text/event-stream");

    private static ConfigurableApplicationContext start(WebApplicationType stack, Class<?>... more) {
        return Applications.web(stack, "jdbc transaction", Feeds.class, Rows.class)
                .sources(more)
                .properties(
                        "fp.web.max-open-streams=4",
                        "server.tomcat.threads.max=2",
                        "server.tomcat.threads.min-spare=1",
                        "fp.executor.max-threads=1")
                .run("--server.shutdown=graceful");
    }

    private static HttpResponse<InputStream> open(ApplicationContext application, String path, String type)
            throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(Applications.url(application) + path))
                        .header("Accept", type)
                        .build(),
                HttpResponse.BodyHandlers.ofInputStream());
    }

    private static String answer(ApplicationContext application, String path, String type) {
        HttpResponse<String> response = Applications.get(application, path, "Accept", type);
        return response.statusCode() + " "
                + response.headers().firstValue("Content-Type").orElse("").replaceAll(";.*", "") + " "
                + response.headers().firstValue("X-Own").orElse("") + " " + response.body();
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVLET", "REACTIVE"})
    void aStreamAnswersAsAFluxDoes(WebApplicationType stack) {
        try (var application = start(stack)) {
            for (String type : Stream.concat(TYPES.stream(), Stream.of("*/*")).toList()) {
                for (String shape : List.of("teas", "texts", "entity")) {
                    assertThat(answer(application, "/stream/" + shape, type))
                            .as(shape + " as " + type)
                            .isEqualTo(answer(application, "/flux/" + shape, type))
                            .matches("(?s)20.*Sencha.*");
                }
            }
            assertThat(answer(application, "/stream/events", "text/event-stream"))
                    .isEqualTo(answer(application, "/flux/events", "text/event-stream"))
                    .contains("brewed");
            assertThat(answer(application, "/stream/none", "application/json")).endsWith("[]");
            assertThat(answer(application, "/stream/viewed", "application/json"))
                    .contains("Sencha")
                    .doesNotContain("secret");
            assertThat(answer(application, "/stream/teas", "application/pdf")).startsWith("406");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVLET", "REACTIVE"})
    @ExtendWith(OutputCaptureExtension.class)
    void aFailureIsAProblemAtFirstAndAbortsTheConnectionLater(WebApplicationType stack, CapturedOutput log)
            throws Exception {
        try (var application = start(stack, CatchAll.class)) {
            for (String type : TYPES) {
                assertThat(answer(application, "/gone", type))
                        .startsWith("410 application/problem+json")
                        .contains("It is gone");

                HttpResponse<InputStream> broken = open(application, "/broken", type);
                ByteArrayOutputStream received = new ByteArrayOutputStream();
                received.write(broken.body().read());
                application.getBean(Feeds.class).mayFail.release();
                assertThatThrownBy(() -> broken.body().transferTo(received))
                        .as(type)
                        .isInstanceOf(IOException.class);
                assertThat(received.toString(StandardCharsets.UTF_8)).doesNotContain("caught", "timestamp");
            }
            await().until(() -> log.getAll().contains("the kettle broke"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVLET", "REACTIVE"})
    void aSlowClientSlowsTheProducerAndOneThatHangsUpFreesItsConnection(WebApplicationType stack) throws Exception {
        try (var application = start(stack)) {
            AtomicLong read = application.getBean(Rows.class).read();
            HikariDataSource pool = application.getBean(HikariDataSource.class);
            try (InputStream body =
                    open(application, "/rows", "application/x-ndjson").body()) {
                assertThat(body.read()).isEqualTo('{');
                AtomicLong before = new AtomicLong(-1);
                await().atMost(Duration.ofSeconds(60))
                        .pollInterval(Duration.ofMillis(500))
                        .until(() -> before.getAndSet(read.get()) == read.get());
                assertThat(read).hasValueLessThan(Rows.COUNT);
                assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isEqualTo(1);
            }
            await().until(() -> pool.getHikariPoolMXBean().getActiveConnections() == 0);
            assertThat(read).hasValueLessThan(Rows.COUNT);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVLET", "REACTIVE"})
    void openStreamsStarveNothingAreLimitedAndEndAtAShutdown(WebApplicationType stack) throws Exception {
        List<InputStream> bodies = new ArrayList<>();
        AtomicInteger ended;
        try (var application = start(stack)) {
            ended = application.getBean(Feeds.class).ended;
            for (int i = 0; i < 4; i++) {
                bodies.add(open(application, "/endless", "text/event-stream").body());
            }

            assertThat(answer(application, "/endless", "text/event-stream")).startsWith("503");
            assertThat(answer(application, "/branches", "*/*")).endsWith("3");
        }
        assertThat(ended).hasValue(4);
        assertThat(bodies)
                .allSatisfy(body -> assertThatThrownBy(body::readAllBytes).isInstanceOf(IOException.class));
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVLET", "REACTIVE"})
    @ExtendWith(OutputCaptureExtension.class)
    void nothingTurnsALateFailureIntoAnEnd(WebApplicationType stack, CapturedOutput log) throws Exception {
        for (Class<?> swallowing : List.of(CatchAll.class, Silent.class)) {
            try (var application = start(stack, swallowing)) {
                for (String type : TYPES) {
                    InputStream body = open(application, "/cut", type).body();
                    assertThat(body.read()).isPositive();
                    application.getBean(Feeds.class).mayFail.release();
                    assertThatThrownBy(body::readAllBytes).as(type).isInstanceOf(IOException.class);
                }
            }
        }
        assertThat(log.getAll()).contains("the file was cut");
    }

    @Test
    void mvcPrefersTheFormatsThatAFluxDoes() {
        try (var application = start(WebApplicationType.SERVLET)) {
            for (String types : List.of(
                    "application/json, text/event-stream",
                    "application/json, application/x-ndjson",
                    "application/x-ndjson, text/event-stream")) {
                assertThat(answer(application, "/stream/teas", types))
                        .isEqualTo(answer(application, "/flux/teas", types));
            }
            assertThat(answer(application, "/stream/teas", "application/json, text/event-stream;q=0.5"))
                    .startsWith("200 application/json");
            assertThat(answer(application, "/stream/teas", "application/json;charset=ISO-8859-1"))
                    .startsWith("406");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "write-single-elem-arrays-unwrapped | [123,456]",
                "wrap-root-value | [{\"Integer\":123},{\"Integer\":456}]",
                "indent-output | [ 123 , 456 ]"
            })
    void anArrayIsWholeHoweverTheMapperWritesLists(String feature, String expected) {
        try (var application = Applications.web(WebApplicationType.SERVLET, "jdbc transaction", Feeds.class, Rows.class)
                .properties("spring.jackson.serialization." + feature + "=true")
                .run()) {
            assertThat(Applications.get(application, "/numbers").body()).isEqualTo(expected);
        }
    }

    @Test
    void aStreamHasTheScopedBeansOfItsRequest() {
        try (var application = start(WebApplicationType.SERVLET, Scoped.class, Basket.class)) {
            assertThat(answer(application, "/scoped", "application/json")).endsWith("[1,2]");
            await().until(() -> Basket.DESTROYED.equals(List.of("/scoped")));
        }
    }

    @Test
    void aStreamStaysWithAResourceOfTheRequestsThread() {
        try (var application = start(WebApplicationType.SERVLET, Bound.class)) {
            assertThat(answer(application, "/bound", "application/json")).endsWith("[true]");
        }
    }

    @Test
    void adviceSpansTheConsumption() {
        try (var application = Applications.builder(Rows.class, Secured.class)
                .properties("twin.modules=jdbc transaction")
                .run()) {
            Rows rows = application.getBean(Rows.class);
            JdbcTemplate jdbc = application.getBean(JdbcTemplate.class);
            jdbc.execute("create table copied (id int)");
            EffectStream<Object, Integer> copying = rows.numbers()
                    .mapEffect(n -> Effect.attempt(() -> jdbc.update("insert into copied values (?)", n)));
            EffectStream<Object, Integer> denied = rows.secret();

            FpAssertions.assertThat(copying.take(2)).whenRunWith(Unit.INSTANCE).hasValue(List.of(1, 1));
            FpAssertions.assertThat(copying.tap(n -> Effect.fail(new IOException())))
                    .whenRunWith(Unit.INSTANCE)
                    .failsWith(IOException.class);
            assertThat(jdbc.queryForList("select id from copied", Integer.class))
                    .containsExactly(1, 2);
            FpAssertions.assertThat(denied).whenRunWith(Unit.INSTANCE).failsWith(AccessDeniedException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Cached.class, Timed.class})
    void whatCannotConsumeAStreamStopsTheStartup(Class<?> bean) {
        assertThatThrownBy(() -> Applications.builder(bean, ConcurrentMapCacheManager.class)
                        .run()
                        .close())
                .hasStackTraceContaining("all returns EffectStream")
                .hasStackTraceContaining("toList()");
    }

    interface Shown {}

    record Tea(
            @JsonView(Shown.class) String name,
            @JsonView(Tea.class) String recipe) {}

    @SuppressWarnings("serial")
    @ResponseStatus(HttpStatus.GONE)
    static class Gone extends DomainException {
        Gone() {
            super("It is gone");
        }
    }

    @RestControllerAdvice
    static class CatchAll {
        @ExceptionHandler(IllegalStateException.class)
        String handle() {
            return "caught";
        }
    }

    @RestControllerAdvice
    static class Silent {
        @ExceptionHandler(Exception.class)
        @ResponseStatus(HttpStatus.CONFLICT)
        void handle() {}
    }

    @RequestScope
    static class Basket implements DisposableBean {
        static final List<String> DESTROYED = new CopyOnWriteArrayList<>();
        private final HttpServletRequest request;
        private int items;

        Basket(HttpServletRequest request) {
            this.request = request;
        }

        public int add() {
            return ++items;
        }

        @Override
        public void destroy() {
            DESTROYED.add(request.getRequestURI());
        }
    }

    @RestController
    static class Scoped {
        private final Basket basket;

        Scoped(Basket basket) {
            this.basket = basket;
        }

        /** It begins once the request's first dispatch has ended, which Spring's own attributes show by failing. */
        @GetMapping("/scoped")
        EffectStream<Object, Integer> scoped() {
            RequestAttributes live = RequestContextHolder.currentRequestAttributes();
            return EffectStream.fromEffect(Effect.attempt(() -> live.getAttributeNames(RequestAttributes.SCOPE_REQUEST))
                            .repeat(Schedule.constant(Duration.ofMillis(1)))
                            .result())
                    .flatMap(ended -> EffectStream.of(basket.add(), basket.add()));
        }
    }

    @RestController
    static class Feeds {
        private static final List<Tea> TEAS = List.of(new Tea("Sencha", "secret"), new Tea("two\nlines", "Grün"));
        private static final List<String> TEXTS = List.of("Sencha", "two\nlines");
        private static final ServerSentEvent<Tea> EVENT = ServerSentEvent.builder(TEAS.get(0))
                .id("1")
                .event("brewed")
                .retry(Duration.ofSeconds(1))
                .build();

        final Semaphore mayFail = new Semaphore(0);
        final AtomicInteger ended = new AtomicInteger();

        @GetMapping("/stream/teas")
        EffectStream<Object, Tea> teas() {
            return EffectStream.fromIterable(TEAS);
        }

        @GetMapping("/flux/teas")
        Flux<Tea> fluxOfTeas() {
            return Flux.fromIterable(TEAS);
        }

        @GetMapping("/stream/texts")
        EffectStream<Object, String> texts() {
            return EffectStream.fromIterable(TEXTS);
        }

        @GetMapping("/flux/texts")
        Flux<String> fluxOfTexts() {
            return Flux.fromIterable(TEXTS);
        }

        @GetMapping("/stream/events")
        EffectStream<Object, ServerSentEvent<Tea>> events() {
            return EffectStream.fromIterable(List.of(EVENT));
        }

        @GetMapping("/flux/events")
        Flux<ServerSentEvent<Tea>> fluxOfEvents() {
            return Flux.just(EVENT);
        }

        @GetMapping("/stream/entity")
        Effect<Object, ResponseEntity<EffectStream<Object, Tea>>> entity() {
            return Effect.succeed(ResponseEntity.accepted().header("X-Own", "1").body(teas()));
        }

        @GetMapping("/flux/entity")
        ResponseEntity<Flux<Tea>> fluxInEntity() {
            return ResponseEntity.accepted().header("X-Own", "1").body(fluxOfTeas());
        }

        @GetMapping("/stream/none")
        EffectStream<Object, Tea> none() {
            return EffectStream.of();
        }

        @GetMapping("/stream/viewed")
        @JsonView(Shown.class)
        EffectStream<Object, Tea> viewed() {
            return teas();
        }

        @GetMapping("/gone")
        EffectStream<Object, Tea> gone() {
            return EffectStream.fromEffect(Effect.fail(new Gone()));
        }

        @GetMapping("/broken")
        EffectStream<Object, Tea> broken() {
            return teas().concat(EffectStream.fromEffect(
                    Effect.perform(mayFail::acquire).then(Effect.fail(new IllegalStateException("the kettle broke")))));
        }

        @GetMapping("/cut")
        EffectStream<Object, Tea> cut() {
            return teas().concat(EffectStream.fromEffect(
                    Effect.perform(mayFail::acquire).then(Effect.fail(new EOFException("the file was cut")))));
        }

        @GetMapping("/numbers")
        EffectStream<Object, Integer> numbers() {
            return EffectStream.of(123, 456);
        }

        @GetMapping("/endless")
        EffectStream<Object, Tea> endless() {
            return teas().concat(EffectStream.fromEffect(Effect.never()))
                    .ensuring(Effect.attempt(ended::incrementAndGet));
        }

        @GetMapping("/branches")
        Effect<Object, Integer> branches() {
            return Effect.zipPar(Effect.succeed(1), Effect.succeed(2), Integer::sum);
        }

        @GetMapping("/rows")
        EffectStream<Rows.Database, Tea> rows() {
            return EffectStream.fromEffect(Effect.using(Rows.Database.class, Rows.Database::rows))
                    .flatMap(Rows::all);
        }

        @GetMapping("/bound")
        EffectStream<Object, Boolean> bound() {
            return EffectStream.fromEffect(
                    Effect.attempt(() -> TransactionSynchronizationManager.hasResource("session")));
        }
    }

    static class Rows {
        static final long COUNT = 50_000;

        private final AtomicLong read = new AtomicLong();

        record Database(Rows rows, JdbcTemplate jdbc, Transactions transactions) {}

        public AtomicLong read() {
            return read;
        }

        public EffectStream<Database, Tea> all() {
            return EffectStream.fromEffect(Effect.context(Database.class))
                    .flatMap(database -> export(database.jdbc(), database.transactions()));
        }

        private EffectStream<Object, Tea> export(JdbcTemplate jdbc, Transactions transactions) {
            Effect<Object, Stream<Long>> query = Effect.attempt(() -> jdbc.queryForStream(
                    "select x from system_range(1, " + COUNT + ")", (row, index) -> read.incrementAndGet()));
            return EffectStream.fromStream(query)
                    .within(transactions::readOnly)
                    .map(n -> new Tea("tea " + n, "leaf ".repeat(1000)));
        }

        @Transactional
        public EffectStream<Object, Integer> numbers() {
            return EffectStream.of(1, 2, 3);
        }

        @PreAuthorize("denyAll")
        public EffectStream<Object, Integer> secret() {
            return EffectStream.of(1);
        }
    }

    @EnableMethodSecurity
    static class Secured {}

    static class Bound extends OncePerRequestFilter {
        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            TransactionSynchronizationManager.bindResource("session", this);
            try {
                chain.doFilter(request, response);
            } finally {
                TransactionSynchronizationManager.unbindResource("session");
            }
        }
    }

    @EnableCaching
    static class Cached {
        @Cacheable("teas")
        public EffectStream<Object, String> all() {
            return EffectStream.of();
        }
    }

    @EnableScheduling
    static class Timed {
        @Scheduled(fixedDelay = 1000)
        public EffectStream<Object, String> all() {
            return EffectStream.of();
        }
    }
}
