package dev.fletch.engine.internal;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Spells big integers. The JDK divides by a variable for each group of digits; dividing by a constant is far faster. */
public final class Decimals {
    private static final int MOST_BITS = 12_000; // beyond which the JDK's halving wins
    private static final int GROUP_DIGITS = 9;
    private static final long GROUP = 1_000_000_000;
    private static final long TENTH = 0xCCCCCCCDL; // 2^35 / 10, rounded up
    private static final long[] POWERS = new long[19];

    static {
        for (int i = 0; i < POWERS.length; i++) {
            POWERS[i] = i == 0 ? 1 : 10 * POWERS[i - 1];
        }
    }

    private Decimals() {}

    /** Writes the at most 19 digits of a positive number from a place on, and returns where they end. */
    public static int write(long number, byte[] out, int at) {
        int fewest = ((Long.SIZE - Long.numberOfLeadingZeros(number)) * 1233) >> 12; // 1233 / 4096 is about log 2
        int end = at + fewest + (int) ((POWERS[fewest] - 1 - number) >>> 63);
        long rest = number;
        int i = end;
        for (; rest >= GROUP; i -= GROUP_DIGITS) {
            long high = rest / GROUP;
            writeGroup(rest - high * GROUP, out, i - GROUP_DIGITS, i);
            rest = high;
        }
        writeGroup(rest, out, at, i);
        return end;
    }

    /**
     * Writes the size of a number that is not zero, and returns where its digits end. It is given in signed limbs of so
     * many bits, least first, with at least one zero on top. Each of the others takes at most 10 digits.
     *
     * @param groups zeros, one more than there are limbs, which it leaves so
     */
    public static int write(long[] limbs, int bits, int[] groups, byte[] out, int at) {
        int length = limbs.length;
        while (limbs[length - 1] == 0) {
            length--;
        }
        long sign = Long.signum(limbs[length - 1]);
        int count = 0;
        for (int i = (length - 1) & ~1; i >= 0; i -= 2) {
            // A pair of limbs lends 1 to those below it if they are negative, and borrows if it is so itself.
            int below = i - 1;
            while (below > 0 && limbs[below] == 0) {
                below--;
            }
            long pair = sign * ((limbs[i + 1] << bits) + limbs[i]) + (below < 0 ? 0 : (sign * limbs[below]) >> 63);
            count = shiftIn(groups, count, pair & ~(-1L << (2 * bits)), bits);
        }
        int end = write(groups[--count], out, at);
        for (int g = count - 1; g >= 0; g--, end += GROUP_DIGITS) {
            writeGroup(groups[g], out, end, end + GROUP_DIGITS);
        }
        Arrays.fill(groups, 0, count + 1, 0);
        return end;
    }

    // The first compiler turns no division into a product by itself.
    private static void writeGroup(long group, byte[] out, int from, int to) {
        long rest = group;
        for (int i = to - 1; i >= from; i--) {
            long tens = (rest * TENTH) >>> 35;
            out[i] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
    }

    /** Returns the digits of a positive number. */
    public static byte[] of(BigInteger number) {
        if (number.bitLength() > MOST_BITS) {
            return number.toString().getBytes(StandardCharsets.US_ASCII);
        }
        byte[] binary = number.toByteArray();
        int[] groups = new int[binary.length / 3 + 2]; // least first
        int count = 0;
        for (int end = (binary.length - 1) % Long.BYTES + 1; end <= binary.length; end += Long.BYTES) {
            long word = 0;
            for (int i = Math.max(0, end - Long.BYTES); i < end; i++) {
                word = word << Byte.SIZE | (binary[i] & 0xFF);
            }
            count = shiftIn(groups, count, word, Integer.SIZE);
        }
        byte[] digits = new byte[GROUP_DIGITS * count];
        for (int g = 0, at = digits.length; g < count; g++, at -= GROUP_DIGITS) {
            writeGroup(groups[g], digits, at - GROUP_DIGITS, at);
        }
        int first = 0;
        while (digits[first] == '0') {
            first++;
        }
        return Arrays.copyOfRange(digits, first, digits.length);
    }

    /**
     * Multiplies by the square of 2 to a power and adds a word below that, and returns the new number of groups. Its
     * halves do not wait for each other.
     */
    private static int shiftIn(int[] groups, int count, long word, int halfBits) {
        long high = word >>> halfBits;
        long low = word & ~(-1L << halfBits);
        int g = 0;
        for (; g < count || (high | low) != 0; g++) {
            long first = ((long) groups[g] << halfBits) + high;
            high = first / GROUP;
            long second = ((first - high * GROUP) << halfBits) + low;
            low = second / GROUP;
            groups[g] = (int) (second - low * GROUP);
        }
        return g;
    }
}
