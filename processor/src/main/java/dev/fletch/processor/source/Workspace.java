package dev.fletch.processor.source;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options and files of one compilation. Each file that is written has one origin, for incremental builds. */
public interface Workspace {
    /** Returns the options that were passed to processors. */
    Map<String, String> options();

    /** Returns a resource from the compiler's output or class path, by a name with no leading slash; or null. */
    byte @Nullable [] readResource(String name);

    /** Returns whether code beside {@code origin} can use a class, given by its qualified name. */
    boolean sees(SourceType origin, String className);

    /** Writes the Java source of a class in the package of {@code origin}. */
    void writeSource(SourceType origin, String className, String source) throws IOException;

    /** Writes a resource in the package of {@code origin}. */
    void writeResource(SourceType origin, String name, byte[] bytes) throws IOException;
}
