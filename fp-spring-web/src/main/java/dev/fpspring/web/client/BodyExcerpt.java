package dev.fpspring.web.client;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;

/** The start of an error's body. */
record BodyExcerpt(String text, boolean truncated) implements Serializable {

    static BodyExcerpt read(InputStream body, Charset charset) {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        byte[] buffer = new byte[1024];
        try {
            for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
                int room = UpstreamResponse.EXCERPT_BYTES - kept.size();
                kept.write(buffer, 0, Math.min(count, room));
                if (count > room) {
                    return new BodyExcerpt(kept.toString(charset), true);
                }
            }
            return new BodyExcerpt(kept.toString(charset), false);
        } catch (IOException | RuntimeException broken) {
            // The status says more than the loss of its explanation does.
            return new BodyExcerpt(kept.toString(charset), true);
        }
    }
}
