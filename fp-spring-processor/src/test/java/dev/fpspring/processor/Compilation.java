package dev.fpspring.processor;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A run of the real compiler with the processor, under {@code -Xlint:all -Werror}. */
record Compilation(Path root, List<Diagnostic<? extends JavaFileObject>> diagnostics) {

    private static final String HEADER =
            "package app; import dev.fpspring.optics.*; import java.util.*; import org.jspecify.annotations.*;\n";

    /** Each source is the file {@code app/<key>.java}. Without {@code processors}, the compiler finds ours as a service. */
    static Compilation of(Path root, Map<String, String> sources, Processor... processors) throws IOException {
        Path directory = Files.createDirectories(root.resolve("src/app"));
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, String> source : sources.entrySet()) {
            files.add(Files.writeString(directory.resolve(source.getKey() + ".java"), HEADER + source.getValue()));
        }
        String classPath = System.getProperty("java.class.path");
        String out = Files.createDirectories(root.resolve("out")).toString();
        List<String> options =
                List.of("-Xlint:all", "-Werror", "-cp", classPath, "-processorpath", classPath, "-d", out, "-s", out);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager manager =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            JavaCompiler.CompilationTask task = compiler.getTask(
                    null, manager, diagnostics, options, null, manager.getJavaFileObjectsFromPaths(files));
            if (processors.length > 0) {
                task.setProcessors(List.of(processors));
            }
            task.call();
        }
        return new Compilation(root, diagnostics.getDiagnostics());
    }

    /** Each as {@code File.java:line message}, where the first line of a source is 1. */
    List<String> messages() {
        return diagnostics.stream()
                .map(found -> (found.getSource() == null
                                ? ""
                                : Path.of(found.getSource().toUri()).getFileName() + ":" + (found.getLineNumber() - 1)
                                        + " ")
                        + found.getMessage(Locale.ROOT))
                .toList();
    }

    String generated(String name) throws IOException {
        return Files.readString(root.resolve("out/app/" + name + ".java"));
    }

    /** Calls a static method of the compiled class {@code app.Use}. */
    Object call(String method) throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {root.resolve("out").toUri().toURL()}, getClass().getClassLoader())) {
            return loader.loadClass("app.Use").getMethod(method).invoke(null);
        }
    }
}
