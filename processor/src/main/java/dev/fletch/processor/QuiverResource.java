package dev.fletch.processor;

import dev.fletch.dsl.runtime.internal.Checksums;
import dev.fletch.engine.InputException;
import dev.fletch.engine.format.Declaration;
import dev.fletch.processor.source.Workspace;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file that holds a declaration. It is looked for only among resources, never beside the sources, so that it is on
 * the class path at run time, where the generated class can tell that it has changed.
 */
final class QuiverResource {
    /** The option that lists folders of resources, for builds that do not show them to the compiler. */
    static final String OPTION = "fletch.resources";

    private final String resource;
    private final byte[] bytes;

    private QuiverResource(String resource, byte[] bytes) {
        this.resource = resource;
        this.bytes = bytes;
    }

    /** Finds a file in a package or at the root; throws {@link InputException} if it is in neither. */
    static QuiverResource find(String name, String packageName, Workspace workspace) {
        String bare = name.startsWith("/") ? name.substring(1) : name;
        for (String segment : bare.split("/", -1)) {
            if (segment.isEmpty() || segment.equals(".") || segment.equals("..") || segment.contains("\\")) {
                throw new InputException("Expected the name of a resource, such as algebras/bridge.quiver,"
                        + " with no empty part, no . or .. and no backslash");
            }
        }
        List<String> candidates = name.startsWith("/") || packageName.isEmpty()
                ? List.of(bare)
                : List.of(packageName.replace('.', '/') + "/" + bare, bare);
        for (String resource : candidates) {
            byte[] bytes = read(resource, workspace);
            if (bytes != null) {
                return new QuiverResource(resource, bytes);
            }
        }
        throw new InputException("There is no resource " + String.join(" or ", candidates)
                + ". Put it under src/main/resources; outside Maven, also put that folder on the class path or pass -A"
                + OPTION + "=FOLDER");
    }

    private static byte @Nullable [] read(String resource, Workspace workspace) {
        String folders = workspace.options().get(OPTION);
        for (String folder : folders == null ? new String[0] : folders.split(Pattern.quote(File.pathSeparator), -1)) {
            try {
                Path file = Path.of(folder, resource);
                if (Files.isRegularFile(file)) {
                    return Files.readAllBytes(file);
                }
            } catch (IOException | InvalidPathException e) {
                throw new InputException("Cannot read " + resource + " in " + folder + ": " + e.getMessage());
            }
        }
        return workspace.readResource(resource);
    }

    /** Returns the name on the class path, without a leading slash. */
    String resource() {
        return resource;
    }

    long checksum() {
        return Checksums.of(bytes);
    }

    Declaration declaration() {
        try {
            return Declaration.read(new ByteArrayInputStream(bytes), resource);
        } catch (IOException e) {
            throw new InputException("Cannot read it: " + e.getMessage());
        }
    }
}
