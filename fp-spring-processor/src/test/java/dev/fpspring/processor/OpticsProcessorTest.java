package dev.fpspring.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpticsProcessorTest {

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Optics class Plain {}                                  | needs a record or a sealed type, and Plain is neither
            @Optics interface Open {}                               | Open is neither
            @Optics enum Mode { ON {} }                             | Mode is neither
            @Optics record Empty() {}                               | Empty has no components
            @Optics private record Hidden(int n) {}                 | cannot see app.Outer.Hidden
            @Optics record Leaky(List<Secret> secrets) {}           | cannot see app.Outer.Secret
            @Optics sealed interface Shy {} private record Case() implements Shy {} | cannot see app.Outer.Case
            @Optics record Taken(int n) {}                          | cannot generate app.OuterTakenOptics
            """)
    void misuseIsAnErrorAtTheDeclaration(String declaration, String message) throws IOException {
        Compilation compiled = Compilation.of(
                root,
                Map.of(
                        "Outer",
                        "class Outer { private static class Secret {}\n" + declaration + "\n}",
                        "OuterTakenOptics",
                        "class OuterTakenOptics {}"));

        assertThat(compiled.diagnostics()).anyMatch(found -> found.getKind() == Diagnostic.Kind.ERROR);
        assertThat(compiled.messages())
                .anySatisfy(found ->
                        assertThat(found).startsWith("Outer.java:2 @Optics").contains(message));
    }

    @Test
    void aTypeThatNeverAppearsIsNamed() throws IOException {
        assertThat(Compilation.of(root, Map.of("Early", "@Optics record Early(List<Later> later) {}"))
                        .messages())
                .contains("Early.java:1 @Optics cannot resolve the type Later.");
    }

    @Test
    void itWaitsForATypeThatAnotherProcessorGenerates() throws IOException {
        Processor other = new Beside() {
            private boolean done;

            @Override
            public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
                if (!done) {
                    done = true;
                    try (Writer out = processingEnv
                            .getFiler()
                            .createSourceFile("app.Later")
                            .openWriter()) {
                        out.write("package app; public record Later() {}");
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                }
                return false;
            }
        };

        Compilation compiled = Compilation.of(
                root, Map.of("Early", "@Optics record Early(List<Later> later) {}"), other, new OpticsProcessor());

        assertThat(compiled.messages()).isEmpty();
        assertThat(compiled.generated("EarlyOptics")).contains("Lens<Early, List<Later>> later()");
    }

    @Test
    void itDeclaresItselfIsolatingAndGivesEachFileOneOriginatingElement() throws IOException {
        List<String> created = new ArrayList<>();
        Processor watched = new Beside() {
            private final OpticsProcessor processor = new OpticsProcessor();

            @Override
            public synchronized void init(ProcessingEnvironment real) {
                super.init(real);
                Filer filer = proxy(Filer.class, (self, method, arguments) -> {
                    created.add(arguments[0] + " from " + Arrays.toString((Element[]) arguments[1]));
                    return method.invoke(real.getFiler(), arguments);
                });
                processor.init(proxy(
                        ProcessingEnvironment.class,
                        (self, method, arguments) ->
                                method.getName().equals("getFiler") ? filer : method.invoke(real, arguments)));
            }

            @Override
            public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
                assertThat(processor.process(annotations, round)).isTrue();
                return false;
            }
        };

        Compilation compiled = Compilation.of(
                root,
                Map.of(
                        "Pet",
                        "@Optics sealed interface Pet permits Cat {}",
                        "Cat",
                        "@Optics record Cat(int lives) implements Pet {}"),
                watched);

        assertThat(compiled.generated("PetOptics")).contains("Prism<Pet, Cat> cat()");
        assertThat(created).containsExactlyInAnyOrder("app.PetOptics from [app.Pet]", "app.CatOptics from [app.Cat]");
        try (InputStream declared =
                OpticsProcessor.class.getResourceAsStream("/META-INF/gradle/incremental.annotation.processors")) {
            assertThat(declared).hasContent(OpticsProcessor.class.getName() + ",isolating");
        }
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private abstract static class Beside extends AbstractProcessor {

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return Set.of("dev.fpspring.optics.Optics");
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }
    }
}
