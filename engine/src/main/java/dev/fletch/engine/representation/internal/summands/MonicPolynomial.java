package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.PolynomialFactors;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A monic polynomial in one variable. They are ordered by degree, and then in some fixed way. */
final class MonicPolynomial implements Comparable<MonicPolynomial> {
    private static final int MAX_TRIED_ROOTS = 256;

    // The constant first.
    private final Scalar[] coefficients;

    MonicPolynomial(Scalar... coefficients) {
        this.coefficients = coefficients;
    }

    static MonicPolynomial withRoot(Scalar root) {
        return new MonicPolynomial(root.unaryMinus(), root.field().one());
    }

    int degree() {
        return coefficients.length - 1;
    }

    Scalar coefficient(int power) {
        return coefficients[power];
    }

    List<Scalar> coefficients() {
        return List.of(coefficients);
    }

    MonicPolynomial times(MonicPolynomial other, Budget budget) {
        budget.spend((long) coefficients.length * other.coefficients.length);
        Scalar[] product = new Scalar[degree() + other.degree() + 1];
        Arrays.fill(product, coefficients[0].field().zero());
        for (int i = 0; i <= degree(); i++) {
            for (int j = 0; j <= other.degree(); j++) {
                product[i + j] = product[i + j].plus(coefficients[i].times(other.coefficients[j]));
            }
        }
        return new MonicPolynomial(product);
    }

    /** Returns the quotient, or null if there is a remainder. */
    @Nullable
    MonicPolynomial over(MonicPolynomial divisor, Budget budget) {
        int low = divisor.degree();
        if (low > degree()) {
            return null;
        }
        Scalar[] rest = coefficients.clone();
        for (int i = degree(); i >= low; i--) {
            budget.spend(low);
            for (int j = 0; j < low; j++) {
                rest[i - low + j] = rest[i - low + j].minus(rest[i].times(divisor.coefficients[j]));
            }
        }
        for (int i = 0; i < low; i++) {
            if (!rest[i].isZero()) {
                return null;
            }
        }
        return new MonicPolynomial(Arrays.copyOfRange(rest, low, rest.length));
    }

    /** Returns this divided by the greatest power of {@code factor} that divides it. */
    MonicPolynomial without(MonicPolynomial factor, Budget budget) {
        MonicPolynomial rest = this;
        for (MonicPolynomial next = this; next != null; next = rest.over(factor, budget)) {
            rest = next;
        }
        return rest;
    }

    /** Returns the distinct irreducible factors. Those that are known, or easy to guess, spare the library. */
    List<MonicPolynomial> irreducibleFactors(Collection<MonicPolynomial> known, Budget budget) {
        Field field = coefficients[0].field();
        List<MonicPolynomial> factors = new ArrayList<>();
        MonicPolynomial rest = this;
        for (MonicPolynomial guess : known) {
            rest = rest.splitOff(guess, factors, budget);
        }
        boolean everyRoot = field.one() instanceof Residue && field.characteristic() <= MAX_TRIED_ROOTS;
        for (int root = -1; root < (everyRoot ? field.characteristic() - 1 : 2) && rest.degree() > 1; root++) {
            rest = rest.splitOff(withRoot(field.of(root)), factors, budget);
        }
        if (rest.degree() > 1 && !field.of(rest.degree()).isZero()) {
            Scalar mean = rest.coefficients[rest.degree() - 1].div(field.of(-rest.degree()));
            rest = rest.splitOff(withRoot(mean), factors, budget);
        }
        if (rest.degree() > (everyRoot ? 3 : 1)) {
            for (List<Scalar> factor : PolynomialFactors.irreducibleFactors(field, rest.coefficients())) {
                factors.add(new MonicPolynomial(factor.toArray(new Scalar[0])));
            }
            budget.check();
        } else if (rest.degree() > 0) {
            factors.add(rest);
        }
        return factors;
    }

    private MonicPolynomial splitOff(MonicPolynomial guess, List<MonicPolynomial> factors, Budget budget) {
        MonicPolynomial rest = without(guess, budget);
        if (rest.degree() < degree()) {
            factors.add(guess);
        }
        return rest;
    }

    @Override
    public int compareTo(MonicPolynomial other) {
        int order = Integer.compare(degree(), other.degree());
        for (int i = 0; order == 0 && i < degree(); i++) {
            order = coefficients[i].toString().compareTo(other.coefficients[i].toString());
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MonicPolynomial that && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }
}
