package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.linear.Prime;
import dev.fletch.engine.groebner.internal.rules.Rule;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of a random combination of the rows, carried along while a matrix is traced. Where it is zero, all
 * the rows almost surely are, and that path needs no reducer. A small prime gets several combinations side by side in
 * one int. Without a prime, every value is nonzero.
 */
final class Probe {
    private final @Nullable Prime prime;
    private final int p;
    private final int bits; // a lane has one more, for the carry
    private final int lanes;
    private final int ones;
    private final int excess;

    Probe(@Nullable Prime prime) {
        this.prime = prime;
        p = prime == null ? 2 : prime.value();
        bits = 32 - Integer.numberOfLeadingZeros(p - 1);
        lanes = prime == null ? 0 : 32 / (bits + 1);
        int pattern = 0;
        for (int lane = 0; lane < lanes; lane++) {
            pattern |= 1 << (lane * (bits + 1));
        }
        ones = pattern;
        excess = ones * ((1 << bits) - p);
    }

    boolean isBlind() {
        return prime == null;
    }

    int[] coefficients(Rule rule) {
        return prime == null ? new int[rule.size()] : rule.residues(prime);
    }

    int random(SplittableRandom random) {
        int value = 0;
        for (int lane = 0; lane < lanes; lane++) {
            value |= random.nextInt(p) << (lane * (bits + 1));
        }
        return value;
    }

    int add(int a, int b) {
        int sum = a + b;
        return sum - ((sum + excess) >>> bits & ones) * p;
    }

    /** Returns the negative, with p for 0, which only {@link #scale} takes. */
    int negate(int value) {
        return ones * p - value;
    }

    int scale(int value, int factor) {
        if (lanes == 1) {
            return (int) ((long) value * factor % p);
        }
        int scaled = 0;
        int mask = (2 << bits) - 1;
        for (int lane = 0, shift = 0; lane < lanes; lane++, shift += bits + 1) {
            scaled |= ((value >>> shift & mask) * factor % p) << shift;
        }
        return scaled;
    }
}
