package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.format.internal.SourceText;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.List;

/**
 * The target for Jazzer. The system property {@code format} names the reader, or is {@code EXPRESSION}. Whatever the
 * bytes are, they must be refused with a line, or give an algebra that survives being written and read.
 */
public final class ReaderFuzzer {
    private static final String FORMAT = System.getProperty("format", "QUIVER");
    private static final int SMALL = 2000;

    private ReaderFuzzer() {}

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (FORMAT.equals("EXPRESSION")) {
            expression(SourceText.decode(input));
        } else {
            read(Format.valueOf(FORMAT), SourceText.decode(input));
        }
    }

    /** Holds the algebras, so that only a run on expressions builds them. */
    private static final class Algebras {
        static final Presentation BRIDGE = Declaration.parse(
                        "arrows: w: u -> u, x: u -> v, y: v -> u, z: v -> v\nrelations: w^2 = 2xy, 2z^2 = yx, xzy, ywx")
                .presentation();
        static final QuotientAlgebra QUOTIENT = QuotientAlgebra.of(BRIDGE);
        static final List<Algebra> OTHERS = List.of(
                PathAlgebra.of(Fields.gf(7), Quiver.free("x", "y", "xy", "α", "e1")),
                PathAlgebra.of(Fields.parse("Q(z, w)"), Quiver.free("x", "y")));
    }

    static void expression(String text) {
        Element free = evaluate(Algebras.BRIDGE.algebra(), text);
        Element reduced = evaluate(Algebras.QUOTIENT, text);
        if (free != null && reduced != null && isSmall(free)) {
            require(Algebras.QUOTIENT.image(free).equals(reduced), "reducing on the way changes the value");
        }
        Algebras.OTHERS.forEach(algebra -> evaluate(algebra, text));
    }

    private static Element evaluate(Algebra algebra, String text) {
        Element value;
        try {
            value = algebra.parse(text);
        } catch (InputException e) {
            require(e.column() >= 1 && e.column() <= text.length() + 1, "no column in: " + e.getMessage());
            return null;
        }
        require(!isSmall(value) || algebra.parse(value.toString()).equals(value), "the text does not read back");
        return value;
    }

    private static boolean isSmall(Element f) {
        return f.size() < SMALL && f.degree() < SMALL && f.toString().length() < SMALL;
    }

    static void read(Format format, String text) {
        Declaration declaration;
        try {
            declaration = format.parse(text);
            for (Problem problem : declaration.problems()) {
                require(problem.error().line() >= 1, "no line in: " + problem);
            }
        } catch (InputException e) {
            require(e.line() >= 1 && e.column() >= 1, "no place in: " + e.getMessage());
            return;
        }
        if (!declaration.problems().isEmpty() || declaration.toString().length() > SMALL) {
            return;
        }
        Declaration again = Declaration.parse(declaration.toString());
        require(meaning(again).equals(meaning(declaration)), "the .quiver text means something else");
        for (Format other : Format.values()) {
            try {
                require(!other.write(declaration).isEmpty(), "nothing was written");
            } catch (InputException cannotExpress) {
                require(other != Format.QUIVER, cannotExpress.getMessage());
            }
        }
    }

    static Object meaning(Declaration declaration) {
        return declaration.isPbw()
                ? List.of(declaration.pbwAlgebra(), declaration.pbwRelations())
                : declaration.presentation();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
