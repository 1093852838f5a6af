package dev.fletch.engine.field.internal;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.univar.IUnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A number field or GF(p^n). Rings' polynomials are mutable, so each operation works on a copy. */
final class ExtensionField<P extends IUnivariatePolynomial<P>> implements PolynomialFractions {
    private final Field base;
    private final String name;
    private final P minimal;
    private final Function<P, List<Scalar>> coefficients;
    private final Function<List<Scalar>, P> polynomial;
    private final List<Scalar> minimalCoefficients;
    private final String text;

    ExtensionField(
            Field base,
            String name,
            P minimal,
            Function<P, List<Scalar>> coefficients,
            Function<List<Scalar>, P> polynomial) {
        this.base = base;
        this.name = name;
        this.minimal = minimal;
        this.coefficients = coefficients;
        this.polynomial = polynomial;
        minimalCoefficients = List.copyOf(coefficients.apply(minimal));
        text = base + "[" + name + "]/("
                + PolynomialText.of(name, coefficients.apply(minimal)).signed() + ")";
    }

    @Override
    public int characteristic() {
        return base.characteristic();
    }

    @Override
    public Scalar of(java.math.BigInteger value) {
        java.math.BigInteger reduced =
                characteristic() == 0 ? value : value.mod(java.math.BigInteger.valueOf(characteristic()));
        return new Algebraic(minimal.createOne().multiplyByBigInteger(new BigInteger(reduced)));
    }

    @Override
    public Map<String, Scalar> parameters() {
        return Map.of(name, reduced(minimal.createMonomial(1)));
    }

    /** Returns the coefficients of the minimal polynomial, the constant first. */
    List<Scalar> minimalPolynomial() {
        return minimalCoefficients;
    }

    /** Returns the coefficients of a scalar on the powers of the root. */
    @SuppressWarnings("unchecked") // Equal fields have the same type of polynomial.
    List<Scalar> coordinates(Scalar scalar) {
        return ((Algebraic) scalar).coordinates();
    }

    @Override
    public PolynomialFraction split(Scalar value) {
        List<Scalar> all = coordinates(value);
        List<int[]> exponents = new ArrayList<>();
        List<Scalar> nonzero = new ArrayList<>();
        for (int e = 0; e < all.size(); e++) {
            if (!all.get(e).isZero()) {
                exponents.add(new int[] {e});
                nonzero.add(all.get(e));
            }
        }
        return new PolynomialFraction(
                new RationalPolynomial(exponents, nonzero),
                new RationalPolynomial(List.of(new int[1]), List.of(base.one())));
    }

    @Override
    public Scalar join(PolynomialFraction fraction) {
        RationalPolynomial f = fraction.numerator();
        List<Scalar> all = new ArrayList<>(List.of(base.zero()));
        for (int i = 0; i < f.size(); i++) {
            int exponent = f.exponents().get(i)[0];
            while (all.size() <= exponent) {
                all.add(base.zero());
            }
            all.set(exponent, f.coefficients().get(i));
        }
        return new Algebraic(all);
    }

    @Override
    public int rootDegree() {
        return minimal.degree();
    }

    @Override
    public int[] roots(int prime) {
        return RingsFields.roots(minimalCoefficients, prime);
    }

    private Scalar reduced(P fresh) {
        return new Algebraic(
                fresh.degree() < minimal.degree() ? fresh : UnivariateDivision.remainder(fresh, minimal, false));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof ExtensionField<?> that && text.equals(that.text));
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    /** A polynomial in the root, of lower degree than the minimal one. */
    private final class Algebraic implements AlgebraicNumber {
        // At least one is set. Rings reduces long fractions slowly, so a lifted number goes there only when it must.
        private volatile @Nullable P known;
        private final @Nullable List<Scalar> given;
        // Rewriting negates the same coefficients again and again. A race only repeats the work.
        private volatile @Nullable Algebraic negative;

        Algebraic(P value) {
            known = value;
            given = null;
        }

        Algebraic(List<Scalar> coordinates) {
            given = List.copyOf(coordinates);
        }

        P value() {
            P value = known;
            if (value == null) {
                value = polynomial.apply(coordinates());
                known = value;
            }
            return value;
        }

        @Override
        public List<Scalar> coordinates() {
            return given != null ? given : coefficients.apply(value());
        }

        @SuppressWarnings("unchecked") // Equal fields have the same type of polynomial.
        private P valueOf(Scalar other) {
            if (!other.field().equals(field())) {
                throw new IllegalArgumentException(other + " lies in " + other.field() + ", not in " + text);
            }
            return ((Algebraic) other).value();
        }

        @Override
        public Field field() {
            return ExtensionField.this;
        }

        @Override
        public Scalar plus(Scalar other) {
            return new Algebraic(value().copy().add(valueOf(other)));
        }

        @Override
        public Scalar times(Scalar other) {
            P factor = valueOf(other);
            if (value().isOne() || factor.isOne()) {
                return factor.isOne() ? this : other;
            }
            return RingsCalls.run(value(), factor, () -> reduced(value().copy().multiply(factor)));
        }

        @Override
        public Scalar unaryMinus() {
            Algebraic found = negative;
            if (found == null) {
                found = new Algebraic(value().copy().negate());
                found.negative = this;
                negative = found;
            }
            return found;
        }

        @Override
        public Scalar inverse() {
            if (isZero()) {
                throw new ArithmeticException("Division by zero in " + text);
            }
            if (value().isConstant()) {
                return new Algebraic(value().createOne().divideByLC(value()));
            }
            // The numbers in Euclid's algorithm grow with each of its steps.
            long words = Math.min(Integer.MAX_VALUE, RingsCalls.words(value()) * value().degree());
            return RingsCalls.run(words * words, this::invert);
        }

        private Scalar invert() {
            P[] bezout = PolynomialMethods.PolynomialExtendedGCD(value().copy(), minimal.copy());
            return reduced(bezout[1].divideByLC(bezout[0]));
        }

        @Override
        public boolean isZero() {
            return known == null
                    ? coordinates().size() == 1 && coordinates().get(0).isZero()
                    : value().isZero();
        }

        @Override
        public boolean isOne() {
            return known == null
                    ? coordinates().size() == 1 && coordinates().get(0).isOne()
                    : value().isOne();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other
                    || (other instanceof ExtensionField<?>.Algebraic that
                            && field().equals(that.field())
                            && ((isOne() && that.isOne()) || coordinates().equals(that.coordinates())));
        }

        @Override
        public int hashCode() {
            return coordinates().hashCode();
        }

        @Override
        public String toString() {
            return PolynomialText.of(name, coordinates()).factor();
        }
    }
}
