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
        int fewest = (Long.SIZE - Long.numberOfLeadingZeros(number)) * 1233 >> 12; // 1233 / 4096 is about log 2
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
            count = shiftIn(groups, count, word);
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

    /** Multiplies by 2^64 and adds a word, and returns the new number of groups. Its halves do not wait for each other. */
    private static int shiftIn(int[] groups, int count, long word) {
        long high = word >>> Integer.SIZE;
        long low = word & 0xFFFFFFFFL;
        int g = 0;
        for (; g < count || (high | low) != 0; g++) {
            long first = ((long) groups[g] << Integer.SIZE) + high;
            high = first / GROUP;
            long second = ((first - high * GROUP) << Integer.SIZE) + low;
            low = second / GROUP;
            groups[g] = (int) (second - low * GROUP);
        }
        return g;
    }
}
