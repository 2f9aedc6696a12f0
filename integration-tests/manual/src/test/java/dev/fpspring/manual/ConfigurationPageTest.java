package dev.fpspring.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ConfigurationPageTest {

    @Test
    void theTableHasEveryPropertyWithItsDefault() throws IOException {
        Map<String, String> metadata = new TreeMap<>();
        for (Resource resource : new PathMatchingResourcePatternResolver()
                .getResources("classpath*:META-INF/spring-configuration-metadata.json")) {
            try (InputStream in = resource.getInputStream()) {
                for (JsonNode property : JsonMapper.shared().readTree(in).path("properties")) {
                    if (property.get("name").asString().startsWith("fp.")) {
                        metadata.put(
                                property.get("name").asString(),
                                property.path("defaultValue").asString(""));
                    }
                }
            }
        }
        Map<String, String> table = Pattern.compile("(?m)^\\| `(fp\\.[^`]+)` \\| (?:`([^`]*)` )?\\|")
                .matcher(Repository.read(Repository.ROOT.resolve("docs/configuration.md")))
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> Objects.toString(row.group(2), "")));

        assertThat(table).isEqualTo(metadata).isNotEmpty();
    }
}
