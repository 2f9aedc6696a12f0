package dev.fpspring.it.aot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.proxies;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;

import dev.fpspring.data.Result;
import dev.fpspring.it.OwnClassLoader;
import dev.fpspring.it.aot.AotApplication.Checkout;
import dev.fpspring.it.aot.AotApplication.HasLazyPrices;
import dev.fpspring.it.aot.AotApplication.HasPrices;
import dev.fpspring.it.aot.AotApplication.Nested;
import dev.fpspring.it.aot.AotApplication.Prices;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.FileSystemGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;

class AheadOfTimeTest {

    @TempDir
    static Path directory;

    private static final RuntimeHints HINTS = new RuntimeHints();

    @BeforeAll
    static void process() {
        var generation = new DefaultGenerationContext(
                new NameGenerator(ClassName.get(AotApplication.class)), new FileSystemGeneratedFiles(directory), HINTS);
        try (var application = new AnnotationConfigApplicationContext()) {
            application.register(AotApplication.class);
            new ApplicationContextAotGenerator().processAheadOfTime(application, generation);
        }
        generation.writeGeneratedContent();
    }

    @Test
    void contextsAndTheirProxiesHaveHints() {
        assertThat(HINTS)
                .matches(reflection().onConstructorInvocation(Checkout.class.getDeclaredConstructors()[0]))
                .matches(proxies().forInterfaces(Nested.class))
                .matches(proxies().forInterfaces(HasPrices.class))
                .matches(proxies().forInterfaces(HasPrices.class, HasLazyPrices.class))
                .matches(reflection().onMethodInvocation(HasLazyPrices.class, "lazyPrices"))
                .matches(proxies().forInterfaces(AopProxyUtils.completeJdkProxyInterfaces(Prices.class)))
                .matches(proxies().forInterfaces(Prices.class).negate());
    }

    @Test
    void theTypesInsideWrappersHaveBindingHints() {
        assertThat(HINTS)
                .matches(reflection().onMethodInvocation(AotApplication.Order.class, "lines"))
                .matches(reflection().onMethodInvocation(AotApplication.Line.class, "sku"))
                .matches(reflection().onMethodInvocation(AotApplication.Refusal.class, "reason"))
                .matches(reflection().onMethodInvocation(AotApplication.Receipt.class, "total"));
    }

    @Test
    void theGeneratedCodeCompilesAndInjectsContextsThatAreNotPublic() throws Exception {
        Path classes = Files.createDirectories(directory.resolve("classes"));
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + classes;
        try (Stream<Path> files = Files.walk(directory.resolve("sources"))) {
            String[] arguments = Stream.concat(
                            Stream.of("-proc:none", "-cp", classPath, "-d", classes.toString()),
                            files.filter(Files::isRegularFile).map(Path::toString))
                    .toArray(String[]::new);
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                    .isZero();
        }

        // Generated code reaches what is not public only from the same class loader.
        URL[] urls = Arrays.stream(classPath.split(File.pathSeparator))
                .map(entry -> Result.attempt(Path.of(entry).toUri()::toURL).getOrThrow())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
            assertThat(OwnClassLoader.call(loader, GeneratedStart.class)).isEqualTo(List.of(3, 4, 5));
        }
    }
}
