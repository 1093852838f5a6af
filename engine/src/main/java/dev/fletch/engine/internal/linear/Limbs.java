package dev.fletch.engine.internal.linear;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Long integers as arrays of signed limbs, least first and with no zero on top. Limbs are so short that many products
 * of two add up in a long, which is called a cell. So a sum of products needs no carries and no new objects.
 */
public final class Limbs {
    /** The bits of a limb, which is from -2^27 to 2^27 - 1. */
    public static final int BITS = 28;

    /** How many products of limbs a cell has room for. */
    public static final int ROOM = 500;

    /** How many cells a product may write beyond the lengths of its factors, with room for the carries of a sum. */
    public static final int SLACK = 4;

    private static final int MASK = (1 << BITS) - 1;
    // Beyond this many limbs in each operand, the JDK's subquadratic methods are faster.
    private static final int SCHOOLBOOK = 100;
    private static final int LIMBS_PER_RESIDUE_SUM = 60; // of products with weights below 2^30 in size

    private Limbs() {}

    /** Returns the limbs of a number below 2^62 in size. */
    public static int[] of(long number) {
        return take(new long[] {number, 0, 0}, 0, 3);
    }

    /** Returns the limbs of a number. */
    public static int[] of(BigInteger number) {
        byte[] bytes = number.toByteArray();
        long[] cells = new long[bytes.length * Byte.SIZE / BITS + 2];
        for (int i = 0; i < bytes.length; i++) {
            long bit = (bytes.length - 1L - i) * Byte.SIZE;
            cells[(int) (bit / BITS)] += (i == 0 ? bytes[0] : bytes[i] & 0xFFL) << (bit % BITS);
        }
        return take(cells, 0, cells.length);
    }

    /** Returns the number that some limbs stand for. */
    public static BigInteger value(int[] limbs) {
        byte[] bytes = new byte[limbs.length * BITS / Byte.SIZE + 2];
        long pending = 0;
        int bits = 0;
        for (int at = bytes.length - 1, next = 0; at >= 0; at--) {
            if (bits < Byte.SIZE && next < limbs.length) {
                pending += (long) limbs[next++] << bits;
                bits += BITS;
            }
            bytes[at] = (byte) pending;
            pending >>= Byte.SIZE;
            bits -= Byte.SIZE;
        }
        return new BigInteger(bytes);
    }

    /** Returns the number that some limbs stand for, modulo 2^64. */
    public static long word(int[] limbs) {
        long word = 0;
        for (int i = Math.min(limbs.length, 3) - 1; i >= 0; i--) {
            word = (word << BITS) + limbs[i];
        }
        return word;
    }

