package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.QuiverReader;
import dev.fletch.engine.format.internal.SourceText;
import dev.fletch.engine.format.internal.read.F4ncgbReader;
import dev.fletch.engine.format.internal.read.SymbolicDataReader;
import dev.fletch.engine.format.internal.read.gap.GapReader;
import dev.fletch.engine.format.internal.read.macaulay2.Macaulay2Reader;
import dev.fletch.engine.format.internal.read.singular.SingularReader;
import dev.fletch.engine.format.internal.write.JavaWriter;
import dev.fletch.engine.format.internal.write.LatexWriter;
import dev.fletch.engine.format.internal.write.Macaulay2Writer;
import dev.fletch.engine.format.internal.write.QpaWriter;
import dev.fletch.engine.format.internal.write.SingularWriter;
import dev.fletch.engine.internal.Spaces;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A notation for a {@link Declaration}. Another system's script is followed within a limit, and keeps its order. */
public enum Format {
    /** Fletch's own; read and written. */
    QUIVER("quiver"),
    /** A script or a transcript of GAP: QPA is read and written, and groups, monoids and KBMAG are read. */
    QPA("g", "gap", "gi", "tst", "rws", "kbmag"),
    /** A script for Singular's Letterplace or Plural; read and written. */
    SINGULAR("sing", "singular"),
    /** The input of f4ncgb; only read. */
    F4NCGB("ms"),
    /** A free algebra or a G-algebra from SymbolicData; only read. */
    SYMBOLIC_DATA("xml"),
    /** A script for Macaulay2's AssociativeAlgebras; read and written. */
    MACAULAY2("m2"),
    /** A fragment of LaTeX that needs amsmath and amssymb; only written. */
    LATEX("tex"),
    /** A Java interface with a {@code @QuiverAlgebra} annotation; only written. */
    JAVA("java");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> extensions;

    Format(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** Returns the format that the extension of a file's name stands for, if any. */
    public static Optional<Format> ofFile(String fileName) {
        int dot = fileName.lastIndexOf('.');
        String extension = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (format.extensions.contains(extension)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Returns the format by the file's name, or else by the first line that only one format has. */
    static Format of(String fileName, String saved) {
        Optional<Format> named = ofFile(fileName);
        if (named.isPresent()) {
            return named.get();
        }
        String text = SourceText.withLineFeeds(saved);
        boolean first = true;
        for (int from = 0; from < text.length(); from = SourceText.lineEnd(text, from) + 1) {
            String line = Spaces.strip(text.substring(from, SourceText.lineEnd(text, from)));
            if (line.isEmpty() || line.startsWith("#") || line.startsWith("//") || line.startsWith("--")) {
                continue;
            }
            if (first && line.startsWith("<")) {
                return SYMBOLIC_DATA;
            }
            if (line.contains("AssociativeAlgebras") || line.contains("<|")) {
                return MACAULAY2;
            }
            if (line.contains(":=") || line.startsWith("gap>")) {
                return QPA;
            }
            if (line.contains("LIB \"") || line.startsWith("ring ") || line.startsWith("> ring ")) {
                return SINGULAR;
            }
            if (first && line.contains(":")) {
                return QUIVER;
            }
            if (!first && F4ncgbReader.isCharacteristic(line)) {
                return F4NCGB;
            }
            first = false;
        }
        return QUIVER;
    }

    /**
     * Reads text in this format. A script is followed for a number of steps that is linear in its length.
     *
     * @throws InputException with the line, for what is not understood; or if this format is only written
     */
    public Declaration parse(String text) {
        SourceText.requireSize(text.length());
        return new Declaration(entries(SourceText.withLineFeeds(text), null));
    }

    /**
     * Reads a script, and takes the algebra or the ideal that one of its variables holds at the end, in place of the
     * last one. For a G-algebra of SymbolicData the names are {@code left} and {@code two-sided}.
     *
     * @throws InputException as {@link #parse(String)} does, or if nothing has this name
     */
    public Declaration parse(String text, String name) {
        SourceText.requireSize(text.length());
        if (this == QUIVER || this == F4NCGB) {
            throw new InputException(
                    "A ." + extensions.get(0) + " file has one algebra, so there is none to take by name");
        }
        return new Declaration(entries(SourceText.withLineFeeds(text), name));
    }

    // Not a switch, whose helper class would be one more to load at every start.
    private DeclarationEntries entries(String text, @Nullable String name) {
        if (this == QUIVER) {
            return QuiverReader.read(text);
        } else if (this == QPA) {
            return GapReader.read(text, name);
        } else if (this == SINGULAR) {
            return SingularReader.read(text, name);
        } else if (this == MACAULAY2) {
            return Macaulay2Reader.read(text, name);
        } else if (this == F4NCGB) {
            return F4ncgbReader.read(text);
        } else if (this == SYMBOLIC_DATA) {
            return SymbolicDataReader.read(text, name);
        }
        throw new InputException("Fletch writes ." + extensions.get(0)
                + " files, but does not read them; it reads .quiver, .g, .sing, .m2, .ms and .xml");
    }

    /**
     * Writes a declaration in this format. Names that the other system would not take are replaced, and listed in a
     * comment. Only {@link #QUIVER} keeps the lists of elements.
     *
     * @throws InputException if the declaration has a mistake, the format cannot express it, or is only read
     */
    public String write(Declaration declaration) {
        return write(declaration, "Declared");
    }

    /** Writes as {@link #write(Declaration)} does, and in Java names the interface after {@code name}. */
    public String write(Declaration declaration, String name) {
        if (!declaration.problems().isEmpty()) {
            throw declaration.problems().get(0).error();
        }
        return switch (this) {
            case QUIVER -> declaration.toString();
            case QPA -> QpaWriter.write(declaration);
            case SINGULAR -> SingularWriter.write(declaration);
            case MACAULAY2 -> Macaulay2Writer.write(declaration);
            case LATEX -> LatexWriter.write(declaration);
            case JAVA -> JavaWriter.write(declaration, name);
            case F4NCGB, SYMBOLIC_DATA ->
                throw new InputException("Fletch reads ." + extensions.get(0) + " files, but does not write them");
        };
    }
}
