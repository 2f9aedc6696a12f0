package dev.fpspring.assumptions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fpspring.boot.aop.TwinProxies;
import dev.fpspring.boot.check.Census;
import dev.fpspring.effect.Effect;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.annotation.AnnotationDescription;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.bytebuddy.implementation.FixedValue;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.asm.ClassReader;
import org.springframework.asm.Opcodes;
import org.springframework.boot.SpringBootVersion;
import org.springframework.util.ClassUtils;

/** Every annotation that Spring or Jakarta lets stand on a method has a verdict, and the manual and the startup agree with it. */
class CensusTest {
    private static final List<String> CLASSIFIED = Census.features().stream()
            .flatMap(feature -> feature.annotations().stream())
            .toList();
    private static final String TABLE_HEAD =
            "| Feature | A wrapper is | Annotations | Remedy or note |\n|---|---|---|---|\n";

    @Test
    void everyMethodAnnotationInTheJarsHasOneVerdict() throws Exception {
        Set<String> found = methodAnnotations();

        assertThat(found).hasSizeGreaterThan(350);
        assertThat(found)
                .filteredOn(name -> !CLASSIFIED.contains(name))
                .as("to be tried, and added to census.txt")
                .isEmpty();
        assertThat(CLASSIFIED).doesNotHaveDuplicates();
    }

    @Test
    void everyAnnotationThatIsFollowedOrRefusedExists() {
        assumeTrue(SpringBootVersion.getVersion().startsWith("4.2."), "Older lines lack some");

        assertThat(Census.features())
                .filteredOn(feature -> feature.verdict() != Census.Verdict.HARMLESS)
                .flatExtracting(Census.Feature::annotations)
                .allMatch(name -> ClassUtils.isPresent(name, null));
    }

    @Test
    void theManualsTableIsTheCensus() throws IOException {
        String table =
                Census.features().stream().map(CensusTest::row).collect(Collectors.joining("", TABLE_HEAD, "\n"));
        Files.writeString(Path.of("target", "census.md"), table);

        assertThat(Files.readString(Path.of("../../docs/spring-features.md")))
                .as("the table in target/census.md")
                .contains(table);
    }

    @Test
    void eachRefusedAnnotationStopsTheStartupAndNamesTheRemedy() {
        Library.RUNNER.run(application -> {
            TwinProxies checks = application.getBean(TwinProxies.class);
            for (Census.Feature feature : Census.features()) {
                if (feature.verdict().name().startsWith("REFUSED")
                        && feature.verdict() != Census.Verdict.REFUSED_ELSEWHERE) {
                    for (String name : feature.annotations()) {
                        if (ClassUtils.isPresent(name, null) && !isContainer(Class.forName(name))) {
                            Object bean = beanWith(Class.forName(name).asSubclass(Annotation.class));
                            assertThatThrownBy(() -> checks.follow(new ProxyFactory(bean)), name)
                                    .hasMessageContainingAll(
                                            "work returns Effect", "would never run it", feature.note());
                        }
                    }
                }
            }
        });
    }

    private static boolean isContainer(Class<?> annotation) {
        return Arrays.stream(annotation.getDeclaredMethods())
                .anyMatch(member -> member.getName().equals("value")
                        && member.getReturnType().isArray()
                        && member.getReturnType().getComponentType().isAnnotation());
    }

    private static Object beanWith(Class<? extends Annotation> annotation) throws ReflectiveOperationException {
        AnnotationDescription.Builder written = AnnotationDescription.Builder.ofType(annotation);
        for (Method member : annotation.getDeclaredMethods()) {
            if (member.getDefaultValue() == null) {
                written = member.getReturnType().isArray()
                        ? written.defineArray(member.getName(), "text")
                        : written.define(member.getName(), "text");
            }
        }
        return new ByteBuddy()
                .subclass(Object.class)
                .defineMethod("work", Effect.class, Modifier.PUBLIC)
                .withParameter(String.class)
                .intercept(FixedValue.nullValue())
                .annotateMethod(written.build())
                .make()
                .load(CensusTest.class.getClassLoader(), ClassLoadingStrategy.Default.WRAPPER)
                .getLoaded()
                .getConstructor()
                .newInstance();
    }

    private static String row(Census.Feature feature) {
        String verdict = switch (feature.verdict()) {
            case FOLLOWED, FOLLOWED_WITH_STREAMS -> "followed";
            case HARMLESS -> "left alone";
            case REFUSED, REFUSED_ELSEWHERE, REFUSED_ON_SETTER -> "refused";
            case REFUSED_IF_LAZY -> "refused if lazy, else data";
            case REFUSED_UNLESS_REPLY -> "refused, unless an eager reply";
        };
        String annotations = feature.annotations().size() > 100
                ? "all others"
                : feature.annotations().stream()
                        .map(name -> "`@" + ClassUtils.getShortName(name) + "`")
                        .distinct()
                        .collect(Collectors.joining(", "));
        return "| " + feature.name() + " | " + verdict + " | " + annotations + " | " + feature.note() + " |\n";
    }

    private static Set<String> methodAnnotations() throws IOException, ClassNotFoundException {
        Set<String> names = new TreeSet<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (new File(entry)
                    .getName()
                    .matches("(?!.*test|spring-retry|spring-pulsar-cache)(spring-|jakarta\\.).*\\.jar")) {
                try (JarFile jar = new JarFile(entry)) {
                    for (JarEntry file : Collections.list(jar.entries())) {
                        if (file.getName().matches("[^-]*\\.class")) {
                            ClassReader type = new ClassReader(jar.getInputStream(file));
                            String name = type.getClassName().replace('/', '.');
                            int publicAnnotation = Opcodes.ACC_ANNOTATION | Opcodes.ACC_PUBLIC;
                            if ((type.getAccess() & publicAnnotation) == publicAnnotation
                                    && isKeptOnMethods(ClassUtils.forName(name, null))) {
                                names.add(name);
                            }
                        }
                    }
                }
            }
        }
        return names;
    }

    private static boolean isKeptOnMethods(Class<?> annotation) {
        Target target = annotation.getAnnotation(Target.class);
        Retention retention = annotation.getAnnotation(Retention.class);
        return retention != null
                && retention.value() == RetentionPolicy.RUNTIME
                && (target == null || List.of(target.value()).contains(ElementType.METHOD));
    }
}
