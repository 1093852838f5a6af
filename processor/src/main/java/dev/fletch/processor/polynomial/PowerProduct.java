package dev.fletch.processor.polynomial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of numbered variables that commute. They sort by falling degree, and then as words. Immutable. */
public final class PowerProduct implements Comparable<PowerProduct> {
    public static final PowerProduct ONE = new PowerProduct(new int[0]);

    // Ascending, with repeats.
    private final int[] factors;
    private final int hash;

    private PowerProduct(int[] factors) {
        this.factors = factors;
        int mixed = 0;
        for (int factor : factors) {
            mixed = (mixed + factor + 1) * 0x9E3779B1;
            mixed ^= mixed >>> 15;
        }
        hash = mixed;
    }

    public static PowerProduct of(int... variables) {
        int[] factors = variables.clone();
        Arrays.sort(factors);
        return new PowerProduct(factors);
    }

    public int degree() {
        return factors.length;
    }

    /** Returns one of the {@link #degree} factors, which ascend. */
    public int factor(int position) {
        return factors[position];
    }

    /** Returns the variables that occur, ascending and once each. */
    public int[] variables() {
        int[] distinct = new int[factors.length];
        int count = 0;
        for (int factor : factors) {
            if (count == 0 || distinct[count - 1] != factor) {
                distinct[count++] = factor;
            }
        }
        return Arrays.copyOf(distinct, count);
    }

    public int exponent(int variable) {
        int exponent = 0;
        for (int factor : factors) {
            exponent += factor == variable ? 1 : 0;
        }
        return exponent;
    }

    public PowerProduct times(PowerProduct other) {
        int[] product = Arrays.copyOf(factors, degree() + other.degree());
        System.arraycopy(other.factors, 0, product, degree(), other.degree());
        Arrays.sort(product);
        return new PowerProduct(product);
    }

    /** Returns what is left of this when every factor that it shares with {@code other} is taken out. */
    public PowerProduct without(PowerProduct other) {
        int[] rest = new int[degree()];
        int count = 0;
        int at = 0;
        for (int factor : factors) {
            while (at < other.degree() && other.factors[at] < factor) {
                at++;
            }
            if (at < other.degree() && other.factors[at] == factor) {
                at++;
            } else {
                rest[count++] = factor;
            }
        }
        return new PowerProduct(Arrays.copyOf(rest, count));
    }

    public boolean divides(PowerProduct other) {
        return without(other).degree() == 0;
    }

    public PowerProduct gcd(PowerProduct other) {
        return without(without(other));
    }

    @Override
    public int compareTo(PowerProduct other) {
        return degree() != other.degree() ? other.degree() - degree() : Arrays.compare(factors, other.factors);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PowerProduct that && Arrays.equals(factors, that.factors);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
