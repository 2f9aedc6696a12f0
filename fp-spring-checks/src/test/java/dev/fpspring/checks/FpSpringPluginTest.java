package dev.fpspring.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a source whose faulty lines end in a comment with a part of their message. */
class FpSpringPluginTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path directory;

    private Path source() throws IOException {
        return Files.copy(Path.of("src/test/resources/Shop.java.txt"), directory.resolve("Shop.java"));
    }

    private static String classPathWithout(String jar) {
        return Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
                .filter(entry -> !entry.contains(jar))
                .collect(Collectors.joining(File.pathSeparator));
    }

    @ParameterizedTest
    @CsvSource({
        "-proc:none, NOTE",
        "-Werror, NOTE",
        "-Xplugin:FpSpring warning, WARNING",
        "-Xplugin:FpSpring error, ERROR"
    })
    void exactlyTheFaultyLinesAreReported(String option, Diagnostic.Kind kind) throws IOException {
        Path source = source();
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> reports = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
            boolean compiled = javac.getTask(
                            null,
                            files,
                            reports,
                            List.of(option, "-cp", classPathWithout("lombok"), "-d", directory.toString()),
                            null,
                            files.getJavaFileObjects(source))
                    .call();
            assertThat(compiled).isEqualTo(kind != Diagnostic.Kind.ERROR);
        }

        List<String> lines = Files.readAllLines(source);
        assertThat(reports.getDiagnostics())
                .allSatisfy(report -> {
                    String line = lines.get((int) report.getLineNumber() - 1);
                    assertThat(report.getMessage(Locale.ROOT))
                            .as(line)
                            .contains(line.substring(line.indexOf("// ") + 3));
                    assertThat(report.getKind()).isEqualTo(kind);
                })
                .extracting(report -> lines.get((int) report.getLineNumber() - 1))
                .containsExactlyElementsOf(
                        lines.stream().filter(line -> line.contains("// ")).toList());
    }

    @ParameterizedTest
    @CsvSource({"-g, warning: [DroppedEffect]", "-Werror, Note: [DroppedEffect]"})
    void onTheCommandLineItWarnsUnlessThatWouldFailTheBuild(String option, String report) throws Exception {
        assertThat(output("javac", option, "-proc:none", "-cp", CLASS_PATH, source().toString()))
                .contains(report);
    }

    @Test
    void besideLombokItSeesGeneratedMethods() throws Exception {
        Path source = Files.writeString(
                directory.resolve("Lazy.java"),
                "@lombok.Data class Lazy { final dev.fpspring.effect.Effect<Object, String> work; void drop() { getWork(); } }");

        assertThat(output("javac", "-processorpath", CLASS_PATH, "-cp", CLASS_PATH, source.toString()))
                .containsOnlyOnce("[DroppedEffect]");
    }

    @Test
    void ecjIgnoresIt() throws Exception {
        assertThat(output(
                        "java",
                        "-cp",
                        CLASS_PATH,
                        "org.eclipse.jdt.internal.compiler.batch.Main",
                        "-17",
                        "-nowarn",
                        "-cp",
                        classPathWithout("lombok"),
                        source().toString()))
                .doesNotContain("DroppedEffect");
        assertThat(directory.resolve("Shop.class")).exists();
    }

    private static String output(String tool, String... arguments) throws Exception {
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(Path.of(System.getProperty("java.home"), "bin", tool)
                                        .toString()),
                                Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
