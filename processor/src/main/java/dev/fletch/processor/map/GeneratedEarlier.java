package dev.fletch.processor.map;

import dev.fletch.dsl.runtime.internal.StoredAlgebra;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.quotient.QuotientAlgebra;
import dev.fletch.engine.quotient.TruncatedAlgebra;
import dev.fletch.processor.source.SourceType;
import dev.fletch.processor.source.Workspace;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Finds an algebra that Fletch 0.1.0 compiled. Its annotation was not kept, but its generated class holds its basis. */
public final class GeneratedEarlier {
    private static final String START = "version 1\nfield ";

    private GeneratedEarlier() {}

    /** Returns the algebra that was generated for a type, or null if none is on the class path. */
    public static @Nullable NamedAlgebra find(SourceType type, Workspace workspace) {
        String folder = type.packageName().isEmpty() ? "" : type.packageName().replace('.', '/') + "/";
        String name = folder + type.generatedName("Algebra");
        byte[] kernel = workspace.readResource(name + "$Specialised.class");
        String text = kernel == null ? null : constant(kernel);
        byte[] resource = kernel != null && text == null ? workspace.readResource(name + ".fletch") : null;
        if (resource != null) {
            text = new String(resource, StandardCharsets.UTF_8);
        }
        return text == null || !text.startsWith(START)
                ? null
                : NamedAlgebra.of(type, Declaration.builder().build(), algebra(new StoredAlgebra(text)));
    }

    // In a class file, a string stands after its length as DataInput expects it.
    private static @Nullable String constant(byte[] classFile) {
        int start = new String(classFile, StandardCharsets.ISO_8859_1).indexOf(START) - Short.BYTES;
        try {
            return start < 0
                    ? null
                    : new DataInputStream(new ByteArrayInputStream(classFile, start, classFile.length)).readUTF();
        } catch (IOException damaged) {
            return null;
        }
    }

    private static Algebra algebra(StoredAlgebra stored) {
        if (stored.isPbw()) {
            return stored.pbwAlgebra();
        }
        Completion basis = stored.basis();
        return basis instanceof PartialBasis partial
                ? TruncatedAlgebra.of(partial)
                : QuotientAlgebra.of(basis.orThrow());
    }
}
