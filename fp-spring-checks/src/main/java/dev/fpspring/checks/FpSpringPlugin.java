package dev.fpspring.checks;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Reports effects that are built and never run. It starts by itself; {@code -Xplugin:"FpSpring error"} makes them errors. */
public final class FpSpringPlugin implements Plugin {
    /** For the service loader. */
    public FpSpringPlugin() {}

    @Override
    public String getName() {
        return "FpSpring";
    }

    @Override
    public boolean autoStart() {
        return true;
    }

    @Override
    public void init(JavacTask task, String... arguments) {
        Diagnostic.Kind kind = kindOf(String.join(" ", arguments));
        task.addTaskListener(new TaskListener() {
            @Override
            public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
                    check(task, event.getTypeElement(), kind);
                }
            }
        });
    }

    private static void check(JavacTask task, TypeElement type, Diagnostic.Kind kind) {
        try {
            Trees trees = Trees.instance(task);
            TreePath path = trees.getPath(type);
            if (path != null) {
                new DroppedEffects(
                                new Expressions(trees, task.getTypes(), task.getElements()),
                                (tree, message) -> trees.printMessage(kind, message, tree, path.getCompilationUnit()))
                        .scan(path, null);
            }
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError ownFault) {
            // A check that nobody asked for must not break a build.
        }
    }

    private static Diagnostic.Kind kindOf(String option) {
        return switch (option) {
            case "error" -> Diagnostic.Kind.ERROR;
            case "warning" -> Diagnostic.Kind.WARNING;
            case "" -> warningsAreHarmless() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.NOTE;
            default ->
                throw new IllegalArgumentException(
                        "The FpSpring plugin takes 'error' or 'warning', not '" + option + "'");
        };
    }

    /** A plugin is not told of {@code -Werror}. Only when javac is the program itself does its command line show all options. */
    private static boolean warningsAreHarmless() {
        String command = System.getProperty("sun.java.command", "");
        return command.matches("(?s)(jdk\\.compiler/)?com\\.sun\\.tools\\.javac\\.Main .*")
                && !command.contains("-Werror")
                && !command.contains("@")
                && System.getenv("JDK_JAVAC_OPTIONS") == null;
    }
}
