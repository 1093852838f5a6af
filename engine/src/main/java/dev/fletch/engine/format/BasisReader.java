package dev.fletch.engine.format;

import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Divisions;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import dev.fletch.engine.groebner.internal.TrustedBases;
import dev.fletch.engine.groebner.internal.regular.AutomaticStructure;
import dev.fletch.engine.module.RelationBasis;
import dev.fletch.engine.module.internal.pbw.PbwRelationBasis;
import dev.fletch.engine.pbw.MonomialOrder;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.pbw.internal.PbwAccess;
import dev.fletch.engine.pbw.internal.ResolvedPart;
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

    RelationBasis read(int version) throws IOException {
        Field field = Fields.parse(text());
        String order = text();
        Quiver quiver = quiver();
        Algebra algebra = version == BasisEnvelope.G_ALGEBRA
                ? pbwAlgebra(PathAlgebra.of(field, quiver), MonomialOrder.parse(order))
                : PathAlgebra.of(field, quiver, PathOrder.parse(order));
        List<Element> relations = elements(algebra);
        boolean certified = number() == 1;
        String reason = text();
        Stop stop = reason.isEmpty() ? null : Stop.valueOf(reason);
        int degree = stop == null ? 0 : in.readInt();
        List<Element> elements = elements(algebra);
        for (Element element : elements) {
            require(!element.isZero() && element.tipCoefficient().isOne() && element.isUniform());
        }
        List<Scalar> assumed = scalars(algebra);
        int[] automata = version == BasisEnvelope.REGULAR ? numbers() : null;
        require(in.available() == Integer.BYTES);
        if (automata != null) {
            return RelationBasis.of(TrustedBases.regular(
                    Presentation.of((PathAlgebra) algebra, relations),
                    AutomaticStructure.fromNumbers(quiver, automata)));
        }
        // Whatever is computed from this basis rests on its assumptions too.
        Divisions.assume(assumed);
        if (algebra instanceof PbwAlgebra pbw) {
            ResolvedPart part = new ResolvedPart(
                    elements.stream().map(PbwAccess.get()::terms).toList(), degree);
            return PbwRelationBasis.trusted(pbw, relations, part, stop, certified, assumed);
        }
        CompletionOutcome outcome = stop == null
                ? CompletionOutcome.complete(elements, certified)
                : new CompletionOutcome(elements, stop, degree, certified);
        return RelationBasis.of(
                TrustedBases.trusted(Presentation.of((PathAlgebra) algebra, relations), outcome.assuming(assumed)));
    }

    private PbwAlgebra pbwAlgebra(PathAlgebra free, MonomialOrder order) throws IOException {
        require(free.quiver().isFree());
        List<Element> rules = new ArrayList<>();
        PbwAlgebra commutative = PbwAccess.get().trusted(free, order, List.of(), List.of(), List.of());
        for (int left = count(); left > 0; left--) {
            Element word = free.element(free.quiver().path(number(), number()));
            rules.add(word.minus(free.image(element(commutative))));
        }
        return PbwAccess.get().trusted(free, order, rules, List.of(), scalars(free));
    }

    private List<Scalar> scalars(Algebra algebra) throws IOException {
        List<Scalar> factors = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            factors.add(scalar(algebra));
        }
        return List.copyOf(factors);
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

    private List<Element> elements(Algebra algebra) throws IOException {
        List<Element> elements = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            elements.add(element(algebra));
        }
        return elements;
    }

    private Element element(Algebra algebra) throws IOException {
        Path[] support = new Path[count()];
        Scalar[] coefficients = new Scalar[support.length];
        for (int term = 0; term < support.length; term++) {
            support[term] = path(algebra.quiver());
            coefficients[term] = scalar(algebra);
            require(term == 0 || algebra.order().compare(support[term - 1], support[term]) > 0);
        }
        return TrustedElements.ofSorted(algebra, support, coefficients);
    }

    private Path path(Quiver quiver) throws IOException {
        int known = number();
        if (known > 0) {
            return paths.get(known - 1);
        }
        int[] word = numbers();
        Path path = word.length > 0
                ? quiver.path(word)
                : quiver.path(quiver.vertices().get(number()));
        paths.add(path);
        return path;
    }

    private int[] numbers() throws IOException {
        int[] numbers = new int[count()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number();
        }
        return numbers;
    }

    private Scalar scalar(Algebra algebra) throws IOException {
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
