package dev.fpspring;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.fpspring.effect.Effect;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final List<String> ORDER = Stream.of(
                    "",
                    ".function",
                    ".observation",
                    ".data",
                    ".effect",
                    ".stream",
                    ".resilience",
                    ".di",
                    ".optics",
                    ".codec",
                    ".json")
            .map(name -> "dev.fpspring" + name)
            .toList();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Effect.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertThat(CLASSES).allSatisfy(type -> assertThat(type.getPackageName()).isIn(ORDER));
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheJsonPackageNeedsJackson() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.fpspring.json")
                .should()
                .dependOnClassesThat()
                // An annotation whose class is missing does no harm.
                .resideInAnyPackage(
                        "tools.jackson..",
                        "com.fasterxml.jackson.core..",
                        "com.fasterxml.jackson.databind..",
                        "com.google.gson..",
                        "jakarta.json..")
                .check(CLASSES);
    }
}
