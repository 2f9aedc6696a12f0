package dev.fpspring.web.servlet;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.HttpMediaTypeNotAcceptableException;

/** How elements follow one another in a response. Of types that are wanted equally, the earlier format wins, as for a {@code Flux}. */
enum StreamFormat {
    EVENTS,
    TEXT,
    LINES,
    ARRAY;

    private static final List<MediaType> OFFERED =
            List.of(MediaType.APPLICATION_JSON, MediaType.APPLICATION_NDJSON, MediaType.TEXT_EVENT_STREAM);

    /** @param producible what the handler declares, which may be nothing */
    static Choice choose(List<MediaType> accepted, Collection<MediaType> producible, Class<?> element)
            throws HttpMediaTypeNotAcceptableException {
        if (ServerSentEvent.class.isAssignableFrom(element)) {
            return new Choice(EVENTS, MediaType.TEXT_EVENT_STREAM);
        }
        boolean text = CharSequence.class.isAssignableFrom(element);
        List<MediaType> ranked = accepted.stream()
                .sorted(Comparator.comparingDouble(MediaType::getQualityValue)
                        .reversed()
                        .thenComparing(type -> Objects.requireNonNullElse(of(type, text), ARRAY)))
                .toList();
        for (MediaType wanted : ranked) {
            MediaType bare = wanted.removeQualityValue();
            List<MediaType> offers = !producible.isEmpty()
                    ? List.copyOf(producible)
                    : bare.isConcrete() ? List.of(bare) : text ? List.of(MediaType.TEXT_PLAIN) : OFFERED;
            for (MediaType offer : offers) {
                StreamFormat format =
                        wanted.getQualityValue() > 0 && offer.isConcrete() && wanted.isCompatibleWith(offer)
                                ? of(offer, text)
                                : null;
                // A client must not choose that text is served as a page.
                if (format != null) {
                    return new Choice(
                            format,
                            format == TEXT && producible.isEmpty() && !OFFERED.contains(offer)
                                    ? MediaType.TEXT_PLAIN
                                    : offer);
                }
            }
        }
        throw new HttpMediaTypeNotAcceptableException(OFFERED);
    }

    private static @Nullable StreamFormat of(MediaType type, boolean text) {
        String suffix = Objects.requireNonNullElse(type.getSubtypeSuffix(), type.getSubtype());
        if (MediaType.TEXT_EVENT_STREAM.includes(type)) {
            return EVENTS;
        } else if (text) {
            return TEXT;
        } else if (type.getCharset() != null && !StandardCharsets.UTF_8.equals(type.getCharset())) {
            return null;
        }
        return suffix.equals("x-ndjson") || suffix.equals("jsonl") ? LINES : suffix.equals("json") ? ARRAY : null;
    }

    record Choice(StreamFormat format, MediaType type) {}
}
