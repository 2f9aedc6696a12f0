package consumer;

import dev.fpspring.codec.Codecs;
import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import java.io.File;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

public class Main {

    public static void main(String[] arguments) {
        Effect<String, List<Integer>> numbers = Effect.using(String.class, text -> List.of(text.split(",")))
                .flatMap(parts -> Effect.traversePar(
                        parts, 2, part -> Effect.fromValidation(Codecs.integer().decode(part))))
                .timeout(Duration.ofSeconds(30))
                .tapSLog("numbers");
        expect(Result.success(List.of(1, 2, 3)), numbers.run("1,2,3"));

        Path[] jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .toArray(Path[]::new);
        expect(
                List.of(
                        "dev.fpspring.core",
                        "micrometer.commons",
                        "micrometer.observation",
                        "org.jspecify",
                        "org.slf4j"),
                ModuleFinder.of(jars).findAll().stream()
                        .map(module -> module.descriptor().name())
                        .sorted()
                        .toList());
    }

    private static void expect(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("Expected " + expected + " but got " + actual);
        }
    }
}
