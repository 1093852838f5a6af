package dev.fletch.engine.internal;

import java.math.BigInteger;

/** Arithmetic on machine integers. */
public final class Modular {
    private Modular() {}

    /** Returns the inverse of {@code value} modulo the prime {@code p}, for 0 &lt; value &lt; p. */
    public static int inverse(int value, int p) {
        int remainder = p;
        int next = value;
        long factor = 0;
        long nextFactor = 1;
        while (next != 0) {
            int quotient = remainder / next;
            int rest = remainder - quotient * next;
            remainder = next;
            next = rest;
            long restFactor = factor - quotient * nextFactor;
            factor = nextFactor;
            nextFactor = restFactor;
        }
        return (int) (factor < 0 ? factor + p : factor);
    }

    /** Returns the inverse of an odd number modulo 2^64. */
    public static long wordInverse(long odd) {
        long inverse = odd;
        for (int good = 3; good < Long.SIZE; good *= 2) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    /** Returns a power of a residue modulo {@code n}, for an exponent that is not negative. */
    public static int power(int value, int exponent, int n) {
        long power = 1;
        long square = value;
        for (int rest = exponent; rest > 0; rest >>= 1) {
            power = (rest & 1) == 0 ? power : power * square % n;
            square = square * square % n;
        }
        return (int) power;
    }

    /** Returns {@code value} modulo {@code p}, from 0 to p - 1. */
    public static int residue(BigInteger value, int p) {
        if (value.bitLength() < 64) {
            return Math.floorMod(value.longValue(), p);
        }
        byte[] bytes = value.toByteArray();
        long rest = bytes[0];
        for (int i = 1; i < bytes.length; i++) {
            rest = (i % Integer.BYTES == 1 ? rest % p : rest) << Byte.SIZE | (bytes[i] & 0xFF);
        }
        return Math.floorMod(rest, p);
    }

    /** Returns the greatest common divisor of two numbers that are not negative. */
    public static long gcd(long first, long second) {
        if (first == 0 || second == 0) {
            return first | second;
        }
        if (first == 1 || second == 1) {
            return 1;
        }
        int twos = Long.numberOfTrailingZeros(first | second);
        long a = first >> Long.numberOfTrailingZeros(first);
        long b = second;
        while (b != 0) {
            b >>= Long.numberOfTrailingZeros(b);
            long least = Math.min(a, b);
            b = Math.abs(a - b);
            a = least;
        }
        return a << twos;
    }
}
