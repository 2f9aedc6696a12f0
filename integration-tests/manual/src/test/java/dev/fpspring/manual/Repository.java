package dev.fpspring.manual;

import dev.fpspring.data.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of this project. Tests run in their module's folder. */
final class Repository {

    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    private Repository() {}

    static List<Path> files(String ending) {
        return below(ROOT)
                .filter(file -> file.toString().endsWith(ending))
                .sorted()
                .toList();
    }

    static String read(Path file) {
        return Result.attempt(() -> Files.readString(file)).getOrThrow();
    }

    private static Stream<Path> below(Path path) {
        if (!Files.isDirectory(path)) {
            return Stream.of(path);
        }
        try (Stream<Path> children = Files.list(path)) {
            return children.filter(child -> !child.getFileName().toString().matches("target|\\..*")).toList().stream()
                    .flatMap(Repository::below);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
