package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.internal.rules.ArrowAction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The products of all pairs of normal paths of a small algebra over Q or GF(p). Immutable. */
public final class StructureConstants {
    /** The most terms in a coordinate. The JIT compiles no generated method that holds more. */
    public static final int LONGEST_SUM = 256;

    private static final int SAFE_BITS = 62;

    private static final int LARGEST_DIMENSION = 256;
    private static final int MOST_TERMS = 4096;

    private final PathNumbering basis;
    private final List<List<Term>> coordinates;
    private final int modulus;
    private final BigInteger denominator;
    private final BigInteger norm;

    /** A constant times a coordinate of the left factor times one of the right. */
    public record Term(int left, int right, Scalar constant) {}

    private StructureConstants(PathNumbering basis, List<List<Term>> coordinates) {
        this.basis = basis;
        this.coordinates = coordinates;
        modulus = basis.rules.algebra.field().characteristic();
        BigInteger common = BigInteger.ONE;
        for (List<Term> terms : coordinates) {
            for (Term term : terms) {
                if (term.constant instanceof Rational fraction) {
                    common = common.multiply(fraction.denominator().divide(common.gcd(fraction.denominator())));
                }
            }
        }
        denominator = common;
        BigInteger greatest = BigInteger.ONE;
        for (List<Term> terms : coordinates) {
            BigInteger sum = BigInteger.ZERO;
            for (Term term : terms) {
                sum = sum.add(integer(term).abs());
            }
            greatest = greatest.max(sum);
        }
        norm = greatest;
    }

    /** Returns the constants, if there are few enough for straight-line products to pay. */
    public static Optional<StructureConstants> of(ActionTable table, Budget budget) {
        PathNumbering basis = table.basis();
        Field field = basis.rules.algebra.field();
        if (basis.dimension() == 0 || basis.dimension() > LARGEST_DIMENSION || !BlockVector.hasMachineForm(field)) {
            return Optional.empty();
        }
        List<List<Term>> coordinates = new ArrayList<>();
        Path[] paths = new Path[basis.dimension()];
        for (int path = 0; path < paths.length; path++) {
            coordinates.add(new ArrayList<>());
            paths[path] = basis.path(path);
        }
        ArrowAction action = table.lookup(budget);
        int count = 0;
        for (int left = 0; left < paths.length; left++) {
            int middle = basis.target(basis.blockOf(left));
            int end = basis.start(basis.firstBlock(middle + 1));
            for (int right = basis.start(basis.firstBlock(middle)); right < end; right++) {
                SparseVector product = action.times(left, paths[right]);
                for (int k = 0; k < product.size(); k++) {
                    List<Term> terms = coordinates.get(product.column(k));
                    terms.add(new Term(left, right, product.scalar(k, field)));
                    if (++count > MOST_TERMS || terms.size() > LONGEST_SUM) {
                        return Optional.empty();
                    }
                }
            }
        }
        return Optional.of(new StructureConstants(basis, coordinates));
    }

    /** Returns the normal paths. */
    public PathNumbering basis() {
        return basis;
    }

    /** Returns the terms of each coordinate of a product. */
    public List<List<Term>> coordinates() {
        return coordinates;
    }

    /** Returns the common denominator, which over GF(p) is 1. */
    public BigInteger denominator() {
        return denominator;
    }

    /** Returns a term's constant as the residue of least size, or as a numerator over the common denominator. */
    public BigInteger integer(Term term) {
        if (term.constant instanceof Residue residue) {
            return BigInteger.valueOf(residue.value() > modulus / 2 ? residue.value() - modulus : residue.value());
        }
        Rational fraction = (Rational) term.constant;
        return fraction.numerator().multiply(denominator.divide(fraction.denominator()));
    }

    /** Returns {@link StraightLine#spareBits}, which is -1 if the constants are too long to leave the factors room. */
    public int spareBits() {
        if (modulus > 0) {
            return 0;
        }
        boolean fit = norm.bitLength() <= SAFE_BITS / 2 && denominator.bitLength() <= SAFE_BITS / 2;
        return fit ? SAFE_BITS - norm.bitLength() : -1;
    }

    /** Returns whether the prime is so large that each term of a sum must be reduced on its own. */
    public boolean sumsOverflow() {
        return norm.multiply(BigInteger.valueOf(modulus).pow(2)).bitLength() > SAFE_BITS;
    }

    /** Returns the number of terms. */
    public int size() {
        int count = 0;
        for (List<Term> terms : coordinates) {
            count += terms.size();
        }
        return count;
    }
}
