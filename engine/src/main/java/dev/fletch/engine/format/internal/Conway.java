package dev.fletch.engine.format.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The generators by which GAP and Singular write the elements of a finite field. */
public final class Conway {
    /** The greatest order of a field, not prime, that both systems tabulate. */
    public static final int GREATEST_ORDER = 1 << 16;

    private Conway() {}

    /** Returns the least prime factor of a number above 1. */
    public static int primeOf(int order) {
        return primeFactors(order).get(0);
    }

    /** Returns n if the order is p^n, and otherwise 0. */
    public static int degreeOf(int order) {
        if (order < 2 || primeFactors(order).size() > 1) {
            return 0;
        }
        int prime = primeOf(order);
        int degree = 0;
        for (int rest = order; rest > 1; rest /= prime) {
            degree++;
        }
        return degree;
    }

    /** Returns the least primitive root of a prime, which is GAP's Z(p). */
    public static int primitiveRoot(int prime) {
        List<Integer> factors = primeFactors(prime - 1);
        for (int root = 1; ; root++) {
            boolean primitive = true;
            for (int factor : factors) {
                primitive &= !BigInteger.valueOf(root)
                        .modPow(BigInteger.valueOf((prime - 1) / factor), BigInteger.valueOf(prime))
                        .equals(BigInteger.ONE);
            }
            if (primitive) {
                return root;
            }
        }
    }

    /** Returns the name in a declaration of the field of this order, with the root of its Conway polynomial. */
    public static String field(int order, String root) {
        int prime = primeOf(order);
        int[] coefficients = polynomial(prime, degreeOf(order));
        StringBuilder text = new StringBuilder("GF(" + prime + ")[" + root + "]/(" + root + "^" + coefficients.length);
        for (int i = coefficients.length - 1; i >= 0; i--) {
            if (coefficients[i] != 0) {
                text.append(" + ").append(coefficients[i]).append(i == 0 ? "" : "*" + root + "^" + i);
            }
        }
        return text.append(')').toString();
    }

    /**
     * Returns the Conway polynomial without its leading 1, the constant first: the least primitive polynomial whose
     * root's norms are roots of the Conway polynomials of the subfields.
     */
    static int[] polynomial(int prime, int degree) {
        int order = BigInteger.valueOf(prime).pow(degree).intValueExact();
        List<int[]> subfields = new ArrayList<>();
        for (int factor : primeFactors(degree)) {
            subfields.add(polynomial(prime, degree / factor));
        }
        List<Integer> factors = primeFactors(order - 1);
        for (int code = 1; ; code++) {
            // The order compares the coefficients from the top, with alternating signs.
            int[] f = new int[degree];
            for (int i = 0, rest = code; i < degree; i++, rest /= prime) {
                f[i] = (degree - i) % 2 == 0 ? rest % prime : (prime - rest % prime) % prime;
            }
            if (f[0] != 0 && isCompatible(f, prime, order, subfields) && isPrimitive(f, prime, order, factors)) {
                return f;
            }
        }
    }

    private static boolean isPrimitive(int[] f, int prime, int order, List<Integer> factors) {
        int[] one = rootPower(0, f, prime);
        for (int factor : factors) {
            if (Arrays.equals(rootPower((order - 1) / factor, f, prime), one)) {
                return false;
            }
        }
        return Arrays.equals(rootPower(order - 1, f, prime), one);
    }

    private static boolean isCompatible(int[] f, int prime, int order, List<int[]> subfields) {
        for (int[] g : subfields) {
            int suborder = BigInteger.valueOf(prime).pow(g.length).intValueExact();
            int[] norm = rootPower((order - 1) / (suborder - 1), f, prime);
            int[] value = rootPower(0, f, prime);
            for (int i = g.length - 1; i >= 0; i--) {
                value = times(value, norm, f, prime);
                value[0] = (value[0] + g[i]) % prime;
            }
            if (!Arrays.equals(value, new int[f.length])) {
                return false;
            }
        }
        return true;
    }

    private static int[] rootPower(int exponent, int[] f, int prime) {
        if (exponent == 0) {
            return times(new int[] {1}, new int[] {1}, f, prime);
        }
        int[] half = rootPower(exponent / 2, f, prime);
        int[] square = times(half, half, f, prime);
        return exponent % 2 == 0 ? square : times(square, new int[] {0, 1}, f, prime);
    }

    private static int[] times(int[] a, int[] b, int[] f, int prime) {
        int[] product = new int[Math.max(a.length + b.length, f.length)];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] = (product[i + j] + a[i] * b[j]) % prime;
            }
        }
        for (int top = product.length - 1; top >= f.length; top--) {
            for (int i = 0; i < f.length; i++) {
                product[top - f.length + i] = Math.floorMod(product[top - f.length + i] - product[top] * f[i], prime);
            }
        }
        return Arrays.copyOf(product, f.length);
    }

    private static List<Integer> primeFactors(int number) {
        List<Integer> factors = new ArrayList<>();
        int rest = number;
        for (int factor = 2; (long) factor * factor <= rest; factor++) {
            if (rest % factor == 0) {
                factors.add(factor);
                while (rest % factor == 0) {
                    rest /= factor;
                }
            }
        }
        if (rest > 1) {
            factors.add(rest);
        }
        return factors;
    }
}
