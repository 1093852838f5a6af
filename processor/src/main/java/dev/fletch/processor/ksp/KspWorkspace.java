package dev.fletch.processor.ksp;

import com.google.devtools.ksp.processing.CodeGenerator;
import com.google.devtools.ksp.processing.Dependencies;
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment;
import com.google.devtools.ksp.symbol.KSFile;
import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.engine.InputException;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.Workspace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options and files of a run of KSP. */
final class KspWorkspace implements Workspace {
    private final Map<String, String> options;
    private final CodeGenerator files;
    private Predicate<String> classes = name -> false;
    private final Set<Path> resourceFolders = new LinkedHashSet<>();

    KspWorkspace(SymbolProcessorEnvironment environment) {
        options = environment.getOptions();
        files = environment.getCodeGenerator();
    }

    /** Takes the test for a class that holds in this round. */
    void startRound(Predicate<String> exists) {
        classes = exists;
    }

    /** KSP shows no resources, so for a source under {@code src/main/kotlin} this adds {@code src/main/resources}. */
    void addResourcesBeside(@Nullable KSFile source) {
        for (Path at = source == null ? null : Path.of(source.getFilePath()); at != null; at = at.getParent()) {
            if ((at.endsWith("kotlin") || at.endsWith("java")) && Files.isDirectory(at.resolveSibling("resources"))) {
                resourceFolders.add(at.resolveSibling("resources"));
            }
        }
    }

    @Override
    public Map<String, String> options() {
        return options;
    }

    @Override
    public byte @Nullable [] readResource(String name) {
        for (Path folder : resourceFolders) {
            try {
                if (Files.isRegularFile(folder.resolve(name))) {
                    return Files.readAllBytes(folder.resolve(name));
                }
            } catch (IOException | InvalidPathException e) {
                throw new InputException("Cannot read " + name + " in " + folder + ": " + e.getMessage());
            }
        }
        return null;
    }

    @Override
    public boolean sees(SourceType origin, String className) {
        return classes.test(className);
    }

    @Override
    public void writeSource(SourceType origin, String className, String source) throws IOException {
        write(origin, className, "java", source.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void writeResource(SourceType origin, String name, byte[] bytes) throws IOException {
        int dot = name.lastIndexOf('.');
        write(origin, dot < 0 ? name : name.substring(0, dot), dot < 0 ? "" : name.substring(dot + 1), bytes);
    }

    private void write(SourceType origin, String name, String extension, byte[] bytes) throws IOException {
        KSFile source = ((KspType) origin).declaration.getContainingFile();
        // An algebra depends on its own annotation alone. Maps and formulas read those of other files.
        boolean aggregating = !origin.attributes(QuiverAlgebra.class).isPresent();
        Dependencies dependencies = source == null ? new Dependencies(true) : new Dependencies(aggregating, source);
        try (OutputStream out = files.createNewFile(dependencies, origin.packageName(), name, extension)) {
            out.write(bytes);
        }
    }
}
