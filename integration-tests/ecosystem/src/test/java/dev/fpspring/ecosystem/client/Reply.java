package dev.fpspring.ecosystem.client;

import java.nio.charset.StandardCharsets;

/** The bytes that {@link Upstream} sends for one request. If it stalls, nothing follows them. */
@SuppressWarnings("ArrayRecordComponent")
record Reply(byte[] bytes, boolean stalls, boolean hangsUp) {

    static Reply of(int status, String body, String... headers) {
        return of(status, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    static Reply of(int status, byte[] body, String... headers) {
        return new Reply(message(status, body, body.length, headers), false, false);
    }

    static Reply json(String body) {
        return of(200, body, "Content-Type: application/json");
    }

    static Reply silence() {
        return new Reply(new byte[0], true, false);
    }

    /** Promises more of the body than it sends. */
    static Reply unfinished(int status, String start) {
        return new Reply(
                message(status, start.getBytes(StandardCharsets.UTF_8), 10_000_000, "Content-Type: application/json"),
                true,
                false);
    }

    Reply thenHangUp() {
        return new Reply(bytes, false, true);
    }

    private static byte[] message(int status, byte[] body, int length, String... headers) {
        StringBuilder head = new StringBuilder("HTTP/1.1 " + status + " X\r\nContent-Length: " + length + "\r\n");
        for (String header : headers) {
            head.append(header).append("\r\n");
        }
        return (head + "\r\n" + new String(body, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1);
    }
}
