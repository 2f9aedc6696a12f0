package dev.fpspring.web.openapi;

import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the schemas of record codecs. One takes the name of its Java type, unless that type's own schema is still in use,
 * as by a response, which Jackson writes. Then it is {@code NameInput}.
 */
final class CodecComponents {

    private static final String PREFIX = Components.COMPONENTS_SCHEMAS_REF;

    private final OpenAPI api;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> replaced = new HashSet<>();
    private int opened;

    CodecComponents(OpenAPI api) {
        this.api = api;
    }

    static @Nullable String nameIn(Schema<?> reference) {
        String target = reference.get$ref();
        return target != null && target.startsWith(PREFIX) ? target.substring(PREFIX.length()) : null;
    }

    Schema<?> resolve(Schema<?> reference) {
        Schema<?> target = named(nameIn(reference));
        return target == null ? reference : target;
    }

    /** Notes a schema of a Java type, whose components go if nothing else needs them. */
    void replaces(@Nullable Schema<?> java) {
        addMentioned(java, replaced);
    }

    Entry open(String name) {
        return new Entry(name, "#/codec/" + opened++);
    }

    /** Gives an earlier entry, if that has the same name and schema. */
    Entry close(Entry entry, Schema<?> schema) {
        entry.schema = schema;
        for (Entry known : entries) {
            if (known.name.equals(entry.name) && schema.equals(known.schema)) {
                return known;
            }
        }
        entries.add(entry);
        return entry;
    }

    void publish() {
        Components components = api.getComponents();
        Set<String> needed = new HashSet<>();
        Stream.of(
                        api.getPaths(),
                        api.getWebhooks(),
                        components.getResponses(),
                        components.getRequestBodies(),
                        components.getParameters(),
                        components.getHeaders(),
                        components.getCallbacks())
                .forEach(part -> addMentioned(part, needed));
        entries.forEach(entry -> addMentioned(entry.schema, needed));
        if (components.getSchemas() != null) {
            components.getSchemas().keySet().stream()
                    .filter(name -> !replaced.contains(name))
                    .forEach(name -> addMentioned(named(name), needed));
            components.getSchemas().keySet().removeIf(name -> replaced.contains(name) && !needed.contains(name));
        }
        for (Entry entry : entries) {
            String name = entry.name;
            for (int n = 1; named(name) != null; n++) {
                name = entry.name + "Input" + (n == 1 ? "" : n);
            }
            components.addSchemas(name, entry.schema);
            for (Schema<?> reference : entry.references) {
                reference.set$ref(PREFIX + name);
            }
        }
    }

    private void addMentioned(@Nullable Object part, Set<String> names) {
        if (part == null) {
            return;
        }
        for (String target : Json31.mapper().valueToTree(part).findValuesAsText("$ref")) {
            if (target.startsWith(PREFIX) && names.add(target.substring(PREFIX.length()))) {
                addMentioned(named(target.substring(PREFIX.length())), names);
            }
        }
    }

    private @Nullable Schema<?> named(@Nullable String name) {
        Components components = api.getComponents();
        return name == null || components.getSchemas() == null
                ? null
                : components.getSchemas().get(name);
    }

    /** The schema of one record codec, and the references that wait for its name. */
    static final class Entry {

        private final String name;
        private final String provisional;
        private final List<Schema<?>> references = new ArrayList<>();
        private @Nullable Schema<?> schema;

        private Entry(String name, String provisional) {
            this.name = name;
            this.provisional = provisional;
        }

        Schema<Object> refer(Schema<Object> reference) {
            reference.set$ref(provisional);
            references.add(reference);
            return reference;
        }
    }
}
