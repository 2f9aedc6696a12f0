package dev.fpspring.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PackageOrderTest {

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Problems.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageUsesOnlyThoseAboveIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer("web")
                .definedBy("dev.fpspring.web")
                .layer("binding")
                .definedBy("dev.fpspring.web.binding..")
                .layer("servlet")
                .definedBy("dev.fpspring.web.servlet")
                .layer("reactive")
                .definedBy("dev.fpspring.web.reactive")
                .layer("client")
                .definedBy("dev.fpspring.web.client")
                .layer("openapi")
                .definedBy("dev.fpspring.web.openapi")
                .whereLayer("web")
                .mayNotAccessAnyLayer()
                .whereLayer("binding")
                .mayOnlyAccessLayers("web")
                .whereLayer("servlet")
                .mayOnlyAccessLayers("web", "binding")
                .whereLayer("reactive")
                .mayOnlyAccessLayers("web", "binding")
                .whereLayer("client")
                .mayOnlyAccessLayers("web", "binding")
                .whereLayer("openapi")
                .mayOnlyAccessLayers("web", "binding")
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
                .resideOutsideOfPackage("..reactive")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("reactor..", "org.springframework.web.reactive..")
                .check(CLASSES);
    }
}
