package dev.fletch.engine.field.internal;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.IPolynomial;
import cc.redberry.rings.poly.IPolynomialRing;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rational functions over Q or GF(p). Rings' polynomials are mutable, so each operation works on a copy. */
final class FunctionField<P extends IPolynomial<P>> implements PolynomialFractions {
    private static final long QUICK_TO_FACTOR = 32;

    private final Field base;
    private final List<String> names;
    private final IPolynomialRing<P> ring;
    private final Function<P, MultivariatePolynomial<BigInteger>> terms;
    private final Function<MultivariatePolynomial<BigInteger>, P> ofTerms;
    private final P unit;
    private final String text;

    FunctionField(
            Field base,
            List<String> names,
            IPolynomialRing<P> ring,
            Function<P, MultivariatePolynomial<BigInteger>> terms,
            Function<MultivariatePolynomial<BigInteger>, P> ofTerms) {
        this.base = base;
        this.names = List.copyOf(names);
        this.ring = ring;
        this.terms = terms;
        this.ofTerms = ofTerms;
        unit = ring.getOne();
        text = base + "(" + String.join(", ", names) + ")";
    }

    @Override
    public int characteristic() {
        return base.characteristic();
    }

    @Override
    public Scalar of(java.math.BigInteger value) {
        return new Fraction(ring.valueOfBigInteger(new BigInteger(value)), unit);
    }

