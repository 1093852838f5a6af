package dev.fletch.engine.field.internal;

import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Modular;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** GF(p^n). Rings' polynomials are mutable, so each operation works on a copy. */
final class GaloisField extends SpelledField {
    private final Field base;
    private final String name;
    private final UnivariatePolynomialZp64 minimal;
    private final String text;

    GaloisField(Field base, String name, UnivariatePolynomialZp64 minimal) {
        this.base = base;
        this.name = name;
        this.minimal = minimal;
        text = base + "[" + name + "]/(" + PolynomialText.sum(name, minimalPolynomial()) + ")";
    }

    @Override
    public int characteristic() {
        return base.characteristic();
    }

    @Override
    public Scalar of(BigInteger value) {
        return new Member(minimal.createConstant(Modular.residue(value, characteristic())));
    }

    @Override
    public Map<String, Scalar> parameters() {
        return Map.of(name, reduced(minimal.createMonomial(1)));
    }

    /** Returns the coefficients of the minimal polynomial, the constant first. */
    List<Scalar> minimalPolynomial() {
        return RingsFields.residues(base, minimal);
    }

    private Scalar reduced(UnivariatePolynomialZp64 fresh) {
        return new Member(
                fresh.degree() < minimal.degree() ? fresh : UnivariateDivision.remainder(fresh, minimal, false));
    }

    @Override
    public String toString() {
        return text;
    }

    /** A polynomial in the root, of lower degree than the minimal one. */
    private final class Member implements AlgebraicNumber {
        private final UnivariatePolynomialZp64 value;

        Member(UnivariatePolynomialZp64 value) {
            this.value = value;
        }

        @Override
        public List<Scalar> coordinates() {
            return RingsFields.residues(base, value);
        }

        private UnivariatePolynomialZp64 valueOf(Scalar other) {
            return ((Member) own(other)).value;
        }

        @Override
        public Field field() {
            return GaloisField.this;
        }

        @Override
        public Scalar plus(Scalar other) {
            return new Member(value.copy().add(valueOf(other)));
        }

        @Override
        public Scalar times(Scalar other) {
            UnivariatePolynomialZp64 factor = valueOf(other);
            if (value.isOne() || factor.isOne()) {
                return factor.isOne() ? this : other;
            }
            return RingsCalls.run(
                    (long) value.size() * factor.size(),
                    () -> reduced(value.copy().multiply(factor)));
        }

        @Override
        public Scalar unaryMinus() {
            return new Member(value.copy().negate());
        }

        @Override
        public Scalar inverse() {
            if (isZero()) {
                throw new ArithmeticException("Division by zero in " + text);
            }
            if (value.isConstant()) {
                return new Member(value.createOne().divideByLC(value));
            }
            return RingsCalls.run((long) minimal.size() * minimal.size(), () -> {
                UnivariatePolynomialZp64[] bezout =
                        PolynomialMethods.PolynomialExtendedGCD(value.copy(), minimal.copy());
                return reduced(bezout[1].divideByLC(bezout[0]));
            });
        }

        @Override
        public boolean isZero() {
            return value.isZero();
        }

        @Override
        public boolean isOne() {
            return value.isOne();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Member that && field().equals(that.field()) && value.equals(that.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }

        @Override
        public String toString() {
            return PolynomialText.factor(name, coordinates());
        }
    }
}
