package dev.fpspring.web.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** Reads an RFC 9457 problem, and ignores a member of the wrong type, as its section 3.1 asks. It is loaded only where Jackson is present. */
final class ProblemReader {
    private static final ObjectReader READER = JsonMapper.shared().readerFor(Object.class);

    private ProblemReader() {}

    static Optional<ProblemDetail> read(String json) {
        Object body;
        try {
            body = READER.readValue(json);
        } catch (JacksonException malformed) {
            return Optional.empty();
        }
        if (!(body instanceof Map<?, ?> members)) {
            return Optional.empty();
        }
        ProblemDetail problem = ProblemDetail.forStatus(members.get("status") instanceof Integer status ? status : 0);
        members.forEach((name, value) -> set(problem, (String) name, value));
        return Optional.of(problem);
    }

    private static void set(ProblemDetail problem, String name, @Nullable Object value) {
        Optional<String> text = value instanceof String string ? Optional.of(string) : Optional.empty();
        switch (name) {
            case "status" -> {}
            case "title" -> text.ifPresent(problem::setTitle);
            case "detail" -> text.ifPresent(problem::setDetail);
            case "type" -> text.flatMap(ProblemReader::uri).ifPresent(problem::setType);
            case "instance" -> text.flatMap(ProblemReader::uri).ifPresent(problem::setInstance);
            default -> {
                // Spring without its Jackson mix-in writes the extensions inside this member.
                if (name.equals("properties") && value instanceof Map<?, ?> extensions) {
                    extensions.forEach((key, extension) -> problem.setProperty((String) key, extension));
                } else {
                    problem.setProperty(name, value);
                }
            }
        }
    }

    private static Optional<URI> uri(String text) {
        try {
            return Optional.of(new URI(text));
        } catch (URISyntaxException none) {
            return Optional.empty();
        }
    }
}
