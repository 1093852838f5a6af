package dev.fletch.processor.javac;

import com.palantir.javapoet.TypeSpec;
import dev.fletch.processor.source.JavaSources;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.Workspace;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The options and files of a run of javac. */
public final class JavacWorkspace implements Workspace {
    private final Map<String, String> options;
    private final Filer filer;
    private final Elements elements;
    private final Map<String, FileObject> sources = new HashMap<>();
    private final List<URI> standIns = new ArrayList<>();

    public JavacWorkspace(ProcessingEnvironment environment) {
        options = environment.getOptions();
        filer = environment.getFiler();
        elements = environment.getElementUtils();
    }

    @Override
    public Map<String, String> options() {
        return options;
    }

    @Override
    public byte @Nullable [] readResource(String name) {
        byte[] copied = read(StandardLocation.CLASS_OUTPUT, name);
        return copied != null ? copied : read(StandardLocation.CLASS_PATH, name);
    }

    private byte @Nullable [] read(StandardLocation location, String name) {
        try (InputStream in = filer.getResource(location, "", name).openInputStream()) {
            return in.readAllBytes();
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException absent) {
            return null;
        }
    }

    @Override
    public boolean sees(SourceType origin, String className) {
        ModuleElement module = elements.getModuleOf(((JavacType) origin).type);
        return (module == null ? elements.getTypeElement(className) : elements.getTypeElement(module, className))
                != null;
    }

    @Override
    public void writeSource(SourceType origin, String className, String source) throws IOException {
        String name = qualified(origin, className);
        // Kotlin reads Java source as UTF-8, and does not see a name that is written with escapes.
        String text = options.containsKey("kapt.kotlin.generated") ? source : ascii(source);
        FileObject file = filer.createSourceFile(name, ((JavacType) origin).type);
        sources.put(name, file);
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private static String qualified(SourceType origin, String className) {
        return origin.packageName().isEmpty() ? className : origin.packageName() + "." + className;
    }

    /** Writes a class for the rest of this compilation alone, unless the real one has been written. */
    public void writeStandIn(SourceType origin, TypeSpec standIn) {
        String name = qualified(origin, Objects.requireNonNull(standIn.name()));
        if (!sources.containsKey(name)) {
            try {
                JavaSources.write(standIn, origin, this);
                standIns.add(Objects.requireNonNull(sources.get(name)).toUri());
            } catch (IOException e) {
                // The compilation fails anyway, and now only with more messages.
                sources.remove(name);
            }
        }
    }

    /** Deletes the stand-ins, which the compiler has read by the last round, so that no later build finds them. */
    public void deleteStandIns() {
        for (URI file : standIns) {
            boolean unused = "file".equals(file.getScheme()) && new File(file).delete();
        }
    }

    @Override
    public void writeResource(SourceType origin, String name, byte[] bytes) throws IOException {
        write(
                filer.createResource(
                        StandardLocation.CLASS_OUTPUT, origin.packageName(), name, ((JavacType) origin).type),
                bytes);
    }

    private static void write(FileObject file, byte[] bytes) throws IOException {
        try (OutputStream out = file.openOutputStream()) {
            out.write(bytes);
        }
    }

    // With escapes, the bytes do not depend on the compiler's encoding.
    private static String ascii(String source) {
        StringBuilder out = new StringBuilder(source.length());
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c < 0x80) {
                out.append(c);
            } else {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            }
        }
        return out.toString();
    }
}