    @Override
    public Map<String, Scalar> parameters() {
        Map<String, Scalar> parameters = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            parameters.put(names.get(i), new Fraction(ring.variable(i), unit));
        }
        return Collections.unmodifiableMap(parameters);
    }

    /** Returns the numerator of a scalar, with a variable for each parameter. */
    @SuppressWarnings("unchecked") // Equal fields have the same type of polynomial.
    MultivariatePolynomial<BigInteger> numerator(Scalar scalar) {
        return terms.apply(((Fraction) scalar).top).copy();
    }

    /** Returns the denominator of a scalar. */
    @SuppressWarnings("unchecked") // As above.
    Scalar denominator(Scalar scalar) {
        return new Fraction(((Fraction) scalar).bottom, unit);
    }

    @Override
    @SuppressWarnings("unchecked") // Equal fields have the same type of polynomial.
    public PolynomialFraction split(Scalar value) {
        Fraction fraction = (Fraction) value;
        return new PolynomialFraction(
                RingsFields.plain(terms.apply(fraction.top)), RingsFields.plain(terms.apply(fraction.bottom)));
    }

    @Override
    public Scalar join(PolynomialFraction fraction) {
        Rational scale = fraction.primitiveScale();
        return fraction(
                ofTerms.apply(RingsFields.integral(fraction.numerator(), scale, names.size())),
                ofTerms.apply(RingsFields.integral(fraction.denominator(), scale, names.size())));
    }

    @Override
    public int rootDegree() {
        return 0;
    }

    @Override
    public int[] roots(int prime) {
        return new int[0];
    }

    /** Makes a fraction of coprime parts, with a denominator that is positive over Q and monic over GF(p). */
    private Fraction fraction(P top, P bottom) {
        if (top.isZero() || bottom.isOne()) {
            return new Fraction(top, unit);
        }
        if (characteristic() != 0) {
            return bottom.isMonic()
                    ? new Fraction(top, bottom)
                    : new Fraction(top.copy().divideByLC(bottom), bottom.copy().monic());
        }
        return bottom.signumOfLC() > 0
                ? new Fraction(top, bottom)
                : new Fraction(top.copy().negate(), bottom.copy().negate());
    }

    private P gcd(P f, P g) {
        return f.isOne() || g.isOne()
                ? unit
                : RingsCalls.run(f, g, () -> PolynomialMethods.PolynomialGCD(f.copy(), g.copy()));
    }

    private P divided(P f, P g) {
        return g.isOne() ? f : RingsCalls.run(f, g, () -> PolynomialMethods.divideExact(f.copy(), g));
    }

    private P product(P f, P g) {
        // Rings would let the exponents wrap round.
        if ((long) f.degree() + g.degree() >= Integer.MAX_VALUE) {
            throw new ArithmeticException("A degree in " + text + " is past the limit of 2^31");
        }
        return f.isOne()
                ? g
                : g.isOne() ? f : RingsCalls.run(f, g, () -> f.copy().multiply(g));
    }

    private PolynomialText print(P f) {
        PolynomialText out = new PolynomialText();
        List<Monomial<BigInteger>> descending = new ArrayList<>(terms.apply(f).collection());
        Collections.reverse(descending);
        for (Monomial<BigInteger> term : descending) {
            out.add(base.of(RingsFields.plain(term.coefficient)), names, term.exponents);
        }
        return out;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof FunctionField<?> that && text.equals(that.text));
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    /** A quotient of coprime polynomials. */
    private final class Fraction implements Parametric {
        private final P top;
        private final P bottom;

        Fraction(P top, P bottom) {
            this.top = top;
            this.bottom = bottom;
        }

        @SuppressWarnings("unchecked") // Equal fields have the same type of polynomial.
        private Fraction cast(Scalar other) {
            if (!other.field().equals(field())) {
                throw new IllegalArgumentException(other + " lies in " + other.field() + ", not in " + text);
            }
            return (Fraction) other;
        }

        @Override
        public Field field() {
            return FunctionField.this;
        }

        @Override
        public Scalar plus(Scalar other) {
            Fraction that = cast(other);
            if (isZero() || that.isZero()) {
                return isZero() ? that : this;
            }
            // Only a factor common to the denominators can cancel.
            P common = bottom.equals(that.bottom) ? bottom : gcd(bottom, that.bottom);
            P mine = divided(bottom, common);
            P sum = product(top, divided(that.bottom, common)).copy().add(product(that.top, mine));
            P shared = sum.isZero() ? unit : gcd(sum, common);
            return fraction(divided(sum, shared), product(mine, divided(that.bottom, shared)));
        }

        @Override
        public Scalar times(Scalar other) {
            Fraction that = cast(other);
            if (isZero() || that.isZero()) {
                return isZero() ? this : that;
            }
            P first = gcd(top, that.bottom);
            P second = gcd(that.top, bottom);
            return fraction(
                    product(divided(top, first), divided(that.top, second)),
                    product(divided(bottom, second), divided(that.bottom, first)));
        }

        @Override
        public Scalar unaryMinus() {
            return new Fraction(top.copy().negate(), bottom);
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
        public @Nullable Parametric overDenominator() {
            return bottom.isConstant() ? null : new Fraction(unit, bottom);
        }

        @Override
        public long denominatorWords() {
            return RingsCalls.words(bottom);
        }

        @Override
        public List<Scalar> denominatorFactors(List<Scalar> known, long mostWords, Budget budget) {
            if (denominatorWords() <= QUICK_TO_FACTOR) {
                return factor(bottom);
            }
            P rest = bottom;
            try {
                for (Scalar factor : known) {
                    rest = without(rest, cast(factor).top, budget);
                }
                P unknown = rest;
                long words = RingsCalls.words(unknown);
                // Factoring counts no steps as it goes, so it is not begun if it could take more than are left.
                long steps = budget.remaining().maxSteps().orElse(Long.MAX_VALUE);
                if (words <= QUICK_TO_FACTOR) {
                    return factor(unknown);
                } else if (words <= mostWords && Math.pow((double) words, 3) <= (double) steps) {
                    return RingsCalls.runApart(budget, () -> factor(unknown));
                }
                return List.of(normalized(unknown));
            } catch (StoppedException e) {
                return rest.isConstant() ? List.of() : List.of(normalized(rest));
            }
        }

        private P without(P f, P factor, Budget budget) {
            P rest = f;
            while (factor.degree() <= rest.degree()) {
                budget.check();
                P quotient = PolynomialMethods.divideOrNull(rest.copy(), factor);
                if (quotient == null) {
                    break;
                }
                rest = quotient;
            }
            return rest;
        }

        private Scalar normalized(P f) {
            return new Fraction(
                    characteristic() == 0
                            ? f.copy().primitivePart().toPositiveLC()
                            : f.copy().monic(),
                    unit);
        }

        private List<Scalar> factor(P f) {
            List<Scalar> factors = new ArrayList<>();
            for (P factor : PolynomialMethods.Factor(f.copy()).factors) {
                if (factor.isMonomial()) {
                    // Rings leaves a monomial unfactored.
                    for (int v = 0; v < names.size(); v++) {
                        if (terms.apply(factor).degree(v) > 0) {
                            factors.add(new Fraction(ring.variable(v), unit));
                        }
                    }
                } else {
                    factors.add(normalized(factor));
                }
            }
            return factors;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof FunctionField<?>.Fraction that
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
            return print(top).factor()
                    + (bottom.isOne() ? "" : "/" + print(bottom).divisor());
        }
    }
}
