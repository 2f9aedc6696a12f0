package dev.fpspring.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PackageOrderTest {

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Problems.class.getProtectionDomain().getCodeSource().getLocation());

    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            Map.entry("twin", List.of()),
            Map.entry("web.problem", List.of("twin")),
            Map.entry("web", List.of("web.problem")),
            Map.entry("web.handler", List.of("twin", "web.problem", "web")),
            Map.entry("web.binding", List.of("web.problem", "web")),
            Map.entry("web.binding.servlet", List.of("web.problem", "web.handler", "web.binding")),
            Map.entry("web.binding.reactive", List.of("web.problem", "web.handler", "web.binding")),
            Map.entry("web.servlet", List.of("twin", "web.problem", "web", "web.handler")),
            Map.entry("web.reactive", List.of("twin", "web", "web.handler")),
            Map.entry("web.graphql", List.of("twin", "web.reactive")),
            Map.entry("web.client", List.of("twin")),
            Map.entry("web.openapi", List.of("twin", "web.problem", "web", "web.binding")));

    @Test
    void aPackageUsesOnlyThoseThatItsDescriptionNames() {
        assertThat(CLASSES)
                .allSatisfy(type ->
                        assertThat(MAY_USE).containsKey(type.getPackageName().replace("dev.fpspring.", "")));
        MAY_USE.forEach((name, allowed) -> noClasses()
                .that()
                .resideInAPackage("dev.fpspring." + name)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(MAY_USE.keySet().stream()
                        .filter(other -> !other.equals(name) && !allowed.contains(other))
                        .map(other -> "dev.fpspring." + other)
                        .toArray(String[]::new))
                .check(CLASSES));
    }

    @Test
    void theTwinModelNeedsNoWebOrAopClass() {
        classes()
                .that()
                .resideInAPackage("dev.fpspring.twin")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..",
                        "dev.fpspring..",
                        "org.jspecify..",
                        "com.google.errorprone..",
                        "org.springframework.core..",
                        "org.springframework.util")
                .check(CLASSES);
    }

    @Test
    void onlyTheServletPackagesNeedSpringMvc() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..servlet")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.servlet..", "org.springframework.web.servlet..")
                .check(CLASSES);
    }

    @Test
    void onlyTheReactivePackagesNeedWebFlux() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..reactive", "..graphql")
                .and()
                .haveSimpleNameNotStartingWith("Reactive")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("reactor..", "org.springframework.web.reactive..")
                .check(CLASSES);
    }
}
