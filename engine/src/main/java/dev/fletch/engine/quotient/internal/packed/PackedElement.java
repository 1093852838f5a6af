package dev.fletch.engine.quotient.internal.packed;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import java.util.Arrays;

/** An exact element as packed monomials, in no particular order, with nonzero coefficients. Immutable. */
public final class PackedElement {
    private final PackedMonomials monomials;
    private final long[] keys;
    private final Scalar[] coefficients;

    private PackedElement(PackedMonomials monomials, long[] keys, Scalar[] coefficients) {
        this.monomials = monomials;
        this.keys = keys;
        this.coefficients = coefficients;
    }

    /** Packs a normal form. */
    public static PackedElement of(PackedMonomials monomials, Element normal) {
        long[] keys = new long[normal.size() * monomials.width];
        Scalar[] coefficients = new Scalar[normal.size()];
        for (int i = 0; i < coefficients.length; i++) {
            monomials.pack(normal.path(i), keys, i);
            coefficients[i] = signed(normal.coefficient(i), monomials.isNegated(normal.path(i)));
        }
        return new PackedElement(monomials, keys, coefficients);
    }

    private static Scalar signed(Scalar value, boolean negative) {
        return negative ? value.unaryMinus() : value;
    }

    /** Returns the number of terms. */
    public int size() {
        return coefficients.length;
    }

    /** Unpacks this. */
    public Element toElement() {
        TermSum sum = new TermSum();
        for (int i = 0; i < size(); i++) {
            Path path = monomials.unpack(keys, i);
            sum.add(path, signed(coefficients[i], monomials.isNegated(path)));
        }
        return sum.toElement(monomials.algebra());
    }

    /** Returns the sum. */
    public PackedElement plus(PackedElement other) {
        MonomialIndex index = MonomialIndex.of(monomials.width, keys, other.size());
        Scalar[] sums = Arrays.copyOf(coefficients, size() + other.size());
        for (int i = 0; i < other.size(); i++) {
            int at = index.add(other.keys, i);
            sums[at] = at < size() ? sums[at].plus(other.coefficients[i]) : other.coefficients[i];
        }
        return nonzero(index, sums);
    }

    /** Returns a multiple. */
    public PackedElement times(Scalar factor) {
        Scalar[] multiples = new Scalar[factor.isZero() ? 0 : size()];
        for (int i = 0; i < multiples.length; i++) {
            multiples[i] = coefficients[i].times(factor);
        }
        return new PackedElement(monomials, factor.isZero() ? new long[0] : keys, multiples);
    }

    /** Returns the product. */
    public PackedElement times(PackedElement other) {
        return new ExactProduct(other).result();
    }

    /** Returns whether the two have the same terms. */
    public boolean sameAs(PackedElement other) {
        if (size() != other.size()) {
            return false;
        }
        MonomialIndex index = MonomialIndex.of(monomials.width, keys, 0);
        for (int i = 0; i < size(); i++) {
            int at = index.find(other.keys, i);
            if (at < 0 || !coefficients[at].equals(other.coefficients[i])) {
                return false;
            }
        }
        return true;
    }

    /** Returns a hash code that agrees with {@link #sameAs}. */
    public int hash() {
        long hash = 0;
        for (int i = 0; i < size(); i++) {
            long term = coefficients[i].hashCode();
            for (int w = 0; w < monomials.width; w++) {
                term = MonomialIndex.mix(MonomialIndex.mix(term) + keys[i * monomials.width + w]);
            }
            hash += term;
        }
        return Long.hashCode(hash);
    }

    /** Takes over an index and its sums. */
    private PackedElement nonzero(MonomialIndex index, Scalar[] sums) {
        int width = monomials.width;
        int count = 0;
        for (int i = 0; i < index.size(); i++) {
            if (!sums[i].isZero()) {
                System.arraycopy(index.keys(), i * width, index.keys(), count * width, width);
                sums[count++] = sums[i];
            }
        }
        return new PackedElement(monomials, Arrays.copyOf(index.keys(), count * width), Arrays.copyOf(sums, count));
    }

    private final class ExactProduct extends PackedProduct {
        private final Scalar[] others;
        private Scalar[] sums = {};
        private int known;

        ExactProduct(PackedElement other) {
            super(monomials, keys, other.keys);
            others = other.coefficients;
        }

        PackedElement result() {
            run();
            return nonzero(index, sums);
        }

        @Override
        protected void add(int monomial, int leftTerm, int rightTerm, boolean negative, int count) {
            Scalar term = signed(coefficients[leftTerm].times(others[rightTerm]), negative);
            for (int k = 0; k < count; k++) {
                term = term.times(monomials.constants.get(factors[k]));
            }
            if (monomial == sums.length) {
                sums = Arrays.copyOf(sums, index.capacity());
            }
            sums[monomial] = monomial < known ? sums[monomial].plus(term) : term;
            known = index.size();
        }
    }
}
