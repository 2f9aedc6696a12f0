package dev.fpspring.effect;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

@Timeout(20)
class UnreadFailureTest {
    private final BlockingQueue<ILoggingEvent> logged = new LinkedBlockingQueue<>();
    private final Logger logger = (Logger) LoggerFactory.getLogger(RunHandle.class);
    private final AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            event.prepareForDeferredProcessing();
            logged.add(event);
        }
    };
    private final EffectRunner runner =
            EffectRunner.builder().executor(Runnable::run).build();

    @BeforeEach
    void listen() {
        appender.start();
        logger.setLevel(Level.ERROR);
        logger.addAppender(appender);
    }

    @AfterEach
    void stopListening() {
        logger.detachAppender(appender);
        logger.setLevel(null);
        MDC.clear();
    }

    @Test
    void aFailureThatNobodyReadsIsLoggedOnceWithItsMdc() throws InterruptedException {
        MDC.put("order", "7");
        RunHandle<Object> unused = runner.runAsync(Effect.fail(new IOException("unread: no paper")));
        ILoggingEvent event;
        do {
            event = logged.take();
        } while (!"unread: no paper".equals(event.getThrowableProxy().getMessage()));
        runner.close();

        assertThat(event.getMDCPropertyMap()).containsEntry("order", "7");
        assertThat(messages()).isEmpty();
    }

    @Test
    void aShutdownLogsWhatIsUnreadAndNothingElse() throws InterruptedException {
        assertThat(runner.runAsync(Effect.fail(new IOException("unread: awaited")))
                        .await()
                        .isFailure())
                .isTrue();
        assertThat(runner.runAsync(Effect.fail(new IOException("unread: completed")))
                        .completion())
                .isCompleted();
        assertThat(runner.runAsync(Effect.fail(new EffectCancelledException("unread: cancelled", null)))
                        .isDone())
                .isTrue();
        assertThat(runner.runAsync(Effect.attempt(() -> {
                            throw new LinkageError("unread: fatal");
                        }))
                        .isDone())
                .isTrue();
        assertThat(runner.runAsync(Effect.fail(new IOException("unread: polled")))
                        .isDone())
                .isTrue();

        runner.close();

        assertThat(messages()).containsExactlyInAnyOrder("unread: fatal", "unread: polled");
    }

    /** Other tests leave failures too. */
    private List<String> messages() {
        return logged.stream()
                .map(event -> String.valueOf(event.getThrowableProxy().getMessage()))
                .filter(message -> message.startsWith("unread"))
                .toList();
    }
}
