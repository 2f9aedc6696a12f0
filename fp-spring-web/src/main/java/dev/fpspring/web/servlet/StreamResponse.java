package dev.fpspring.web.servlet;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.CurrentRun;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.web.Problems;
import dev.fpspring.web.handler.StreamAbort;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** The response to one request for a stream. It touches the servlet's only with the first element, so a failure before is a problem. */
final class StreamResponse {
    /** An array is of no use before its end, but a client that has gone shows only in a write. */
    private static final long ARRAY_FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final Logger LOGGER = LoggerFactory.getLogger(Problems.class);

    private final HttpServletResponse response;
    private final @Nullable HttpEntity<?> entity;
    private final StreamFormat.Choice choice;
    private final ElementEncoder encoder;
    private final String handler;
    private @Nullable OutputStream body;
    private long flushed;
    private volatile boolean clientGone;

    StreamResponse(
            HttpServletResponse response,
            @Nullable HttpEntity<?> entity,
            StreamFormat.Choice choice,
            ElementEncoder encoder,
            String handler) {
        this.response = response;
        this.entity = entity;
        this.choice = choice;
        this.encoder = encoder;
        this.handler = handler;
    }

    Effect<Object, Unit> sending(EffectStream<Object, ?> stream) {
        return stream.fold(Unit.INSTANCE, (unit, element) -> send(element)).peek(sent -> end());
    }

    void noteClientGone() {
        clientGone = true;
    }

    /** What to throw for {@code failure}. Null if there is nobody to tell. */
    @Nullable
    Throwable toThrow(Throwable failure) {
        if (clientGone) {
            LOGGER.debug("The client of a stream of {} has gone", handler, failure);
            return null;
        } else if (body == null) {
            return failure;
        }
        return StreamAbort.after(failure, handler);
    }

    private Unit send(@Nullable Object element) throws IOException {
        byte[] bytes =
                encoder.encode(choice, requireNonNull(element, "A stream that is sent to a client cannot hold null"));
        boolean array = choice.format() == StreamFormat.ARRAY;
        boolean first = body == null;
        try {
            OutputStream out = begun();
            if (array && !first) {
                out.write(',');
            }
            out.write(bytes);
            if (!array || first || System.nanoTime() - flushed > ARRAY_FLUSH_NANOS) {
                out.flush();
                flushed = System.nanoTime();
            }
        } catch (IOException broken) {
            clientGone = CurrentRun.cancellation() == null;
            throw broken;
        }
        return Unit.INSTANCE;
    }

    private void end() {
        try {
            OutputStream out = begun();
            if (choice.format() == StreamFormat.ARRAY) {
                out.write(']');
            }
        } catch (IOException gone) {
            LOGGER.debug("The client did not take the end of its stream", gone);
        }
    }

    private OutputStream begun() throws IOException {
        if (body == null) {
            if (entity instanceof ResponseEntity<?> answer) {
                response.setStatus(answer.getStatusCode().value());
            }
            if (entity != null) {
                entity.getHeaders().forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
            }
            response.setContentType(
                    (choice.format() == StreamFormat.TEXT && choice.type().getCharset() == null
                                    ? new MediaType(choice.type(), StandardCharsets.UTF_8)
                                    : choice.type())
                            .toString());
            body = response.getOutputStream();
            if (choice.format() == StreamFormat.ARRAY) {
                body.write('[');
            }
        }
        return body;
    }
}
