package dev.fpspring.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PagesTest {

    private static final String SOURCES = Repository.files(".java").stream()
            .map(file -> withoutLayout(Repository.read(file)))
            .collect(Collectors.joining());

    static List<Path> pages() {
        return Stream.concat(Repository.files(".md").stream(), Stream.of(Repository.ROOT.resolve("llms.txt")))
                .toList();
    }

    private static String withoutLayout(String code) {
        return code.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static List<String> matches(String regex, Path page) {
        return Pattern.compile(regex)
                .matcher(Repository.read(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyJavaSnippetIsAnExcerptOfCodeThatTheBuildCompiles(Path page) {
        assertThat(matches("(?s)```java\n(.*?)```", page))
                .filteredOn(snippet -> !SOURCES.contains(withoutLayout(snippet)))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkToAFileLeadsSomewhere(Path page) {
        assertThat(matches("]\\((?!https?:|#)([^)#\\s]+)[^)]*\\)", page))
                .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
    }

    @Test
    void theReadmeShowsCodeAndListsEveryPage() {
        Path readme = Repository.ROOT.resolve("README.md");

        assertThat(matches("(```java)", readme)).isNotEmpty();
        assertThat(matches("]\\(docs/([^)#]+)", readme))
                .containsAll(pages().stream()
                        .filter(page -> page.getParent().endsWith("docs"))
                        .map(page -> page.getFileName().toString())
                        .toList());
    }
}
