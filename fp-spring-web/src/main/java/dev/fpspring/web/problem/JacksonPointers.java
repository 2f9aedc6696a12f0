package dev.fpspring.web.problem;

import dev.fpspring.Internal;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;

/** Pointers that follow {@code @JsonProperty} and the mapper's naming strategy. */
@Internal
public final class JacksonPointers extends Pointers {

    private final DeserializationConfig config;
    private final Map<JavaType, Map<String, Member>> members = new ConcurrentHashMap<>();

    public JacksonPointers(ObjectMapper mapper) {
        this.config = mapper.deserializationConfig();
    }

    @Override
    List<String> asSent(Type body, List<String> segments) {
        List<String> sent = new ArrayList<>();
        JavaType type = config.getTypeFactory().constructType(body);
        for (String segment : segments) {
            while (type != null && type.isReferenceType()) {
                type = type.getReferencedType();
            }
            if (type == null || type.isContainerType()) {
                sent.add(segment);
                type = type == null ? null : type.getContentType();
            } else {
                Member member = members.computeIfAbsent(type, this::introspect).get(segment);
                sent.add(member == null ? segment : member.name());
                type = member == null ? null : member.type();
            }
        }
        return sent;
    }

    private Map<String, Member> introspect(JavaType type) {
        ClassIntrospector introspector = config.classIntrospectorInstance().forOperation(config);
        Map<String, Member> byJavaName = new HashMap<>();
        for (BeanPropertyDefinition property : introspector
                .introspectForDeserialization(type, introspector.introspectClassAnnotations(type))
                .findProperties()) {
            byJavaName.put(property.getInternalName(), new Member(property.getName(), property.getPrimaryType()));
        }
        return byJavaName;
    }

    private record Member(String name, JavaType type) {}
}
