package dev.fletch.engine.internal.linear;

import java.util.Arrays;

/**
 * Cancels fractions of {@link Limbs} without making an object. For one thread.
 *
 * <p>Euclid's algorithm ends with a combination of the two numbers that is zero, and its factors are the fraction in
 * lowest terms. The quotients are estimated in floating point, many at a time. A poor estimate costs only time, since
 * every step is exact and can be undone.
 */
public final class LowestTerms {
    private static final double LIMB = 1 << Limbs.BITS;
    private static final double MOST_FACTOR = 1 << 25; // half the bits of a double are gone by then

    private final Pair remainders = new Pair();
    private final Pair ofTop = new Pair(); // by which the numerator is multiplied in each remainder
    private final Pair ofBottom = new Pair();

    /** Two numbers whose cells are limbs, and zero from a place on. */
    private static final class Pair {
        long[] first = {};
        long[] second = {};
        int size;

        void clear(int room) {
            if (first.length < room) {
                first = new long[room];
                second = new long[room];
            }
            Arrays.fill(first, 0, size, 0);
            Arrays.fill(second, 0, size, 0);
            size = 1;
        }

        /** Replaces the numbers a and b by pa + qb and ra + sb. */
        void combine(long p, long q, long r, long s) {
            long upper = 0;
            long lower = 0;
            int i = 0;
            for (; i < size || (upper | lower) != 0; i++) {
                upper += p * first[i] + q * second[i];
                lower += r * first[i] + s * second[i];
                first[i] = Limbs.low(upper);
                second[i] = Limbs.low(lower);
                upper = (upper - first[i]) >> Limbs.BITS;
                lower = (lower - second[i]) >> Limbs.BITS;
            }
            trim(i);
        }

        /** Subtracts a multiple of the second number, shifted up by so many limbs, from the first. */
        void subtract(long factor, int shift) {
            int length = length(second, size);
            long carry = 0;
            int i = shift;
            for (; i < shift + length || carry != 0; i++) {
                carry += first[i] - factor * second[i - shift];
                first[i] = Limbs.low(carry);
                carry = (carry - first[i]) >> Limbs.BITS;
            }
            trim(Math.max(i, size));
        }

        void swap() {
            long[] other = first;
            first = second;
            second = other;
        }

        void trim(int most) {
            size = most;
            while (size > 1 && (first[size - 1] | second[size - 1]) == 0) {
                size--;
            }
        }
    }

    /** Cancels a fraction whose parts are not zero. */
    public void cancel(int[] top, int[] bottom) {
        int room = Math.max(top.length, bottom.length) + Limbs.SLACK;
        remainders.clear(room);
        ofTop.clear(room);
        ofBottom.clear(room);
        Limbs.addMultiple(remainders.first, 0, top, 1);
        Limbs.addMultiple(remainders.second, 0, bottom, 1);
        remainders.trim(room);
        ofTop.first[0] = 1;
        ofBottom.second[0] = 1;
        while (length(remainders.second, remainders.size) > 0) {
            step();
        }
    }

    private void step() {
        double a = leading(remainders.first, remainders.size);
        double b = leading(remainders.second, remainders.size);
        if (Math.abs(a) < Math.abs(b)) {
            remainders.swap();
            ofTop.swap();
            ofBottom.swap();
        } else if (Math.abs(a) < Math.abs(b) * (MOST_FACTOR / 2)) {
            takeSmallQuotients(a, b);
        } else {
            takeLargeQuotient(a);
        }
    }

    private void takeSmallQuotients(double first, double second) {
        double a = first;
        double b = second;
        double p = 1;
        double q = 0;
        double r = 0;
        double s = 1;
        while (true) {
            double quotient = Math.rint(a / b);
            double nextS = q - quotient * s;
            if (!(Math.abs(nextS) < MOST_FACTOR)) { // also if b is zero
                break;
            }
            double nextR = p - quotient * r;
            double rest = a - quotient * b;
            p = r;
            q = s;
            r = nextR;
            s = nextS;
            a = b;
            b = rest;
        }
        remainders.combine((long) p, (long) q, (long) r, (long) s);
        ofTop.combine((long) p, (long) q, (long) r, (long) s);
        ofBottom.combine((long) p, (long) q, (long) r, (long) s);
    }

    private void takeLargeQuotient(double first) {
        int length = length(remainders.second, remainders.size);
        double quotient = first / leading(remainders.second, length);
        int shift = remainders.size - length;
        // The factor keeps as many bits as a product with a limb has room for.
        while (shift > 0 && Math.abs(quotient) < 1 << 6) {
            quotient *= LIMB;
            shift--;
        }
        long factor = Math.round(quotient);
        remainders.subtract(factor, shift);
        ofTop.subtract(factor, shift);
        ofBottom.subtract(factor, shift);
    }

    /** Returns about what a number is, in units of the last of so many limbs. */
    private static double leading(long[] cells, int size) {
        double value = 0;
        for (int i = Math.max(0, size - 3); i < size; i++) {
            value = value * (1 / LIMB) + (double) cells[i];
        }
        return value;
    }

    private static int length(long[] cells, int most) {
        int length = most;
        while (length > 0 && cells[length - 1] == 0) {
            length--;
        }
        return length;
    }

    /** Returns the limbs of the numerator or its negative, followed by zeros. They last until the next fraction. */
    public long[] top() {
        return ofBottom.second;
    }

    /** Returns the limbs of the denominator or its negative, likewise. */
    public long[] bottom() {
        return ofTop.second;
    }
}
