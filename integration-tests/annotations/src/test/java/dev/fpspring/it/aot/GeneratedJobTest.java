package dev.fpspring.it.aot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.FileSystemGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;

class GeneratedJobTest {

    @Test
    @Timeout(90)
    void annotationsFollowTheRunInAnApplicationThatWasProcessedAheadOfTime(@TempDir Path directory) throws Exception {
        String initializer = generate(directory);
        Path classes = Files.createDirectories(directory.resolve("classes"));
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + classes;
        try (Stream<Path> files = Files.walk(directory.resolve("sources"))) {
            String[] arguments = Stream.concat(
                            Stream.of("-proc:none", "-cp", classPath, "-d", classes.toString()),
                            files.filter(Files::isRegularFile).map(Path::toString))
                    .toArray(String[]::new);
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                    .isZero();
        }

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-Dspring.aot.enabled=true",
                GeneratedJob.class.getName(),
                initializer);
        command.environment().put("CLASSPATH", classPath);

        assertThat(command.redirectErrorStream(true).start().getInputStream())
                .asString(StandardCharsets.UTF_8)
                .contains("heard true, cached tick");
    }

    private static String generate(Path directory) {
        var generation = new DefaultGenerationContext(
                new NameGenerator(ClassName.get(GeneratedJob.class)), new FileSystemGeneratedFiles(directory));
        try (var application = new AnnotationConfigApplicationContext()) {
            application.register(GeneratedJob.class);
            ClassName initializer = new ApplicationContextAotGenerator().processAheadOfTime(application, generation);
            generation.writeGeneratedContent();
            return initializer.reflectionName();
        }
    }
}
