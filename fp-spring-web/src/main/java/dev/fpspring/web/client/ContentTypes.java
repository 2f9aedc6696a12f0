package dev.fpspring.web.client;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** Reads the Content-Type of another service, which may be missing or malformed. */
final class ContentTypes {

    private ContentTypes() {}

    static boolean isJson(HttpHeaders headers) {
        return parse(headers)
                .filter(type -> type.getSubtype().equals("json") || "json".equals(type.getSubtypeSuffix()))
                .isPresent();
    }

    static boolean isProblem(HttpHeaders headers) {
        return parse(headers)
                .filter(MediaType.APPLICATION_PROBLEM_JSON::equalsTypeAndSubtype)
                .isPresent();
    }

    static Charset charset(HttpHeaders headers) {
        return parse(headers).map(MediaType::getCharset).orElse(StandardCharsets.UTF_8);
    }

    static String describe(HttpHeaders headers) {
        return parse(headers)
                .map(type -> type.getType() + "/" + type.getSubtype())
                .orElse("no valid Content-Type");
    }

    private static Optional<MediaType> parse(HttpHeaders headers) {
        try {
            return Optional.ofNullable(headers.getContentType());
        } catch (InvalidMediaTypeException malformed) {
            return Optional.empty();
        }
    }
}
