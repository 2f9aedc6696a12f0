package dev.fpspring.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PackagesTest {

    private static final List<Path> MAIN = Repository.files(".java").stream()
            .map(Repository.ROOT::relativize)
            .filter(file -> file.startsWith(file.getName(0).resolve("src/main/java")))
            .toList();

    @Test
    void noPackageIsSplitBetweenJars() {
        Map<Path, Set<Path>> modules = MAIN.stream()
                .collect(Collectors.groupingBy(
                        file -> file.subpath(4, file.getNameCount() - 1),
                        Collectors.mapping(file -> file.getName(0), Collectors.toSet())));

        assertThat(modules)
                .isNotEmpty()
                .allSatisfy((name, owners) -> assertThat(owners).hasSize(1));
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(MAIN.stream()
                        .map(file -> Repository.ROOT.resolve(file).resolveSibling("package-info.java"))
                        .distinct())
                .isNotEmpty()
                .allSatisfy(info -> assertThat(info).content().contains("@NullMarked"));
    }
}
