package dev.fletch.benchmarks.generated;

import java.util.Arrays;

/**
 * A sum of Pauli strings on up to 32 spins, written by hand. A string is i^(x.z) X^x Z^z, with the bit mask x in the
 * low half of a long and z in the high half.
 *
 * @param strings the strings, which are distinct
 * @param re the real parts of their coefficients
 * @param im the imaginary parts
 */
@SuppressWarnings("ArrayRecordComponent")
public record PauliSum(long[] strings, double[] re, double[] im) {
    private static final double[] COS = {1, 0, -1, 0};
    private static final double[] SIN = {0, 1, 0, -1};

    private static int countY(long string) {
        return Long.bitCount(string & string >>> 32);
    }

    PauliSum times(PauliSum other) {
        int capacity = 2 * Integer.highestOneBit(strings.length * other.strings.length);
        int shift = Long.numberOfLeadingZeros(capacity - 1L);
        int[] slots = new int[capacity];
        long[] found = new long[strings.length * other.strings.length];
        double[] sumRe = new double[found.length];
        double[] sumIm = new double[found.length];
        int size = 0;
        for (int i = 0; i < strings.length; i++) {
            long left = strings[i];
            int leftY = countY(left);
            for (int j = 0; j < other.strings.length; j++) {
                long right = other.strings[j];
                long product = left ^ right;
                int turns = (leftY + countY(right) - countY(product) + 2 * Long.bitCount(left >>> 32 & right)) & 3;
                int slot = (int) (((product ^ product >>> 29) * 0x9E3779B97F4A7C15L) >>> shift);
                while (slots[slot] != 0 && found[slots[slot] - 1] != product) {
                    slot = (slot + 1) & (capacity - 1);
                }
                if (slots[slot] == 0) {
                    found[size] = product;
                    slots[slot] = ++size;
                }
                double a = re[i] * other.re[j] - im[i] * other.im[j];
                double b = re[i] * other.im[j] + im[i] * other.re[j];
                sumRe[slots[slot] - 1] += a * COS[turns] - b * SIN[turns];
                sumIm[slots[slot] - 1] += a * SIN[turns] + b * COS[turns];
            }
        }
        return nonzero(found, sumRe, sumIm, size);
    }

    private static PauliSum nonzero(long[] found, double[] re, double[] im, int size) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (re[i] != 0 || im[i] != 0) {
                found[count] = found[i];
                re[count] = re[i];
                im[count++] = im[i];
            }
        }
        return new PauliSum(Arrays.copyOf(found, count), Arrays.copyOf(re, count), Arrays.copyOf(im, count));
    }
}
