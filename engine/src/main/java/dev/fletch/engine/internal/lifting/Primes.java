package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.Modular;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Three endless lists of distinct random primes between 2^30 and 2^31. Results are lifted from the first and checked
 * with the other two, which therefore have no part in what they check. Thread-safe.
 */
public final class Primes {
    private static final int LISTS = 3;
    private static final int[] WITNESSES = {2, 3, 5, 7}; // enough for numbers below 3.2 * 10^9

    private final long seed;
    private final SplittableRandom random;
    private final @Nullable IntPredicate wanted;
    private final int[] first;
    private final List<Prime> drawn = new ArrayList<>();
    private final Set<Integer> used = new HashSet<>();

    /** Draws from {@code seed}, after the given primes, which go to the lists in turn. */
    public Primes(long seed, int... first) {
        this(seed, null, first);
    }

    /** Draws only the primes that pass a test. */
    public Primes(long seed, IntPredicate wanted) {
        this(seed, wanted, new int[0]);
    }

    private Primes(long seed, @Nullable IntPredicate wanted, int[] first) {
        this.wanted = wanted;
        this.seed = seed;
        this.random = new SplittableRandom(seed);
        this.first = first.clone();
    }

    /** Returns a prime to lift from. */
    public Prime lifting(int i) {
        return get(LISTS * i);
    }

    /** Returns a prime for the first check. */
    public Prime probing(int i) {
        return get(LISTS * i + 1);
    }

    /** Returns a prime for the second check. */
    public Prime checking(int i) {
        return get(LISTS * i + 2);
    }

    /** Returns random numbers that depend only on the seed and {@code salt}, not on what other threads draw. */
    public SplittableRandom random(long salt) {
        return new SplittableRandom(new SplittableRandom(seed + salt).nextLong());
    }

    private synchronized Prime get(int index) {
        while (drawn.size() <= index) {
            int value = drawn.size() < first.length ? first[drawn.size()] : draw();
            used.add(value);
            drawn.add(new Prime(value, drawn.size()));
        }
        return drawn.get(index);
    }

    private int draw() {
        while (true) {
            int candidate = random.nextInt(1 << 30) | 1 << 30 | 1;
            if (isPrime(candidate) && !used.contains(candidate) && (wanted == null || wanted.test(candidate))) {
                return candidate;
            }
        }
    }

    private static boolean isPrime(int n) {
        int twos = Integer.numberOfTrailingZeros(n - 1);
        for (int witness : WITNESSES) {
            long x = Modular.power(witness, (n - 1) >> twos, n);
            boolean passes = x == 1;
            for (int i = 0; i < twos; i++) {
                passes |= x == n - 1;
                x = x * x % n;
            }
            if (!passes) {
                return false;
            }
        }
        return true;
    }
}
