package dev.fletch.engine.field.internal;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rational functions over Q or GF(p). Over Q, numerators and denominators have integer coefficients. */
public final class FunctionField extends SpelledField {
    private static final BigInteger MINUS_ONE = BigInteger.valueOf(-1);

    final PolynomialRing ring;
    private final List<String> names;
    private final byte[][] spellings;
    private final String text;

    /** Adds parameters to Q or GF(p). */
    public FunctionField(Field base, List<String> names) {
        this.names = List.copyOf(names);
        spellings = PolynomialText.spell(names);
        ring = new PolynomialRing(names.size(), base.characteristic());
        text = base + "(" + String.join(", ", names) + ")";
    }

    @Override
    public int characteristic() {
        return ring.characteristic;
    }

    @Override
    public Scalar of(BigInteger value) {
        return of(ring.constant(value));
    }

    Scalar of(IntegerPolynomial f) {
        return new Fraction(f, ring.one);
    }

    /** Returns the element that is a quotient. */
    public Scalar of(PolynomialFraction quotient) {
        return fraction(quotient.numerator(), quotient.denominator());
    }

    @Override
    public Map<String, Scalar> parameters() {
        Map<String, Scalar> parameters = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            parameters.put(names.get(i), of(IntegerPolynomial.variable(names.size(), i)));
        }
        return Collections.unmodifiableMap(parameters);
    }

    /** Returns an element as a quotient. */
    public PolynomialFraction split(Scalar value) {
        return new PolynomialFraction(((Fraction) value).top, ((Fraction) value).bottom);
    }

    /** Makes a fraction of coprime parts, with a denominator that is positive over Q and monic over GF(p). */
    private Fraction fraction(IntegerPolynomial top, IntegerPolynomial bottom) {
        if (top.isZero() || bottom.isOne()) {
            return new Fraction(top, ring.one);
        }
        BigInteger unit = bottom.coefficients[0].equals(BigInteger.ONE) ? BigInteger.ONE : ring.normalizer(bottom);
        return new Fraction(ring.times(top, unit), ring.times(bottom, unit));
    }

    private IntegerPolynomial divided(IntegerPolynomial f, IntegerPolynomial g) {
        return f.equals(g) ? ring.one : Objects.requireNonNull(ring.quotient(f, g));
    }

    private IntegerPolynomial product(IntegerPolynomial f, IntegerPolynomial g) {
        if ((long) f.degree() + g.degree() >= Integer.MAX_VALUE) {
            throw new ArithmeticException("A degree in " + text + " is past the limit of 2^31");
        }
        return ring.times(f, g);
    }

    @Override
    public String toString() {
        return text;
    }

    /** A quotient of coprime polynomials. */
    final class Fraction implements Scalar {
        final IntegerPolynomial top;
        final IntegerPolynomial bottom;

        private Fraction(IntegerPolynomial top, IntegerPolynomial bottom) {
            this.top = top;
            this.bottom = bottom;
        }

        private Fraction cast(Scalar other) {
            return (Fraction) own(other);
        }

        @Override
        public FunctionField field() {
            return FunctionField.this;
        }

        @Override
        public Scalar plus(Scalar other) {
            Fraction that = cast(other);
            if (isZero() || that.isZero()) {
                return isZero() ? that : this;
            }
            // Only a factor common to the denominators can cancel.
            IntegerPolynomial common = bottom.equals(that.bottom) ? bottom : ring.gcd(bottom, that.bottom);
            IntegerPolynomial mine = divided(bottom, common);
            IntegerPolynomial sum = ring.plus(product(top, divided(that.bottom, common)), product(that.top, mine));
            if (sum.isZero()) {
                return of(sum);
            }
            IntegerPolynomial shared = ring.gcd(sum, common);
            return fraction(divided(sum, shared), product(mine, divided(that.bottom, shared)));
        }

        @Override
        public Scalar times(Scalar other) {
            Fraction that = cast(other);
            if (isZero() || that.isOne()) {
                return this;
            }
            if (that.isZero() || isOne()) {
                return that;
            }
            IntegerPolynomial first = ring.gcd(top, that.bottom);
            IntegerPolynomial second = ring.gcd(that.top, bottom);
            return fraction(
                    product(divided(top, first), divided(that.top, second)),
                    product(divided(bottom, second), divided(that.bottom, first)));
        }

        @Override
        public Scalar unaryMinus() {
            return new Fraction(ring.times(top, MINUS_ONE), bottom);
        }

        @Override
        public Scalar inverse() {
            if (isZero()) {
                throw new ArithmeticException("Division by zero in " + text);
            }
            Fraction inverse = fraction(bottom, top);
            Divisions.note(inverse);
            return inverse;
        }

        @Override
        public boolean isZero() {
            return top.isZero();
        }

        @Override
        public boolean isOne() {
            return top.isOne() && bottom.isOne();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Fraction that
                    && field().equals(that.field())
                    && top.equals(that.top)
                    && bottom.equals(that.bottom);
        }

        @Override
        public int hashCode() {
            return top.hashCode() * 31 + bottom.hashCode();
        }

        @Override
        public String toString() {
            PolynomialText out = new PolynomialText(spellings, ring.characteristic, top.size() + bottom.size());
            out.factor(top);
            if (!bottom.isOne()) {
                out.over(bottom);
            }
            return out.toString();
        }
    }
}
