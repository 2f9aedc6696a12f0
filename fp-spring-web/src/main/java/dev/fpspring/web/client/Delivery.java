package dev.fpspring.web.client;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.net.ConnectException;
import java.net.http.HttpClient;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.StreamingHttpOutputMessage;
import org.springframework.http.client.ClientHttpRequest;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.client.ResourceAccessException;

/**
 * Whether a request can have reached a server. A refused connection alone does not tell: the client may have followed a
 * redirect, from a server that had acted. Spring does not say, so this reads two private fields, and without them assumes the worst.
 */
final class Delivery {
    private static final @Nullable Field BODY =
            field("org.springframework.http.client.AbstractStreamingClientHttpRequest", "body");
    private static final @Nullable Field JDK_CLIENT =
            field("org.springframework.http.client.JdkClientHttpRequest", "httpClient");

    /** Whether a refused connection, if it came now, would be that of the first hop. */
    private volatile boolean atFirstHop;

    /** Call it just before the request is executed. */
    void watch(ClientHttpRequest request) {
        if (read(JDK_CLIENT, request) instanceof HttpClient client
                && client.followRedirects() == HttpClient.Redirect.NEVER) {
            atFirstHop = true;
        } else if (request instanceof StreamingHttpOutputMessage message
                && read(BODY, request) instanceof StreamingHttpOutputMessage.Body body
                && request.getHeaders().getContentLength() != 0
                && !request.getHeaders().containsHeader(HttpHeaders.EXPECT)) {
            atFirstHop = true;
            message.setBody(new StreamingHttpOutputMessage.Body() {
                @Override
                public void writeTo(OutputStream out) throws IOException {
                    atFirstHop = false;
                    body.writeTo(out);
                }

                @Override
                public boolean repeatable() {
                    return body.repeatable();
                }
            });
        }
    }

    boolean neverArrived(ResourceAccessException failure) {
        return atFirstHop && failure.contains(ConnectException.class);
    }

    private static @Nullable Object read(@Nullable Field field, Object request) {
        return field != null && field.getDeclaringClass().isInstance(request)
                ? ReflectionUtils.getField(field, request)
                : null;
    }

    private static @Nullable Field field(String type, String name) {
        try {
            Field field =
                    ClassUtils.forName(type, Delivery.class.getClassLoader()).getDeclaredField(name);
            return field.trySetAccessible() ? field : null;
        } catch (ReflectiveOperationException | LinkageError changed) {
            return null;
        }
    }
}
