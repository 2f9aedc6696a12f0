package dev.fpspring.assumptions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** The library knows some classes of others only by name. A name that has gone would switch a feature off without a word. */
class ClassNamesTest {
    private static final Pattern NAME = Pattern.compile("\"((?:org|com|io|jakarta|reactor|tools|kotlin)\\.[\\w.$]+)\"");
    private static final PathMatchingResourcePatternResolver CLASS_PATH = new PathMatchingResourcePatternResolver();

    static Stream<String> names() throws IOException {
        List<String> names = new ArrayList<>();
        for (String module : List.of("core", "web", "boot-starter")) {
            try (Stream<Path> files = Files.walk(Path.of("../../fp-spring-" + module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    NAME.matcher(Files.readString(file)).results().forEach(name -> names.add(name.group(1)));
                }
            }
        }
        return names.stream().distinct().sorted();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aNameInTheSourceIsThatOfAClassOrAPackage(String name) throws IOException {
        String path = name.replace('.', '/') + (name.endsWith(".") ? "**/*.class" : ".class");

        assertThat(CLASS_PATH.getResources("classpath*:" + path)).isNotEmpty();
    }

    @Test
    void theTestSlicesThatTheStarterJoinsExist() throws IOException {
        try (Stream<Path> files =
                Files.list(Path.of("../../fp-spring-boot-starter/src/main/resources/META-INF/spring"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.matches(".*\\.(imports|includes)")))
                    .isNotEmpty()
                    .allMatch(name -> ClassUtils.isPresent(StringUtils.stripFilenameExtension(name), null));
        }
    }
}
