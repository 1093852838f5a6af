package dev.fletch.engine.internal.linear;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A sparse row of integers in ascending columns, as machine words or else as {@link Limbs}. The arrays never change. */
public final class IntegerRow {
    /** How many primes {@link #images} takes at the least cost for each. */
    public static final int LANES = 4;

    private static final int WORD_BITS = 62;
    private static final int BITS_PER_STEP = 128;

    public final int[] columns;

    /** The entries, each below 2^62 in size, unless there are {@link #limbs}. */
    public final long[] words;

    public final int @Nullable [][] limbs;

    // A race only repeats the work.
    private int bits = -1;
    private @Nullable BigInteger first;

    /** Wraps entries that are below 2^62 in size. */
    public IntegerRow(int[] columns, long[] words) {
        this.columns = columns;
        this.words = words;
        limbs = null;
    }

    /** Wraps entries of any size. */
    public IntegerRow(int[] columns, int[][] limbs) {
        this.columns = columns;
        this.limbs = limbs;
        words = new long[0];
    }

    /** Takes entries of any size. */
    public static IntegerRow of(int[] columns, BigInteger[] entries) {
        int[][] limbs = new int[entries.length][];
        for (int k = 0; k < limbs.length; k++) {
            limbs[k] = Limbs.of(entries[k]);
        }
        return of(columns, limbs);
    }

    /** Takes entries as {@link Limbs}, and keeps them as words if they all fit. */
    public static IntegerRow of(int[] columns, int[][] limbs) {
        IntegerRow row = new IntegerRow(columns, limbs);
        return row.bits() > WORD_BITS ? row : new IntegerRow(columns, row.image(0, new long[columns.length]));
    }

    /** Returns an entry. */
    public BigInteger entry(int k) {
        return limbs == null ? BigInteger.valueOf(words[k]) : Limbs.value(limbs[k]);
    }

    /** Returns the first entry. */
    public BigInteger first() {
        BigInteger known = first;
        if (known == null) {
            known = entry(0);
            first = known;
        }
        return known;
    }

    /** Returns a small exponent of a power of 2 that every entry is below in size. */
    public int bits() {
        if (bits < 0) {
            long any = 0;
            long most = 0;
            for (long word : words) {
                any |= Math.abs(word);
            }
            for (int k = 0; limbs != null && k < limbs.length; k++) {
                most = Math.max(most, Limbs.bits(limbs[k]));
            }
            bits = Math.toIntExact(Math.max(most, Long.SIZE - Long.numberOfLeadingZeros(any)));
        }
        return bits;
    }

    /** Returns about how many steps it takes to read every entry. */
    public long weight() {
        return columns.length * (1L + bits() / BITS_PER_STEP);
    }

    /** Returns the entries divided by the first, which is positive. Without a budget, nothing stops it. */
    public Scalar[] monic(@Nullable Budget budget) {
        Scalar[] fractions = new Scalar[columns.length];
        for (int k = 0; k < fractions.length; k++) {
            if (budget != null) {
                budget.poll(1L + bits());
            }
            fractions[k] = limbs == null ? Rational.of(words[k], words[0]) : Rational.of(entry(k), first());
        }
        return fractions;
    }

    /** Returns the image modulo a prime. */
    public ResidueVector modulo(int p) {
        return ResidueVector.withoutZeros(columns, residues(p, 1));
    }

    /** Returns the residues of the entries times a residue, zeros included. */
    public int[] residues(int p, int factor) {
        int[] residues = new int[columns.length];
        Modulus modulus = new Modulus(p);
        if (limbs == null) {
            for (int k = 0; k < residues.length; k++) {
                long residue = modulus.reduceSigned(words[k]);
                residues[k] = (int) (factor == 1 ? residue : modulus.reduceLong(residue * factor));
            }
        } else {
            int[] weights = Limbs.weights(bits() / Limbs.BITS + 1, factor, p);
            for (int k = 0; k < residues.length; k++) {
                residues[k] = Limbs.residue(limbs[k], weights, p);
            }
        }
        return residues;
    }

    /** Puts the entries modulo each prime, or modulo 2^64 for a lone 0, at the start of an array, which may be replaced. */
    public void images(int[] primes, long[][] images) {
        for (int i = 0; i < primes.length; i++) {
            images[i] = images[i] != null && images[i].length >= columns.length ? images[i] : new long[columns.length];
        }
        if (limbs == null || primes.length != LANES) {
            for (int i = 0; i < primes.length; i++) {
                long[] unused = image(primes[i], images[i]);
            }
            return;
        }
        int[][] weights = new int[LANES][];
        for (int i = 0; i < LANES; i++) {
            weights[i] = Limbs.weights(bits() / Limbs.BITS + 1, 1, primes[i]);
        }
        for (int k = 0; k < limbs.length; k++) {
            Limbs.residues(limbs[k], weights, primes, images, k);
        }
    }

    private long[] image(int p, long[] image) {
        if (p > 0) {
            int[] residues = residues(p, 1);
            for (int k = 0; k < residues.length; k++) {
                image[k] = residues[k];
            }
        } else if (limbs == null) {
            System.arraycopy(words, 0, image, 0, words.length);
        } else {
            for (int k = 0; k < limbs.length; k++) {
                image[k] = Limbs.word(limbs[k]);
            }
        }
        return image;
    }
}
