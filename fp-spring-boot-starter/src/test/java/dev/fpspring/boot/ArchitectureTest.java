package dev.fpspring.boot;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.ReferencedClassObject;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.twin.Wrapper;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;

class ArchitectureTest {

    private static final List<String> ORDER = Stream.of(
                    "context", "runtime", "aop", "callback", "check", "transaction", "data", "actuate", "autoconfigure")
            .map(name -> "dev.fpspring.boot." + name)
            .toList();

    private final JavaClasses classes = new ClassFileImporter()
            .importUrl(
                    ContextResolver.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageImportsOnlyThoseBeforeIt() {
        assertThat(classes.stream().map(JavaClass::getPackageName).distinct()).isSubsetOf(ORDER);
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(ORDER.subList(0, i).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(ORDER.get(i))
                    .check(classes);
        }
        assertThat(classes.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void onlyConfigurationReachesForTheWeb() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..autoconfigure")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.fpspring.web..")
                .check(classes);
    }

    /** The OpenAPI schemas of the data types are their JSON forms, where they are data and nobody opens them. */
    @Test
    void onlyTheTwinModelTellsOneWrapperFromAnother() {
        JavaClasses web = new ClassFileImporter()
                .importUrl(Wrapper.class.getProtectionDomain().getCodeSource().getLocation());

        assertThat(Stream.concat(web.stream(), classes.stream()).filter(ArchitectureTest::testsForSeveralWrappers))
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder("Wrapper", "WrappedType", "DataSchemas");
    }

    private static boolean testsForSeveralWrappers(JavaClass type) {
        return Stream.concat(
                                type.getInstanceofChecks().stream().map(InstanceofCheck::getRawType),
                                type.getReferencedClassObjects().stream().map(ReferencedClassObject::getValue))
                        .filter(tested -> tested.getPackageName().matches("dev.fpspring.(data|effect)"))
                        .map(tested -> Wrapper.of(tested.reflect()))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }

    /** Users exclude them by name. */
    @Test
    void theReleasedAutoConfigurationsKeepTheirNames() {
        assertThat(ImportCandidates.load(AutoConfiguration.class, null).getCandidates())
                .containsAll(Stream.of(
                                "Annotation",
                                "Binding",
                                "Context",
                                "Effect",
                                "Endpoint",
                                "Json",
                                "OpenApi",
                                "Telemetry",
                                "Token",
                                "Transaction",
                                "WebFlux",
                                "WebMvc")
                        .map(name -> "dev.fpspring.boot.autoconfigure.Fp" + name + "AutoConfiguration")
                        .toList());
    }
}
