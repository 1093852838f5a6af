package dev.fletch.processor.polynomial;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A polynomial in numbered variables that commute. Its terms are sorted, and the leading one is first. Immutable. */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(List.of());

    private final List<Summand> terms;

    /** One term, whose coefficient is not zero. */
    public record Summand(Scalar coefficient, PowerProduct product) {}

    Polynomial(List<Summand> terms) {
        this.terms = Collections.unmodifiableList(terms);
    }

    public static Polynomial of(Scalar coefficient, PowerProduct product) {
        return coefficient.isZero() ? ZERO : new Polynomial(List.of(new Summand(coefficient, product)));
    }

    public static Polynomial constant(Scalar value) {
        return of(value, PowerProduct.ONE);
    }

    public static Polynomial variable(Field field, int variable) {
        return of(field.one(), PowerProduct.of(variable));
    }

    public List<Summand> terms() {
        return terms;
    }

    public int size() {
        return terms.size();
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** Returns the leading term of a polynomial that is not zero. */
    public Summand lead() {
        return terms.get(0);
    }

    /** Returns the total degree, or -1 for zero. */
    public int degree() {
        return isZero() ? -1 : lead().product().degree();
    }

    /** Returns whether this is a constant or a multiple of one variable, so that a name for it would save nothing. */
    public boolean isAtom() {
        return size() <= 1 && degree() <= 1;
    }

    public SortedSet<Integer> variables() {
        Budget.current().spend(size());
        SortedSet<Integer> variables = new TreeSet<>();
        for (Summand term : terms) {
            for (int i = 0; i < term.product().degree(); i++) {
                variables.add(term.product().factor(i));
            }
        }
        return variables;
    }

    public Polynomial plus(Polynomial other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return new PolynomialSum().add(this).add(other).toPolynomial();
    }

    public Polynomial minus(Polynomial other) {
        return other.isZero() ? this : plus(other.times(other.field().of(-1)));
    }

    public Polynomial times(Scalar factor) {
        return factor.isOne() ? this : factor.isZero() ? ZERO : times(constant(factor));
    }

    public Polynomial times(Polynomial other) {
        return new PolynomialSum().addProduct(this, other).toPolynomial();
    }

    /** Returns this divided by its leading coefficient. */
    public Polynomial monic() {
        return isZero() ? this : times(lead().coefficient().inverse());
    }

    /**
     * Returns the scalar that is best taken out of a nonzero polynomial. It is the least coefficient if the others are
     * whole multiples of that, and else 1, so that no new fraction has to be rounded. It has the leading term's sign.
     */
    public Scalar content() {
        Scalar least = lead().coefficient();
        boolean anyOne = false;
        for (Summand term : terms) {
            anyOne |= isSign(term.coefficient());
            if (Math.abs(number(term.coefficient()).toDouble())
                    < Math.abs(number(least).toDouble())) {
                least = term.coefficient();
            }
        }
        Rational divisor = number(least).inverse();
        boolean divides = !anyOne
                && terms.stream()
                        .allMatch(term -> number(term.coefficient())
                                .times(divisor)
                                .denominator()
                                .equals(BigInteger.ONE));
        Scalar content = divides ? least : field().one();
        return isNegative(content) == isNegative(lead().coefficient()) ? content : content.unaryMinus();
    }

    /** Returns a rational number as it is, and a residue as the nearest integer to zero that it stands for. */
    public static Rational number(Scalar scalar) {
        if (scalar instanceof Residue residue) {
            int prime = scalar.field().characteristic();
            return Rational.of(residue.value() > prime / 2 ? residue.value() - prime : residue.value(), 1);
        }
        return (Rational) scalar;
    }

    public static boolean isNegative(Scalar scalar) {
        return number(scalar).numerator().signum() < 0;
    }

    /** Returns whether a scalar is 1 or -1. */
    public static boolean isSign(Scalar scalar) {
        return scalar.isOne() || scalar.unaryMinus().isOne();
    }

    /** Returns the greatest product of variables that divides a nonzero polynomial. */
    public PowerProduct commonFactor() {
        PowerProduct common = lead().product();
        for (Summand term : terms) {
            common = common.gcd(term.product());
        }
        return common;
    }

    /** Returns this divided by a product of variables that divides every term. */
    public Polynomial without(PowerProduct factor) {
        List<Summand> rest = new ArrayList<>();
        for (Summand term : terms) {
            rest.add(new Summand(term.coefficient(), term.product().without(factor)));
        }
        return new Polynomial(rest);
    }

    /** Returns the quotient by a nonzero polynomial, or null if there is a remainder. */
    public @Nullable Polynomial exactQuotient(Polynomial divisor) {
        TreeMap<PowerProduct, Scalar> rest = new TreeMap<>();
        terms.forEach(term -> rest.put(term.product(), term.coefficient()));
        List<Summand> quotient = new ArrayList<>();
        while (!rest.isEmpty()) {
            Map.Entry<PowerProduct, Scalar> lead = rest.firstEntry();
            if (!divisor.lead().product().divides(lead.getKey())) {
                return null;
            }
            Summand next = new Summand(
                    lead.getValue().div(divisor.lead().coefficient()),
                    lead.getKey().without(divisor.lead().product()));
            quotient.add(next);
            for (Summand term : divisor.times(of(next.coefficient().unaryMinus(), next.product())).terms) {
                rest.merge(term.product(), term.coefficient(), PolynomialSum::sumOrNull);
            }
        }
        return new Polynomial(quotient);
    }

    /** Returns the coefficient of each power of a variable, from the power 0 up. */
    public List<Polynomial> coefficientsOf(int variable) {
        List<PolynomialSum> sums = new ArrayList<>();
        for (Summand term : terms) {
            int exponent = term.product().exponent(variable);
            while (sums.size() <= exponent) {
                sums.add(new PolynomialSum());
            }
            int[] power = new int[exponent];
            Arrays.fill(power, variable);
            sums.get(exponent).add(term.coefficient(), term.product().without(PowerProduct.of(power)));
        }
        return sums.stream().map(PolynomialSum::toPolynomial).toList();
    }

    /** Returns this with a polynomial in place of each variable for which {@code values} has one. */
    public Polynomial substitute(IntFunction<@Nullable Polynomial> values) {
        PolynomialSum sum = new PolynomialSum();
        for (Summand term : terms) {
            PowerProduct kept = PowerProduct.ONE;
            Polynomial replaced = constant(term.coefficient());
            for (int i = 0; i < term.product().degree(); i++) {
                int variable = term.product().factor(i);
                Polynomial value = values.apply(variable);
                if (value == null) {
                    kept = kept.times(PowerProduct.of(variable));
                } else {
                    replaced = replaced.times(value);
                }
            }
            for (Summand part : replaced.terms) {
                sum.add(part.coefficient(), part.product().times(kept));
            }
        }
        return sum.toPolynomial();
    }

    /** Returns the first terms as text, with these names for the variables. */
    public String toString(IntFunction<String> names, int mostTerms) {
        StringBuilder out = new StringBuilder();
        for (Summand term : terms.subList(0, Math.min(size(), mostTerms))) {
            String number = term.coefficient().toString();
            boolean negative = number.startsWith("-");
            out.append(out.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ");
            List<String> factors = new ArrayList<>();
            if (!isSign(term.coefficient()) || term.product().degree() == 0) {
                factors.add(number.substring(negative ? 1 : 0));
            }
            for (int variable : term.product().variables()) {
                int exponent = term.product().exponent(variable);
                factors.add(names.apply(variable) + (exponent > 1 ? "^" + exponent : ""));
            }
            out.append(String.join("*", factors));
        }
        return isZero() ? "0" : out + (size() > mostTerms ? " + ..." : "");
    }

    private Field field() {
        return lead().coefficient().field();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && size() == that.size() && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    @Override
    public String toString() {
        return toString(variable -> "x" + variable, size());
    }
}
