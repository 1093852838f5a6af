package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.ChineseRemainders;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recovers rational coefficients from their images, one after another, as far as the primes so far allow. */
final class Reconstruction {
    // A fraction is believed if it is this many bits shorter than the modulus, and then it is checked.
    private static final int MARGIN = 20;

    private final Lifting.Image check;
    private final PrimeArithmetic checker;
    private final int width;
    private final Budget budget;
    private final List<Integer> primes = new ArrayList<>();
    private final List<int[][]> residues = new ArrayList<>();
    private final List<Terms> done = new ArrayList<>();
    private final List<Scalar> coefficients = new ArrayList<>();
    // The coefficients of one element mostly share their denominators, so most are integers after this factor.
    private BigInteger denominator = BigInteger.ONE;
    private int nextTry = 1;
    private int refuted;

    Reconstruction(Lifting.Image check, int width, Budget budget) {
        this.check = check;
        this.width = width;
        this.budget = budget;
        checker = new PrimeArithmetic(Fields.gf(check.prime));
    }

    void add(Lifting.Image image) {
        primes.add(image.prime);
        residues.add(image.values);
    }

    /** Returns how many values in a row the checking prime has refuted. */
    int refuted() {
        return refuted;
    }

    /** Returns the basis, or null if it needs more primes. */
    @Nullable
    List<Terms> advance() {
        if (primes.size() < nextTry) {
            return null;
        }
        // A try takes time quadratic in the number of primes, so tries thin out.
        nextTry = primes.size() + 1 + primes.size() / 16;
        ChineseRemainders remainders = new ChineseRemainders(
                primes.stream().mapToInt(Integer::intValue).toArray());
        while (done.size() < check.values.length) {
            int g = done.size();
            while (coefficients.size() < check.values[g].length) {
                budget.spend((long) primes.size() * primes.size());
                if (!recover(g, coefficients.size(), remainders)) {
                    return null;
                }
            }
            int[][] monomials = new int[coefficients.size()][];
            Arrays.setAll(monomials, i -> Arrays.copyOfRange(check.monomials[g], i * width, (i + 1) * width));
            done.add(new Terms(monomials, coefficients.toArray(new Scalar[0])));
            coefficients.clear();
            denominator = BigInteger.ONE;
        }
        return done;
    }

    /** Runs Euclid's algorithm until a quotient is so large that the fraction before it is no accident. */
    private boolean recover(int g, int term, ChineseRemainders remainders) {
        int[] images = new int[primes.size()];
        Arrays.setAll(images, i -> residues.get(i)[g][term]);
        BigInteger sum = remainders.combine(images, remainders.weights());
        BigInteger modulus = remainders.modulus();
        BigInteger earlier = modulus;
        BigInteger top = sum.multiply(denominator).mod(modulus);
        BigInteger earlierBottom = BigInteger.ZERO;
        BigInteger bottom = BigInteger.ONE;
        while (top.signum() != 0 && top.bitLength() + bottom.bitLength() + MARGIN > modulus.bitLength()) {
            BigInteger[] division = earlier.divideAndRemainder(top);
            earlier = top;
            top = division[1];
            BigInteger next = earlierBottom.subtract(division[0].multiply(bottom));
            earlierBottom = bottom;
            bottom = next;
        }
        if (top.signum() == 0) {
            return false;
        }
        Rational value = Rational.of(top, bottom.multiply(denominator));
        if (checker.image(value) != check.values[g][term]) {
            refuted++;
            return false;
        }
        refuted = 0;
        denominator = denominator.multiply(bottom.abs());
        coefficients.add(value);
        return true;
    }
}
