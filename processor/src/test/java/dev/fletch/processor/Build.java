package dev.fletch.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.assertj.core.api.Assertions;

/** A small application in a folder, compiled with the processor and every lint warning. */
final class Build {
    static final String HEAD = """
            package app;
            import static org.assertj.core.api.Assertions.*;
            import dev.fletch.dsl.*;
            import dev.fletch.dsl.runtime.Complex;
            import dev.fletch.engine.*;
            import dev.fletch.engine.field.*;
            import java.util.*;
            """;

    final Path folder;
    final Path classes;
    final List<String> options = new ArrayList<>();
    final List<Path> libraries = new ArrayList<>();
    final List<Processor> processors = new ArrayList<>(List.of(new FletchProcessor()));
    private final List<Path> sources = new ArrayList<>();
    private List<Diagnostic<? extends JavaFileObject>> diagnostics = List.of();

    /** An error, with the source text that its caret points at. */
    record Mistake(String message, String pointsAt) {}

    Build(Path folder) {
        this.folder = folder;
        classes = folder.resolve("classes");
    }

    /** Returns the jar or the folder that holds a class. */
    static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (java.net.URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns a jar of the artifact that holds a class, under a name that gives its module's. */
    static Path jar(Class<?> type, Path jar) throws IOException {
        if (Files.isRegularFile(home(type))) {
            return Files.copy(home(type), jar);
        }
        int status = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "c0f",
                        jar.toString(),
                        "-C",
                        home(type).toString(),
                        ".");
        assertThat(status).isZero();
        return jar;
    }

    Path write(String name, String text) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Build source(String name, String text) {
        sources.add(write("src/" + name, text));
        return this;
    }

    Build declare(String declarations) {
        return source("app/Declarations.java", HEAD + declarations);
    }

    /** Adds the class Main, whose statements see all members of one generated class. */
    Build program(String imported, String statements) {
        return source(
                "app/Main.java",
                HEAD + "import static app." + imported + ".*;\npublic class Main {\n"
                        + "public static void main(String[] arguments) throws Exception {\n" + statements + "}}\n");
    }

    boolean compile() {
        JavaCompiler javac = javax.tools.ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            Files.createDirectories(classes);
            String path = String.join(
                    File.pathSeparator,
                    home(dev.fletch.dsl.Verify.class).toString(),
                    home(dev.fletch.engine.Limits.class).toString(),
                    home(Assertions.class).toString(),
                    folder.resolve("resources").toString());
            for (Path library : libraries) {
                path += File.pathSeparator + library;
            }
            List<String> all =
                    new ArrayList<>(List.of("-Xlint:all,-path,-auxiliaryclass", "-d", classes.toString(), "-cp", path));
            all.addAll(options);
            JavaCompiler.CompilationTask task =
                    javac.getTask(null, files, collector, all, null, files.getJavaFileObjectsFromPaths(sources));
            task.setProcessors(processors);
            boolean compiled = task.call();
            diagnostics = collector.getDiagnostics();
            return compiled;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compiles, and expects neither an error nor a warning. */
    Build compileClean() {
        compile();
        assertThat(diagnostics).allMatch(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.NOTE);
        return this;
    }

    List<String> notes() {
        return diagnostics.stream().map(note -> note.getMessage(Locale.ROOT)).toList();
    }

    /** Compiles, and expects that to fail. */
    List<Mistake> mistakes() throws IOException {
        assertThat(compile()).as("it compiled").isFalse();
        List<Mistake> mistakes = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> error : diagnostics) {
            if (error.getKind() == Diagnostic.Kind.ERROR) {
                String text = Files.readString(Path.of(error.getSource().toUri()));
                mistakes.add(
                        new Mistake(error.getMessage(Locale.ROOT), text.substring((int) error.getStartPosition(), (int)
                                error.getEndPosition())));
            }
        }
        return mistakes;
    }

    String generated(String className) throws IOException {
        return Files.readString(classes.resolve("app/" + className + ".java"), StandardCharsets.US_ASCII);
    }

    URLClassLoader loader() throws IOException {
        List<URL> path = new ArrayList<>(List.of(
                classes.toUri().toURL(), folder.resolve("resources").toUri().toURL()));
        for (Path library : libraries) {
            path.add(library.toUri().toURL());
        }
        return new URLClassLoader(path.toArray(URL[]::new), Build.class.getClassLoader());
    }

    /** Runs Main in a class loader of its own, and throws what it throws. */
    void run() throws Throwable {
        try (URLClassLoader loader = loader()) {
            loader.loadClass("app.Main").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
