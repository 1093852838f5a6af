package dev.fletch.engine.format;

import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.Elements;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Divisions;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.internal.Bases;
import dev.fletch.engine.groebner.internal.Outcome;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.io.DataInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link BasisWriter} writes. Anything else throws {@link IllegalArgumentException} or the like. */
final class BasisReader {
    // Below this, a count is believed without asking how much of the file is left.
    private static final int SMALL = 1 << 16;

    private final DataInputStream in;
    private final List<Path> paths = new ArrayList<>();
    private final List<Scalar> scalars = new ArrayList<>();

    BasisReader(DataInputStream in) {
        this.in = in;
    }

    Completion read() throws IOException {
        Field field = Fields.parse(text());
        PathOrder order = PathOrder.parse(text());
        PathAlgebra algebra = PathAlgebra.of(field, quiver(), order);
        Presentation presentation = Presentation.of(algebra, elements(algebra));
        boolean certified = number() == 1;
        String stop = text();
        int degree = stop.isEmpty() ? 0 : in.readInt();
        List<Element> elements = elements(algebra);
        for (Element element : elements) {
            require(!element.isZero() && element.tipCoefficient().isOne() && element.isUniform());
        }
        List<Scalar> assumed = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            assumed.add(scalar(algebra));
        }
        require(in.available() == Integer.BYTES);
        // Whatever is computed from this basis rests on its assumptions too.
        Divisions.assume(assumed);
        Outcome outcome = stop.isEmpty()
                ? Outcome.complete(elements, certified)
                : new Outcome(elements, Stop.valueOf(stop), degree, certified);
        return Bases.trusted(presentation, outcome.assuming(assumed));
    }

    private Quiver quiver() throws IOException {
        Quiver.Builder builder = Quiver.builder();
        List<String> vertices = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            String name = text();
            vertices.add(name);
            builder.vertex(name);
        }
        List<String> generators = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            String name = text();
            int source = number();
            int target = number();
            if (vertices.isEmpty()) {
                generators.add(name);
            } else {
                builder.arrow(name, vertices.get(source), vertices.get(target));
            }
        }
        return vertices.isEmpty() ? Quiver.free(generators) : builder.build();
    }

    private List<Element> elements(PathAlgebra algebra) throws IOException {
        List<Element> elements = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            Path[] support = new Path[count()];
            Scalar[] coefficients = new Scalar[support.length];
            for (int term = 0; term < support.length; term++) {
                support[term] = path(algebra.quiver());
                coefficients[term] = scalar(algebra);
                require(term == 0 || algebra.order().compare(support[term - 1], support[term]) > 0);
            }
            elements.add(Elements.ofSorted(algebra, support, coefficients));
        }
        return elements;
    }

    private Path path(Quiver quiver) throws IOException {
        int known = number();
        if (known > 0) {
            return paths.get(known - 1);
        }
        int[] word = new int[count()];
        for (int i = 0; i < word.length; i++) {
            word[i] = number();
        }
        Path path = word.length > 0
                ? quiver.path(word)
                : quiver.path(quiver.vertices().get(number()));
        paths.add(path);
        return path;
    }

    private Scalar scalar(PathAlgebra algebra) throws IOException {
        int known = number();
        if (known > 0) {
            return scalars.get(known - 1);
        }
        Scalar scalar = switch (number()) {
            case BasisWriter.RATIONAL -> Rational.of(new BigInteger(bytes()), new BigInteger(bytes()));
            case BasisWriter.RESIDUE -> algebra.field().of(in.readInt());
            case BasisWriter.EXPRESSION -> algebra.parse(text()).coefficient(0);
            default -> throw new IllegalArgumentException();
        };
        require(!scalar.isZero() && scalar.field().equals(algebra.field()));
        scalars.add(scalar);
        return scalar;
    }

    private String text() throws IOException {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    private byte[] bytes() throws IOException {
        byte[] bytes = new byte[count()];
        in.readFully(bytes);
        return bytes;
    }

    /** Reads a number of things that each take at least a byte. */
    private int count() throws IOException {
        int count = number();
        require(count < SMALL || count <= in.available());
        return count;
    }

    private int number() throws IOException {
        long value = 0;
        int piece = 0x80;
        for (int shift = 0; piece >= 0x80; shift += 7) {
            require(shift < Integer.SIZE);
            piece = in.readUnsignedByte();
            value |= (piece & 0x7FL) << shift;
        }
        return Math.toIntExact(value);
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException();
        }
    }
}
