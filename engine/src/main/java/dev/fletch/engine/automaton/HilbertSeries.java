package dev.fletch.engine.automaton;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sum of t^length over all normal paths, as a fraction of integer polynomials in lowest terms. The denominator
 * has constant term 1, so equal series are {@code equals}. Immutable.
 */
public final class HilbertSeries {
    private final List<BigInteger> numerator;
    private final List<BigInteger> denominator;

    HilbertSeries(List<BigInteger> numerator, List<BigInteger> denominator) {
        this.numerator = trimmed(numerator);
        this.denominator = trimmed(denominator);
    }

    /**
     * Returns {@code numerator / (1 - t)^power} in lowest terms: the series of any graded module over a polynomial
     * ring. The coefficients run from the constant term up.
     */
    public static HilbertSeries overPowerOfOneMinusT(List<BigInteger> numerator, int power) {
        List<BigInteger> top = new ArrayList<>(numerator);
        List<BigInteger> bottom = new ArrayList<>(List.of(BigInteger.ONE));
        for (int k = 0; k < power; k++) {
            if (top.stream().reduce(BigInteger.ZERO, BigInteger::add).signum() == 0) {
                for (int i = 1; i < top.size(); i++) {
                    top.set(i, top.get(i).add(top.get(i - 1)));
                }
            } else {
                bottom.add(BigInteger.ZERO);
                for (int i = bottom.size() - 1; i > 0; i--) {
                    bottom.set(i, bottom.get(i).subtract(bottom.get(i - 1)));
                }
            }
        }
        return new HilbertSeries(top, bottom);
    }

    /** Returns the numerator's coefficients from the constant term up; none for the zero algebra. */
    public List<BigInteger> numerator() {
        return numerator;
    }

    /** Returns the denominator's coefficients from the constant term up; only 1 for a finite dimension. */
    public List<BigInteger> denominator() {
        return denominator;
    }

    /** Returns the coefficients of t^0 to t^maxLength, in O(maxLength * degree of the denominator) products. */
    public List<BigInteger> coefficients(int maxLength) {
        List<BigInteger> terms = new ArrayList<>();
        for (int k = 0; k <= maxLength; k++) {
            BigInteger term = k < numerator.size() ? numerator.get(k) : BigInteger.ZERO;
            for (int i = Math.min(k, denominator.size() - 1); i > 0; i--) {
                term = term.subtract(denominator.get(i).multiply(terms.get(k - i)));
            }
            terms.add(term);
        }
        return List.copyOf(terms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HilbertSeries that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** Returns text such as {@code 1 + 2*t} or {@code (1 + t)/(1 - t - t^2)}. */
    @Override
    public String toString() {
        String top = text(numerator);
        if (denominator.size() == 1) {
            return top;
        }
        return (numerator.size() == 1 ? top : "(" + top + ")") + "/(" + text(denominator) + ")";
    }

    // The constant term is positive, unless the polynomial is zero.
    private static String text(List<BigInteger> polynomial) {
        StringBuilder out = new StringBuilder().append(polynomial.isEmpty() ? BigInteger.ZERO : polynomial.get(0));
        for (int power = 1; power < polynomial.size(); power++) {
            BigInteger coefficient = polynomial.get(power);
            if (coefficient.signum() != 0) {
                out.append(coefficient.signum() < 0 ? " - " : " + ");
                if (!coefficient.abs().equals(BigInteger.ONE)) {
                    out.append(coefficient.abs()).append('*');
                }
                out.append(power == 1 ? "t" : "t^" + power);
            }
        }
        return out.toString();
    }

    private static List<BigInteger> trimmed(List<BigInteger> polynomial) {
        int size = polynomial.size();
        while (size > 0 && polynomial.get(size - 1).signum() == 0) {
            size--;
        }
        return List.copyOf(polynomial.subList(0, size));
    }
}
