package dev.fpspring.webtests;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** The cases that only Spring MVC has. */
@RestController
class ServletTwins {

    @GetMapping("/plain/sse")
    SseEmitter plainSse() {
        return oneEvent();
    }

    @GetMapping("/wrapped/sse")
    Effect<Object, SseEmitter> wrappedSse() {
        return Effect.attempt(() -> oneEvent());
    }

    @GetMapping("/plain/stream")
    StreamingResponseBody plainStream() {
        return out -> out.write("streamed".getBytes(StandardCharsets.UTF_8));
    }

    @GetMapping("/wrapped/stream")
    Effect<Object, StreamingResponseBody> wrappedStream() {
        return Effect.attempt(() -> out -> out.write("streamed".getBytes(StandardCharsets.UTF_8)));
    }

    @GetMapping("/plain/in-callable")
    Callable<Shop.Item> plainInCallable() {
        return () -> Shop.TEA;
    }

    @GetMapping("/wrapped/in-callable")
    Callable<Result<Shop.Item>> wrappedInCallable() {
        return () -> Result.success(Shop.TEA);
    }

    @GetMapping("/plain/not-modified")
    Shop.Item plainNotModified(WebRequest request) {
        return request.checkNotModified("v1") ? null : Shop.TEA;
    }

    @GetMapping("/wrapped/not-modified")
    Effect<Object, Shop.Item> wrappedNotModified(WebRequest request) {
        return Effect.attempt(() -> request.checkNotModified("v1") ? null : Shop.TEA);
    }

    @GetMapping("/plain/own-response")
    void plainOwnResponse(HttpServletResponse response) throws Exception {
        response.getWriter().print("by hand");
    }

    @GetMapping("/wrapped/own-response")
    Effect<Object, Unit> wrappedOwnResponse(HttpServletResponse response) throws Exception {
        return Effect.perform(() -> response.getWriter().print("by hand"));
    }

    @GetMapping("/plain/committed")
    void plainCommitted(HttpServletResponse response) throws IOException {
        commitAndFail(response);
    }

    @GetMapping("/wrapped/committed")
    Effect<Object, Unit> wrappedCommitted(HttpServletResponse response) {
        return Effect.perform(() -> commitAndFail(response));
    }

    private static void commitAndFail(HttpServletResponse response) throws IOException {
        response.setContentLength(4);
        response.getOutputStream().print("done");
        response.flushBuffer();
        throw new Failures.OutOfStock();
    }

    private static SseEmitter oneEvent() {
        SseEmitter emitter = new SseEmitter();
        try {
            emitter.send("tick");
            emitter.complete();
        } catch (IOException e) {
            emitter.completeWithError(e);
        }
        return emitter;
    }
}
