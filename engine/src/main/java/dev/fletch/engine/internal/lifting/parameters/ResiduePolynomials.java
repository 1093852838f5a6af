package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Modulus;
import java.util.Arrays;

/** Dense polynomials modulo a prime, constant first. */
final class ResiduePolynomials {
    private ResiduePolynomials() {}

    /** Adds a product to a sum that stays below the square of the prime. */
    static long addProduct(long sum, int a, int b, long square) {
        long next = sum + (long) a * b - square;
        return next + (next >> 63 & square);
    }

    /** Returns the sum of the first so many products. */
    static int dot(int[] a, int[] b, int length, Modulus modulus) {
        // The halves of the products are summed apart, so that the loop has no reduction.
        long low = 0;
        long high = 0;
        for (int i = 0; i < length; i++) {
            long product = (long) a[i] * b[i];
            low += product;
            high += product >>> 32;
        }
        return modulus.reduce(((long) modulus.reduce(high) << 32) % modulus.p + (low - (high << 32)));
    }

    /** Returns the inverse of a residue, or throws {@link UnluckyPrimeException} if it is zero. */
    static int inverse(int value, Modulus modulus) {
        if (value == 0) {
            throw new UnluckyPrimeException();
        }
        return Modular.inverse(value, (int) modulus.p);
    }

    static int[] powers(int x, int count, Modulus modulus) {
        int[] powers = new int[count];
        int power = 1;
        for (int i = 0; i < count; i++) {
            powers[i] = power;
            power = modulus.reduce((long) power * x);
        }
        return powers;
    }

    static int valueAt(int[] f, int x, Modulus modulus) {
        int value = 0;
        for (int i = f.length - 1; i >= 0; i--) {
            value = modulus.reduce((long) value * x + f[i]);
        }
        return value;
    }

    static int[] scaled(int[] f, int factor, Modulus modulus) {
        int[] scaled = new int[f.length];
        for (int i = 0; i < f.length; i++) {
            scaled[i] = modulus.reduce((long) f[i] * factor);
        }
        return scaled;
    }

    static int[] product(int[] f, int[] g, Modulus modulus) {
        int[] product = new int[f.length + g.length - 1];
        for (int i = 0; i < g.length; i++) {
            addMultiple(product, i, f, f.length, g[i], modulus);
        }
        return product;
    }

    /** Adds a multiple of the first so many coefficients of {@code f}, from an entry of the sum on. */
    static void addMultiple(int[] sum, int from, int[] f, int count, long factor, Modulus modulus) {
        for (int i = 0; i < count; i++) {
            sum[from + i] = modulus.reduce(sum[from + i] + factor * f[i]);
        }
    }

    /** Returns whether a monic polynomial divides a nonzero one. */
    static boolean divides(int[] monic, int[] f, Modulus modulus) {
        int[] rest = f.clone();
        for (int shift = f.length - monic.length; shift >= 0; shift--) {
            addMultiple(rest, shift, monic, monic.length, modulus.p - rest[shift + monic.length - 1], modulus);
        }
        return Arrays.equals(rest, new int[rest.length]);
    }

    /** Multiplies the polynomial in the first so many entries by x - root, which takes one entry more. */
    static void timesLinear(int[] f, int length, int root, Modulus modulus) {
        // Shoup's product: with the quotient of the fixed factor at hand, two multiplications replace a division.
        long p = modulus.p;
        long factor = root == 0 ? 0 : p - root;
        long quotient = (factor << 32) / p;
        long lower = 0;
        for (int i = 0; i < length; i++) {
            long own = f[i];
            long sum = own * factor - ((own * quotient) >>> 32) * p + lower - p;
            sum += (sum >> 63 & p) - p;
            f[i] = (int) (sum + (sum >> 63 & p));
            lower = own;
        }
        f[length] = (int) lower;
    }

    /** Returns, for each node, the polynomial that is 1 there and 0 at the other nodes. */
    static int[][] lagrange(int[] nodes, Modulus modulus, Budget budget) {
        int[] all = new int[nodes.length + 1];
        all[0] = 1;
        for (int i = 0; i < nodes.length; i++) {
            budget.spend(i);
            timesLinear(all, i + 1, nodes[i], modulus);
        }
        int[][] basis = new int[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            budget.spend(3L * nodes.length);
            int[] others = new int[nodes.length];
            int carry = 0;
            for (int e = nodes.length - 1; e >= 0; e--) {
                carry = modulus.reduce((long) carry * nodes[i] + all[e + 1]);
                others[e] = carry;
            }
            basis[i] = scaled(others, inverse(valueAt(others, nodes[i], modulus), modulus), modulus);
        }
        return basis;
    }
}
