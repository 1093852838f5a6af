package dev.fletch.processor;

import dev.fletch.engine.internal.Names;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * The Java names of a quiver's vertices and arrows. Users' code depends on them, so these rules never change.
 *
 * <p>A constant keeps its name if Java allows it. A marker type is ASCII, and differs from the others in more than
 * case, since it names a file. A name that is taken gets underscores at its end.
 */
final class JavaNames {
    private static final int LONGEST_MARKER = 60;

    // Fixed lists, so that the output does not depend on the JDK. A marker named like a type of java.lang would make
    // that type ambiguous wherever the generated class is imported whole.
    private static final Set<String> RESERVED_TYPES = words("""
            Accumulator Arrow DoubleElement Element Mixed MixedAccumulator Path Specialised Vertex
            Appendable AutoCloseable Boolean Byte CharSequence Character Class ClassLoader ClassValue Cloneable
            Comparable Compiler Deprecated Double Enum Error Exception Float FunctionalInterface IO Integer Iterable
            Long Math Module ModuleLayer Number Object Override Package Process ProcessBuilder ProcessHandle Readable
            Record Runnable Runtime RuntimeException SafeVarargs ScopedValue Short StackWalker StrictMath String
            StringBuffer StringBuilder SuppressWarnings System Thread ThreadGroup ThreadLocal Throwable Void
            """);
    private static final Set<String> GENERATED_TYPES =
            words("accumulator arrow doubleelement element mixed mixedaccumulator path specialised vertex");
    // Methods that a generated class has, or must not have, and that could be called with whole numbers.
    private static final Set<String> RESERVED_METHODS = words("arrowAt equals fromCoordinates vertexAt wait yield");
    private static final List<String> GREEK = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                    + " mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega")
            .split(" ", -1));

    private final Map<String, String> constants = new HashMap<>();
    private final List<String> markers = new ArrayList<>();
    private final String kernel;

    JavaNames(Quiver quiver, String className) {
        List<Vertex> vertices = quiver.isFree() ? List.of() : quiver.vertices();
        List<String> symbols = new ArrayList<>();
        vertices.forEach(vertex -> symbols.add(vertex.symbol()));
        quiver.arrows().forEach(arrow -> symbols.add(arrow.name()));
        Set<String> taken = new HashSet<>(symbols);
        for (String symbol : symbols) {
            constants.put(symbol, isLegal(symbol) ? symbol : claim(legalised(symbol), taken));
        }
        kernel = claim("KERNEL", taken);
        Set<String> files = new HashSet<>(GENERATED_TYPES);
        for (Vertex vertex : vertices) {
            String marker = marker(vertex.symbol());
            while (RESERVED_TYPES.contains(marker)
                    || marker.equals(className)
                    || !files.add(marker.toLowerCase(Locale.ROOT))) {
                marker += "_";
            }
            markers.add(marker);
        }
    }

    String constant(Vertex vertex) {
        return Objects.requireNonNull(constants.get(vertex.symbol()));
    }

    String constant(Arrow arrow) {
        return Objects.requireNonNull(constants.get(arrow.name()));
    }

    /** Returns the name of the method that gives the members of a family by index. */
    static String familyMethod(String stem) {
        return claim(isLegal(stem) ? stem : legalised(stem), new HashSet<>(RESERVED_METHODS));
    }

    String marker(Vertex vertex) {
        return markers.get(vertex.index());
    }

    /** Returns the name of the private field that holds the kernel. */
    String kernel() {
        return kernel;
    }

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+", -1));
    }

    private static boolean isLegal(String name) {
        return SourceVersion.isIdentifier(name) && !SourceVersion.isKeyword(name, SourceVersion.RELEASE_17);
    }

    private static String claim(String wanted, Set<String> taken) {
        String name = wanted;
        while (!isLegal(name) || !taken.add(name)) {
            name += "_";
        }
        return name;
    }

    private static String legalised(String symbol) {
        StringBuilder out = new StringBuilder();
        Names.plain(symbol).codePoints().forEach(c -> {
            if (c == '\'') {
                out.append("Prime");
            } else if (c >= 0x2080 && c <= 0x2089) {
                out.append(c - 0x2080); // a subscript digit
            } else if (out.length() == 0 ? Character.isJavaIdentifierStart(c) : Character.isJavaIdentifierPart(c)) {
                out.appendCodePoint(c);
            } else {
                out.append('U').append(Integer.toHexString(c));
            }
        });
        return out.toString();
    }

    private static String marker(String symbol) {
        StringBuilder out = new StringBuilder();
        Normalizer.normalize(legalised(symbol), Normalizer.Form.NFD)
                .codePoints()
                .forEach(c -> {
                    int greek = Character.toLowerCase(c) - 0x3b1;
                    if (c == '$') {
                        out.append("Dollar");
                    } else if (c < 0x80) {
                        out.append((char) c);
                    } else if (greek >= 0 && greek < GREEK.size()) {
                        out.append(GREEK.get(greek));
                    } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                        out.append('U').append(Integer.toHexString(c));
                    }
                });
        if (out.charAt(0) == '_') {
            out.insert(0, 'V');
        }
        out.setCharAt(0, Character.toUpperCase(out.charAt(0)));
        return out.substring(0, Math.min(out.length(), LONGEST_MARKER));
    }
}
