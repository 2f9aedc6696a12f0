package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

class KotlinTest {
    @TempDir
    static Path classes;

    @BeforeAll
    static void compile() {
        assertThat(new K2JVMCompiler()
                        .exec(
                                System.out,
                                "-no-stdlib",
                                "-no-reflect",
                                "-jvm-target",
                                "17",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                classes.toString(),
                                "src/test/resources/Handlers.kt"))
                .isEqualTo(ExitCode.OK);
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVLET", "REACTIVE"})
    void aSuspendingHandlerAndKotlinsUnitAnswerAsTheirTwins(WebApplicationType stack) throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                        new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
                var application = Applications.web(stack, "", loader.loadClass("handlers.Handlers"))
                        .resourceLoader(new DefaultResourceLoader(loader))
                        .initializers((GenericApplicationContext context) ->
                                context.registerBean(Runnable.class, () -> () -> {}))
                        .run()) {
            Map.of(
                            "book",
                            "200 {\"title\":\"Emma\"}",
                            "text",
                            "200 Emma",
                            "entity",
                            "202 {\"title\":\"Emma\"}",
                            "later-unit",
                            "200 ",
                            "unit",
                            "200 ")
                    .forEach((name, answer) -> assertThat(List.of("/plain/", "/wrapped/"))
                            .allSatisfy(prefix -> assertThat(
                                            Applications.statusAndBody(Applications.get(application, prefix + name)))
                                    .as(name)
                                    .isEqualTo(answer)));
            assertThat(Applications.get(application, "/failure").statusCode()).isEqualTo(410);
        }
    }
}
