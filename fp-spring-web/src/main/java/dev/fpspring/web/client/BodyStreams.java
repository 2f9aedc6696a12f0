package dev.fpspring.web.client;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hc.core5.http.io.EofSensorInputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.util.ClassUtils;

/** Evens out how the body streams of the request factories open and close. */
final class BodyStreams {

    private static final Logger LOGGER = LoggerFactory.getLogger(BodyStreams.class);

    private static final boolean APACHE_PRESENT = ClassUtils.isPresent(
            "org.apache.hc.core5.http.io.EofSensorInputStream", BodyStreams.class.getClassLoader());

    private BodyStreams() {}

    static InputStream open(ClientHttpResponse response) throws IOException {
        try {
            return response.getBody();
        } catch (IOException error) {
            if (response.getStatusCode().is2xxSuccessful()) {
                throw error;
            }
            // HttpURLConnection throws for an error that has no body.
            return InputStream.nullInputStream();
        }
    }

    /** Reactor's stream and the message converters wrap the failure of a connection in unchecked exceptions. */
    static void rethrowIfBroken(RuntimeException error) throws IOException {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            String type = cause.getClass().getName();
            boolean fromParser = cause instanceof CharConversionException || type.startsWith("com.fasterxml.jackson.");
            if (cause instanceof IOException broken && !fromParser) {
                throw broken;
            }
            if (type.startsWith("io.netty.handler.timeout.")) {
                throw new IOException("Timed out reading the body", cause);
            }
        }
    }

    /**
     * Gives up what is unread. Closing the response alone would read it to its end, which may never come. A stream that has
     * ended keeps its connection for the next call.
     */
    static void abort(InputStream body) {
        try {
            if (APACHE_PRESENT && body instanceof EofSensorInputStream apache) {
                apache.abort();
            } else {
                body.close();
            }
        } catch (IOException error) {
            LOGGER.debug("A response body did not close cleanly", error);
        }
    }
}