    /** Returns a small exponent of a power of 2 that a number is below in size. */
    public static long bits(int[] limbs) {
        int last = limbs.length - 1;
        return last < 0 ? 0 : (long) BITS * last + Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(limbs[last]));
    }

    /** Returns how much of the {@link #ROOM} in each cell a product of numbers with so many limbs takes. */
    public static int roomFor(int first, int second) {
        return Math.min(SCHOOLBOOK, Math.min(first, second));
    }

    /** Adds a product to the cells from a place on. */
    public static void addProduct(long[] cells, int at, int[] first, int[] second) {
        int[] longer = first.length >= second.length ? first : second;
        int[] shorter = first.length >= second.length ? second : first;
        if (shorter.length > SCHOOLBOOK) {
            addMultiple(cells, at, of(value(first).multiply(value(second))), 1);
            return;
        }
        int j = 0;
        for (; j + 1 < shorter.length; j += 4) {
            long third = j + 2 < shorter.length ? shorter[j + 2] : 0;
            long fourth = j + 3 < shorter.length ? shorter[j + 3] : 0;
            addMultiples(cells, at + j, longer, shorter[j], shorter[j + 1], third, fourth);
        }
        if (j < shorter.length) {
            addMultiple(cells, at + j, longer, shorter[j]);
        }
    }

    /** Adds a multiple by one limb to the cells from a place on. */
    public static void addMultiple(long[] cells, int at, int[] limbs, long factor) {
        for (int i = 0; i < limbs.length; i++) {
            cells[at + i] += factor * limbs[i];
        }
    }

    // Four limbs at once, since each cell is then read and written a quarter as often.
    private static void addMultiples(long[] cells, int at, int[] limbs, long b0, long b1, long b2, long b3) {
        long a1 = 0;
        long a2 = 0;
        long a3 = 0;
        for (int i = 0; i < limbs.length; i++) {
            long a0 = limbs[i];
            cells[at + i] += a0 * b0 + a1 * b1 + a2 * b2 + a3 * b3;
            a3 = a2;
            a2 = a1;
            a1 = a0;
        }
        int end = at + limbs.length;
        cells[end] += a1 * b1 + a2 * b2 + a3 * b3;
        cells[end + 1] += a1 * b2 + a2 * b3;
        cells[end + 2] += a1 * b3;
    }

    /** Returns a product. */
    public static int[] product(int[] first, int[] second) {
        long[] cells = new long[first.length + second.length + SLACK];
        addProduct(cells, 0, first, second);
        return take(cells, 0, cells.length);
    }

    /** Makes each of some cells a limb without changing their number, which must fit. Returns how many limbs it has. */
    public static int carry(long[] cells, int at, int width) {
        long carry = 0;
        for (int i = at; i < at + width; i++) {
            carry += cells[i];
            cells[i] = low(carry);
            carry = (carry - cells[i]) >> BITS;
        }
        int length = width;
        while (length > 0 && cells[at + length - 1] == 0) {
            length--;
        }
        return length;
    }

    /** Returns the number in some cells, and makes them zero. */
    public static int[] take(long[] cells, int at, int width) {
        int[] limbs = new int[carry(cells, at, width)];
        for (int i = 0; i < limbs.length; i++) {
            limbs[i] = (int) cells[at + i];
            cells[at + i] = 0;
        }
        return limbs;
    }

    /** Returns the limb that a cell leaves behind when it is carried. */
    static long low(long cell) {
        return cell << (Long.SIZE - BITS) >> (Long.SIZE - BITS);
    }

    /** Returns the weights of so many limbs times a residue, each as the least in size modulo a prime. */
    public static int[] weights(int length, int factor, int p) {
        int[] weights = new int[length];
        long weight = factor;
        for (int i = 0; i < length; i++) {
            weights[i] = (int) (weight > p / 2 ? weight - p : weight);
            weight = (weight << BITS) % p;
        }
        return weights;
    }

    /** Sets one place of four rows to the residues modulo four primes. That reads each limb only once. */
    static void residues(int[] limbs, int[][] weights, int[] primes, long[][] rows, int at) {
        int[] w0 = weights[0];
        int[] w1 = weights[1];
        int[] w2 = weights[2];
        int[] w3 = weights[3];
        long s0 = 0;
        long s1 = 0;
        long s2 = 0;
        long s3 = 0;
        for (int from = 0; from < limbs.length; from += LIMBS_PER_RESIDUE_SUM) {
            int to = Math.min(limbs.length, from + LIMBS_PER_RESIDUE_SUM);
            for (int i = from; i < to; i++) {
                long limb = limbs[i];
                s0 += limb * w0[i];
                s1 += limb * w1[i];
                s2 += limb * w2[i];
                s3 += limb * w3[i];
            }
            s0 %= primes[0];
            s1 %= primes[1];
            s2 %= primes[2];
            s3 %= primes[3];
        }
        rows[0][at] = s0 + (s0 >> 63 & primes[0]);
        rows[1][at] = s1 + (s1 >> 63 & primes[1]);
        rows[2][at] = s2 + (s2 >> 63 & primes[2]);
        rows[3][at] = s3 + (s3 >> 63 & primes[3]);
    }

    /** Returns a residue, given the {@link #weights} of enough limbs. */
    public static int residue(int[] limbs, int[] weights, int p) {
        long sum = 0;
        for (int from = 0; from < limbs.length; from += LIMBS_PER_RESIDUE_SUM) {
            int to = Math.min(limbs.length, from + LIMBS_PER_RESIDUE_SUM);
            for (int i = from; i < to; i++) {
                sum += (long) limbs[i] * weights[i];
            }
            sum %= p;
        }
        return (int) (sum + (sum >> 63 & p));
    }

    /** Divides by one positive number from the least limb up, which needs no trial quotients. For one thread. */
    public static final class ExactDivisor {
        private final BigInteger divisor;
        private final int twos;
        private final int[] odd;
        private final int inverse; // of the least limb of the odd part, modulo 2^32
        private long[] cells = {};

        /** Prepares to divide by a positive number. */
        public ExactDivisor(BigInteger divisor) {
            this.divisor = divisor;
            twos = divisor.getLowestSetBit();
            odd = of(divisor.shiftRight(twos));
            inverse = (int) Modular.wordInverse(odd[0]);
        }

        /** Returns the quotient of a number that is not zero, or null if there is a remainder. */
        public int @Nullable [] divide(int[] limbs) {
            if (odd.length > SCHOOLBOOK) {
                Budget.current().check();
                BigInteger[] division = value(limbs).divideAndRemainder(divisor);
                return division[1].signum() == 0 ? of(division[0]) : null;
            }
            int width = Math.max(limbs.length, odd.length) + SLACK;
            if (cells.length < width) {
                cells = new long[2 * width];
            }
            Arrays.fill(cells, 0, width, 0);
            if (!loadHalved(limbs)) {
                return null;
            }
            // Each cell in turn is cleared by a multiple of the divisor, and then holds that limb of the quotient.
            int length = Math.max(0, limbs.length - odd.length) + 2;
            for (int j = 0; j < length; j++) {
                long quotient = low(cells[j] * inverse);
                addMultiple(cells, j, odd, -quotient);
                cells[j + 1] += cells[j] >> BITS;
                cells[j] = quotient;
            }
            return carry(cells, length, width - length) == 0 ? take(cells, 0, length) : null;
        }

        /** Puts a number in the cells with the divisor's twos taken out, and returns whether it had them. */
        private boolean loadHalved(int[] limbs) {
            int skipped = twos / BITS;
            int shift = twos % BITS;
            int below = MASK >> (BITS - shift);
            for (int i = 0; i < limbs.length; i++) {
                int lost = i < skipped ? limbs[i] : limbs[i] & below;
                if (i <= skipped && lost != 0) {
                    return false;
                }
                if (i > skipped) {
                    cells[i - skipped - 1] += (long) lost << (BITS - shift);
                }
                if (i >= skipped) {
                    cells[i - skipped] = limbs[i] >> shift;
                }
            }
            return true;
        }
    }
}
