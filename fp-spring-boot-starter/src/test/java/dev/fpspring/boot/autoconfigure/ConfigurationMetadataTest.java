package dev.fpspring.boot.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.core.annotation.MergedAnnotations;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ConfigurationMetadataTest {

    private final URL classes = FpEffectAutoConfiguration.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation();

    @Test
    void everyPropertyThatIsBoundOrTestedByAConditionHasADescription() throws Exception {
        JsonNode metadata = JsonMapper.shared()
                .readTree(Path.of(classes.toURI()).resolve("META-INF/spring-configuration-metadata.json"));
        Map<String, String> descriptions = new TreeMap<>();
        metadata.get("properties")
                .forEach(property -> descriptions.put(
                        property.get("name").asString(),
                        property.path("description").asString("")));
        List<String> used = new ClassFileImporter()
                .importUrl(classes).stream()
                        .filter(type -> type.getPackageName().endsWith("autoconfigure"))
                        .map(JavaClass::reflect)
                        .flatMap(type -> Stream.concat(
                                bound(type),
                                Stream.<AnnotatedElement>concat(
                                                Stream.of(type), Arrays.stream(type.getDeclaredMethods()))
                                        .flatMap(ConfigurationMetadataTest::tested)))
                        .filter(name -> name.startsWith("fp."))
                        .toList();

        assertThat(used).contains("fp.observations.max-names", "fp.logging.max-value-length");
        assertThat(used)
                .allSatisfy(name -> assertThat(descriptions.keySet())
                        .anyMatch(key -> key.equals(name) || key.startsWith(name + ".")));
        assertThat(descriptions)
                .allSatisfy(
                        (name, description) -> assertThat(description).as(name).isNotBlank());
    }

    private static Stream<String> bound(Class<?> type) {
        return MergedAnnotations.from(type).stream(ConfigurationProperties.class)
                .flatMap(properties -> Arrays.stream(type.getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .map(field -> properties.getString("prefix") + "."
                                + DataObjectPropertyName.toDashedForm(field.getName())));
    }

    private static Stream<String> tested(AnnotatedElement element) {
        MergedAnnotations annotations = MergedAnnotations.from(element);
        return Stream.concat(
                        annotations.stream(ConditionalOnProperty.class),
                        annotations.stream(ConditionalOnBooleanProperty.class))
                .flatMap(condition -> Stream.of("name", "value")
                        .flatMap(attribute -> Arrays.stream(condition.getStringArray(attribute)))
                        .map(name -> condition.getString("prefix").isEmpty()
                                ? name
                                : condition.getString("prefix") + "." + name));
    }
}
