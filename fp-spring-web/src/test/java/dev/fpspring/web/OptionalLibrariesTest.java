package dev.fpspring.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.springframework.util.ClassUtils;

/** Runs on a class path without Bean Validation, Spring Security and context-propagation. */
class OptionalLibrariesTest {

    @Test
    void problemsAndMonosWorkWithoutTheOptionalLibraries() throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!new File(entry)
                    .getName()
                    .matches("(jakarta.validation|spring-security|context-propagation|jackson-databind).*")) {
                urls.add(new File(entry).toURI().toURL());
            }
        }
        try (URLClassLoader lean = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Callable<?> probe = (Callable<?>)
                    lean.loadClass(Probe.class.getName()).getConstructor().newInstance();

            assertThat(ClassUtils.isPresent("io.micrometer.context.ContextSnapshot", lean))
                    .isFalse();
            assertThat(probe.call()).isEqualTo(List.of(500, 400, "value"));
        }
    }
}
