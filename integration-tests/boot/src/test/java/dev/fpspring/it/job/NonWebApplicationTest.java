package dev.fpspring.it.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.it.OwnClassLoader;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The class path holds the starter and what it brings, and no optional library. */
class NonWebApplicationTest {

    private static final Pattern BROUGHT_BY_THE_STARTER = Pattern.compile(
            "(spring-(boot|boot-autoconfigure|core|context|beans|aop|expression|web)|micrometer-(core|commons|observation)|context-propagation"
                    + "|jackson-(core|databind|annotations)|logback-\\w+|slf4j-api|commons-logging|jspecify|snakeyaml|jakarta.annotation-api)-\\d.*\\.jar");
    private static final Pattern OWN_MODULES = Pattern.compile(".*fp-spring-(core|web|boot-starter)[/\\\\].*");
    private static final URL APPLICATION =
            JobApplication.class.getProtectionDomain().getCodeSource().getLocation();
    private static final URLClassLoader BASE = baseLoader();

    @AfterAll
    static void close() throws IOException {
        BASE.close();
    }

    @Test
    void theStarterWorksWithNoWebServerActuatorOrOtherOptionalLibrary() throws Exception {
        assertThat(Stream.of(
                        "jakarta/servlet/Servlet",
                        "reactor/core/publisher/Mono",
                        "org/springframework/boot/actuate/endpoint/annotation/Endpoint"))
                .allMatch(name -> BASE.getResource(name + ".class") == null);

        assertThat(OwnClassLoader.call(BASE, JobApplication.class))
                .isEqualTo("AnnotationConfigApplicationContext hello hello");
    }

    @Test
    void contextsWorkAgainAfterEachRestartWithANewClassLoader() throws Exception {
        for (int restart = 0; restart < 2; restart++) {
            try (RestartClassLoader loader = new RestartClassLoader()) {
                assertThat(OwnClassLoader.call(loader, JobApplication.class))
                        .asString()
                        .endsWith("hello hello");
            }
        }
    }

    private static URLClassLoader baseLoader() {
        Stream<URL> libraries = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> BROUGHT_BY_THE_STARTER
                                .matcher(entry.getFileName().toString())
                                .matches()
                        || OWN_MODULES.matcher(entry.toString()).matches())
                .map(entry -> Result.attempt(entry.toUri()::toURL).getOrThrow());
        return new URLClassLoader(
                Stream.concat(libraries, Stream.of(APPLICATION)).toArray(URL[]::new),
                ClassLoader.getPlatformClassLoader());
    }

    /** As in DevTools, it loads the application's classes itself, though its parent has them too. */
    private static final class RestartClassLoader extends URLClassLoader {

        RestartClassLoader() {
            super(new URL[] {APPLICATION}, BASE);
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(JobApplication.class.getName())) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }
}
