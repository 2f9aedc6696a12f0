package dev.fpspring.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContextInferenceTest {

    private static final String PROGRAM = """
            import dev.fpspring.effect.*;
            import java.time.Duration;
            import java.util.List;

            class Program {
                interface HasUsers { String user(); }
                interface HasMail { String mail(); }
                interface HasAudit { String audit(); }
                interface All extends HasUsers, HasMail, HasAudit {}
                interface NoUsers extends HasMail, HasAudit {}
                interface NoMail extends HasUsers, HasAudit {}
                interface NoAudit extends HasUsers, HasMail {}

                Effect<HasUsers, String> user(long id) { return Effect.using(c -> c.user()); }
                Effect<HasMail, String> mail(String user) { return Effect.using(c -> c.mail()); }
                Effect<HasAudit, String> audit(String what) { return Effect.using(c -> c.audit()); }

                Effect<CONTEXT, String> chain() { return CHAIN; }
            }
            """;

    @TempDir
    private Path classes;

    private List<String> errors(String context, String chain) {
        JavaFileObject source =
                new SimpleJavaFileObject(URI.create("string:///Program.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return PROGRAM.replace("CHAIN", chain).replace("CONTEXT", context);
                    }
                };
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        String core =
                Effect.class.getProtectionDomain().getCodeSource().getLocation().getPath();
        List<String> options = List.of("-proc:none", "-d", classes.toString(), "-cp", core);
        ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, options, null, List.of(source))
                .call();
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "user(1).flatMap(this::mail).flatMap(this::audit)",
                "user(1).flatMap(u -> mail(u)).tap(m -> audit(m)).map(String::strip).logEntryExit(\"x\")",
                "user(1).then(mail(\"\")).timeout(Duration.ZERO).recoverWith(Exception.class, e -> audit(\"\"))",
                "user(1).orElse(mail(\"\")).ensuring(audit(\"\")).retry(Schedule.constant(Duration.ZERO))",
                "Effect.zipPar(user(1), mail(\"\"), audit(\"\"), (a, b, c) -> a + b + c).tapSLog(\"x\")",
                "Effect.race(user(1), mail(\"\")).flatMap(this::audit)",
                "Effect.traverse(List.of(1L), this::user).flatMap(all -> mail(all.get(0))).tap(this::audit)",
                "Effect.raceSuccess(user(1), mail(\"\")).fold(e -> \"\", a -> a).flatMap(this::audit)",
                "Effect.when(true, user(1)).then(Effect.forEach(List.of(\"\"), this::mail)).then(audit(\"\"))",
                "user(1).tap(this::mail).recoverWith(List.of(java.io.IOException.class, IllegalStateException.class), e -> audit(e.getMessage()))",
                "Effect.saga(HasUsers.class, saga -> saga.step(user(1), u -> user(2))).flatMap(this::mail).tap(this::audit)",
                "Effect.bracket(user(1), this::mail, (u, outcome) -> audit(u))",
                "Effect.using(HasUsers.class, c -> c.user()).flatMap(u -> u.isEmpty() ? Effect.succeed(u) : mail(u)).tap(this::audit)",
                "Effect.gen(CONTEXT.class, steps -> steps.bind(audit(steps.bind(mail(steps.bind(user(1)))))))"
            })
    void aChainCompilesWithoutWitnessesExactlyIfTheContextHasAllThatItNeeds(String chain) {
        assertThat(errors("All", chain)).isEmpty();
        assertThat(errors("NoUsers", chain)).singleElement().asString().contains("HasUsers");
        assertThat(errors("NoMail", chain)).singleElement().asString().contains("HasMail");
        assertThat(errors("NoAudit", chain)).singleElement().asString().contains("HasAudit");
    }
}
