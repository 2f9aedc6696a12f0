package dev.fpspring.it.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.RunHandle;
import dev.fpspring.effect.Schedule;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.context.annotation.SessionScope;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

class RequestTest extends Served {
    @Autowired
    Basket basket;

    @Autowired
    Visit visit;

    @Autowired
    HttpServletRequest injected;

    private final CountDownLatch over = new CountDownLatch(1);
    private final Effect<Object, String> header =
            Effect.attempt(() -> ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
                    .getRequest()
                    .getHeader("Accept-Language"));

    @Test
    void aScopedBeanThatTwoBranchesTouchFirstIsMadeOnce() {
        for (int i = 0; i < 10; i++) {
            for (Numbered bean : List.of(basket, visit)) {
                CyclicBarrier both = new CyclicBarrier(2);
                Effect<Object, Integer> use = Effect.attempt(both::await).map(arrived -> bean.number());
                int before = Numbered.MADE.get();

                assertThat(inRequest(Effect.zipPar(use, use, List::of).allowForking())
                                .getOrThrow())
                        .containsOnly(before + 1);
            }
        }
    }

    @Test
    void aRunSharesTheRequestWhileItLasts() {
        assertThat(inRequest(Effect.attempt(() -> runner.runAsync(header.map(language -> language + basket.number()))
                                .await()
                                .getOrThrow()
                                .equals("fr" + basket.number())))
                        .getOrThrow())
                .isTrue();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Spring takes it.
    @Test
    void aRequestWhoseHandlerReturnedAFutureLastsUntilThatIsComplete() throws InterruptedException {
        CompletableFuture<String> answer = new CompletableFuture<>();
        AtomicReference<RunHandle<String>> run = new AtomicReference<>();
        AtomicInteger number = new AtomicInteger();

        assertThat(request("fr", () -> {
                    number.set(basket.number());
                    run.set(runner.runAsync(endOfDispatch()
                            .then(header)
                            .map(language -> language
                                    + (basket.number() - number.get())
                                    + Basket.DESTROYED.contains(number.get()))
                            .result()
                            .peek(seen -> answer.complete(seen.fold(Exception::toString, text -> text)))
                            .then(header.repeat(Schedule.constant(Duration.ofMillis(1))))));
                    return answer;
                }))
                .isEqualTo("fr0false");
        assertThatThrownBy(run.get().await()::getOrThrow).hasMessageContaining("has ended");
        assertThat(Basket.DESTROYED).containsOnlyOnce(number.get());
    }

    /** Spring's own attributes refuse to be read from then on. */
    private static Effect<Object, ?> endOfDispatch() {
        RequestAttributes live = RequestContextHolder.currentRequestAttributes();
        return Effect.attempt(() -> live.getAttributeNames(RequestAttributes.SCOPE_REQUEST))
                .repeat(Schedule.constant(Duration.ofMillis(1)))
                .result();
    }

    @Test
    void afterItsRequestARunKeepsItsLocaleAndItsSession() throws InterruptedException {

        AtomicInteger number = new AtomicInteger();

        assertThat(afterRequest(
                                Effect.perform(() -> number.set(visit.number())),
                                Effect.attempt(
                                        () -> LocaleContextHolder.getLocale().getLanguage() + visit.number()))
                        .getOrThrow())
                .isEqualTo("fr" + number);
    }

    @Test
    void askingForARequestThatHasEndedIsAClearError() throws InterruptedException {
        assertThatThrownBy(afterRequest(Effect.unit(), Effect.attempt(injected::getRequestURI))::getOrThrow)
                .hasMessageContainingAll("request that started this asynchronous run has ended", "before runAsync");
    }

    private <A> Result<A> afterRequest(Effect<Object, Unit> before, Effect<Object, A> after)
            throws InterruptedException {
        RunHandle<A> run = inRequest(before.map(
                        done -> runner.runAsync(Effect.perform(over::await).then(after))))
                .getOrThrow();
        // On the same connection, so the server has recycled the first.
        request("de", () -> "done");
        over.countDown();
        return run.await();
    }

    static class Numbered {
        static final AtomicInteger MADE = new AtomicInteger();
        private final int number = MADE.incrementAndGet();

        /** Gives another branch the time to ask for it too. */
        Numbered() {
            LockSupport.parkNanos(10_000_000);
        }

        public int number() {
            return number;
        }
    }

    @RequestScope
    static class Basket extends Numbered implements DisposableBean {
        static final List<Integer> DESTROYED = new CopyOnWriteArrayList<>();

        @Override
        public void destroy() {
            DESTROYED.add(number());
        }
    }

    @SessionScope
    static class Visit extends Numbered {}
}
