package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Q with a root of an irreducible polynomial. */
public final class NumberField extends SpelledField {
    private static final int SMALL_DEGREE = 8;

    private final String name;
    private final List<Scalar> minimal;
    private final IntegerPolynomial integral; // its least multiple over the integers
    private final PolynomialRing ring = new PolynomialRing(1, 0);
    private final List<Scalar> traces = new ArrayList<>(); // of the powers of the root, if the degree is small
    private final String text;

    /**
     * Adds a root of a monic polynomial, whose constant coefficient comes first.
     *
     * @throws dev.fletch.engine.InputException if that is reducible
     */
    public NumberField(String name, List<Scalar> monic) {
        this.name = name;
        minimal = List.copyOf(monic);
        integral = PolynomialFraction.of(monic).numerator();
        List<IntegerPolynomial> factors = SmallFactors.of(ring, integral);
        if (factors == null || factors.size() > 1) {
            RingsFields.requireIrreducible(name, monic);
        }
        text = "Q[" + name + "]/(" + PolynomialText.sum(name, monic) + ")";
        // Newton's identities.
        int n = degree();
        for (int k = 0; k < n && n <= SMALL_DEGREE; k++) {
            Scalar sum = Fields.Q.of(k == 0 ? -n : k).times(monic.get(n - k));
            for (int i = 1; i < k; i++) {
                sum = sum.plus(monic.get(n - i).times(traces.get(k - i)));
            }
            traces.add(sum.unaryMinus());
        }
    }

    @Override
    public int characteristic() {
        return 0;
    }

    @Override
    public Scalar of(BigInteger value) {
        return of(List.of(Fields.Q.of(value)));
    }

    /** Returns the element with these rational coefficients on the first powers of the root. */
    public AlgebraicNumber of(List<Scalar> coordinates) {
        int size = coordinates.size();
        while (size > 1 && coordinates.get(size - 1).isZero()) {
            size--;
        }
        return new Algebraic(List.copyOf(size == coordinates.size() ? coordinates : coordinates.subList(0, size)));
    }

    @Override
    public Map<String, Scalar> parameters() {
        return Map.of(name, reduced(IntegerPolynomial.variable(1, 0), BigInteger.ONE));
    }

    /** Returns the degree over Q. */
    public int degree() {
        return minimal.size() - 1;
    }

    /** Returns the coefficients of the minimal polynomial, the constant first. */
    List<Scalar> minimalPolynomial() {
        return minimal;
    }

    /** Returns an element as a polynomial in the root, over a number. */
    public PolynomialFraction split(Scalar value) {
        return ((Algebraic) value).quotient();
    }

    /** Returns the images of the root modulo a large prime, or none unless there are as many as its degree. */
    public int[] roots(int prime) {
        ResiduePolynomials residues = new ResiduePolynomials(prime);
        int[] image = residues.of(integral.dense());
        return image.length == minimal.size() ? ResidueFactors.roots(residues, residues.monic(image)) : new int[0];
    }

    /** Returns the value at the root of a polynomial over a number. */
    private Scalar reduced(IntegerPolynomial f, BigInteger divisor) {
        BigInteger[] dense = f.dense();
        BigInteger first = integral.coefficients[0];
        BigInteger common = divisor;
        for (int top = dense.length - 1; top >= degree(); top--) {
            Budget.current().poll(integral.size() * f.coefficientWords());
            if (dense[top].signum() != 0 && !first.equals(BigInteger.ONE)) {
                for (int e = 0; e < top; e++) {
                    dense[e] = dense[e].multiply(first);
                }
                common = common.multiply(first);
            }
            for (int i = 1; i < integral.size() && dense[top].signum() != 0; i++) {
                int e = top - degree() + integral.exponents[i];
                dense[e] = dense[e].subtract(dense[top].multiply(integral.coefficients[i]));
            }
        }
        List<Scalar> coordinates = new ArrayList<>();
        for (int e = 0; e < Math.min(dense.length, degree()); e++) {
            coordinates.add(Rational.of(dense[e], common));
        }
        return of(coordinates);
    }

