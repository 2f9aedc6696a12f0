package dev.fpspring.boot.check;

import dev.fpspring.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;

/** What becomes of a wrapper under each method annotation of Spring and Jakarta. The resource census.txt holds the list. */
@Internal
public final class Census {
    static final String RESOURCE = "dev/fpspring/boot/check/census.txt";
    private static final Map<String, Feature> BY_ANNOTATION = new HashMap<>();
    private static final List<Feature> FEATURES = read();

    private Census() {}

    public static List<Feature> features() {
        return FEATURES;
    }

    static @Nullable Feature of(Class<?> annotation) {
        return BY_ANNOTATION.get(annotation.getName());
    }

    private static List<Feature> read() {
        String text;
        try {
            text = new ClassPathResource(RESOURCE, Census.class.getClassLoader())
                    .getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
        List<Feature> features = new ArrayList<>();
        for (String section : text.substring(text.indexOf("\n= ") + 3).split("\n= ", -1)) {
            List<String> lines = section.strip().lines().toList();
            String[] head = lines.get(0).split(" *\\| *", -1);
            List<String> annotations = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] words = line.split(" ", -1);
                for (int i = 1; i < words.length; i++) {
                    annotations.add(words[0] + "." + words[i]);
                }
            }
            Feature feature = new Feature(Verdict.valueOf(head[0]), head[1], head[2], List.copyOf(annotations));
            annotations.forEach(annotation -> BY_ANNOTATION.put(annotation, feature));
            features.add(feature);
        }
        return List.copyOf(features);
    }

    /** A part of Spring. If it is refused, its note is the remedy. */
    @Internal
    public record Feature(Verdict verdict, String name, String note, List<String> annotations) {}

    /** What is done about a wrapper. */
    @Internal
    public enum Verdict {
        /** An adapter opens it, but would never consume a stream. */
        FOLLOWED,
        /** A handler or advice. {@code OutcomeAnnotations} judges which advice can follow a stream. */
        FOLLOWED_WITH_STREAMS,
        /** Nothing calls the method because of the annotation, or the wrapper is meant as data. */
        HARMLESS,
        REFUSED,
        /** An eager wrapper is data there. */
        REFUSED_IF_LAZY,
        /** An eager wrapper under {@code @SendTo} is the reply. */
        REFUSED_UNLESS_REPLY,
        /** The annotation also stands on bean methods and accessors, where it calls nothing. */
        REFUSED_ON_SETTER,
        /** The annotation alone does not tell, so another check decides. */
        REFUSED_ELSEWHERE
    }
}
