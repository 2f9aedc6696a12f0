package dev.fpspring.web.client;

import java.util.Optional;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.json.ProblemDetailJacksonMixin;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** Reads an RFC 9457 problem. It is loaded only where Jackson is present. */
final class ProblemReader {

    private static final ObjectReader READER = JsonMapper.builder()
            .addMixIn(ProblemDetail.class, ProblemDetailJacksonMixin.class)
            .build()
            .readerFor(ProblemDetail.class);

    private ProblemReader() {}

    static Optional<ProblemDetail> read(String json) {
        try {
            return Optional.ofNullable(READER.readValue(json));
        } catch (JacksonException malformed) {
            return Optional.empty();
        }
    }
}