    @Override
    public String toString() {
        return text;
    }

    /** A polynomial in the root, of lower degree than the minimal one. Only zero has zero as its last coordinate. */
    private final class Algebraic implements AlgebraicNumber {
        private final List<Scalar> coordinates;
        // Rewriting multiplies by the same coefficients again and again. A race only repeats the work.
        private @Nullable PolynomialFraction quotient;

        Algebraic(List<Scalar> coordinates) {
            this.coordinates = coordinates;
        }

        PolynomialFraction quotient() {
            PolynomialFraction known = quotient;
            if (known == null) {
                known = PolynomialFraction.of(coordinates);
                quotient = known;
            }
            return known;
        }

        @Override
        public List<Scalar> coordinates() {
            return coordinates;
        }

        private Algebraic cast(Scalar other) {
            return (Algebraic) own(other);
        }

        @Override
        public Field field() {
            return NumberField.this;
        }

        @Override
        public Scalar plus(Scalar other) {
            List<Scalar> sums = new ArrayList<>(cast(other).coordinates);
            for (int e = 0; e < coordinates.size(); e++) {
                if (e < sums.size()) {
                    sums.set(e, sums.get(e).plus(coordinates.get(e)));
                } else {
                    sums.add(coordinates.get(e));
                }
            }
            return of(sums);
        }

        @Override
        public Scalar times(Scalar other) {
            Algebraic that = cast(other);
            if (coordinates.size() == 1 || that.coordinates.size() == 1) {
                return coordinates.size() == 1 ? that.scaled(coordinates.get(0)) : scaled(that.coordinates.get(0));
            }
            PolynomialFraction f = quotient();
            PolynomialFraction g = that.quotient();
            return reduced(
                    ring.times(f.numerator(), g.numerator()),
                    f.denominator().coefficients[0].multiply(g.denominator().coefficients[0]));
        }

        private Scalar scaled(Scalar factor) {
            if (factor.isOne()) {
                return this;
            }
            List<Scalar> products = new ArrayList<>();
            for (Scalar coordinate : coordinates) {
                products.add(coordinate.times(factor));
            }
            return of(products);
        }

        @Override
        public Scalar unaryMinus() {
            List<Scalar> negatives = new ArrayList<>();
            for (Scalar coordinate : coordinates) {
                negatives.add(coordinate.unaryMinus());
            }
            return of(negatives);
        }

        @Override
        public Scalar inverse() {
            if (isZero()) {
                throw new ArithmeticException("Division by zero in " + text);
            }
            if (coordinates.size() == 1) {
                return of(List.of(coordinates.get(0).inverse()));
            }
            if (traces.isEmpty()) {
                return of(RingsFields.inverse(
                        coordinates, minimal, quotient().numerator().words()));
            }
            // The recurrence of Faddeev and LeVerrier ends with the adjugate, whose product with this is rational.
            Algebraic adjugate = cast(one());
            Algebraic product = this;
            for (int k = 1; k < degree(); k++) {
                adjugate = cast(product.plus(of(List.of(product.trace().times(Rational.of(-1, k))))));
                product = cast(times(adjugate));
            }
            return adjugate.scaled(product.coordinates.get(0).inverse());
        }

        private Scalar trace() {
            Scalar sum = Fields.Q.zero();
            for (int e = 0; e < coordinates.size(); e++) {
                sum = sum.plus(coordinates.get(e).times(traces.get(e)));
            }
            return sum;
        }

        @Override
        public boolean isZero() {
            return coordinates.size() == 1 && coordinates.get(0).isZero();
        }

        @Override
        public boolean isOne() {
            return coordinates.size() == 1 && coordinates.get(0).isOne();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Algebraic that
                    && field().equals(that.field())
                    && coordinates.equals(that.coordinates);
        }

        @Override
        public int hashCode() {
            return coordinates.hashCode();
        }

        @Override
        public String toString() {
            return PolynomialText.factor(name, coordinates);
        }
    }
}
