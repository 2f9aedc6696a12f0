package dev.fpspring.boot;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.fpspring.boot.context.ContextResolver;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final List<String> ORDER = Stream.of("context", "aop", "transaction", "actuate", "autoconfigure")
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
}
