package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Modulus;
import dev.fletch.engine.quiver.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Multiplies in a small algebra by reading from a list the sums that generated code has written out. Immutable. */
public final class ListedProducts {
    private final PathAlgebra algebra;
    private final SortedPaths paths;
    private final int spareBits;
    private final long denominator;
    private final @Nullable Modulus modulus;

    // The terms of each path's coefficient, greatest path first. A term is a constant in the high bits, and the number
    // of a path of each factor in the two low bytes.
    private final long[] terms;
    private final int[] ends;

    private ListedProducts(StructureConstants constants) {
        algebra = constants.basis().rules.algebra;
        paths = new SortedPaths(constants.basis(), algebra.order());
        spareBits = constants.spareBits();
        denominator = constants.denominator().longValue();
        int p = algebra.field().characteristic();
        modulus = p == 0 ? null : new Modulus(p);

        terms = new long[constants.size()];
        ends = new int[paths.descending.length];
        int count = 0;
        for (int place = 0; place < ends.length; place++) {
            for (StructureConstants.Term term : constants.coordinates().get(paths.indexOf(paths.descending[place]))) {
                terms[count++] = constants.integer(term).longValue() << 16 | (long) term.left() << 8 | term.right();
            }
            ends[place] = count;
        }
    }

    /** Returns the products of a table, or null if they are too many or might overflow. */
    public static @Nullable ListedProducts of(ActionTable table, Budget budget) {
        StructureConstants constants = StructureConstants.of(table, budget).orElse(null);
        boolean fit = constants != null && constants.spareBits() >= 0 && !constants.sumsOverflow();
        return constants != null && fit ? new ListedProducts(constants) : null;
    }

    /** Returns how many terms each product sums. */
    public int size() {
        return terms.length;
    }

    /** Returns the product, or null if a factor is not normal or machine integers might not suffice. */
    public @Nullable Element multiply(Element f, Element g) {
        BlockVector left = coordinates(f);
        BlockVector right = coordinates(g);
        long under = left == null || right == null ? 0 : left.productDenominator(right, denominator, spareBits);
        if (left == null || right == null || under == 0) {
            return null;
        }
        Path[] found = new Path[ends.length];
        Scalar[] coefficients = new Scalar[ends.length];
        int count = 0;
        for (int place = 0; place < ends.length; place++) {
            long sum = sum(place == 0 ? 0 : ends[place - 1], ends[place], left.numbers, right.numbers);
            long value = modulus == null ? sum : modulus.reduceSigned(sum);
            if (value != 0) {
                found[count] = paths.descending[place];
                coefficients[count++] = under == 1 ? algebra.field().of(value) : Rational.of(value, under);
            }
        }
        return TrustedElements.ofSorted(algebra, Arrays.copyOf(found, count), Arrays.copyOf(coefficients, count));
    }

    private long sum(int from, int to, long[] left, long[] right) {
        long sum = 0;
        for (int at = from; at < to; at++) {
            long term = terms[at];
            sum += (term >> 16) * left[(int) term >> 8 & 0xff] * right[(int) term & 0xff];
        }
        return sum;
    }

    private @Nullable BlockVector coordinates(Element f) {
        Scalar[] scalars = new Scalar[ends.length];
        for (int i = 0; i < f.size(); i++) {
            int path = paths.indexOf(f.path(i));
            if (path < 0) {
                return null;
            }
            scalars[path] = f.coefficient(i);
        }
        return BlockVector.of(algebra.field(), -1, scalars);
    }
}
