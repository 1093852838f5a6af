package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Capacity;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Spells elements in UTF-8. A basis can have millions of terms, which share their paths and denominators, so this
 * remembers the spelling of those that it met lately. For one thread.
 */
public final class ElementText {
    private static final int ROOM = 16; // for a sign between spaces, the digits of an int, and a star

    private final @Nullable Object[] seen;
    private final byte[][] spellings;
    private byte[] bytes = new byte[64];
    private int size;

    /** Makes an empty text that remembers up to {@code 2^bits} spellings, with {@code bits} at least 1. */
    public ElementText(int bits) {
        seen = new Object[1 << bits];
        spellings = new byte[seen.length][];
    }

    /** Returns the number of bytes. */
    public int size() {
        return size;
    }

    /** Appends the terms of a nonzero element from {@code from} until {@code to}. */
    public void append(Element element, int from, int to) {
        int p = element.coefficient(0) instanceof Residue ? element.algebra().field().characteristic() : 0;
        // A free algebra writes its identity as a number.
        int last = element.size() - 1;
        int numberAt = element.algebra().quiver().isFree() && element.path(last).length() == 0 ? last : -1;
        for (int term = from; term < to; term++) {
            Scalar coefficient = element.coefficient(term);
            byte[] path = spelling(element.path(term));
            reserve(ROOM + path.length);
            boolean one = p > 0
                    ? appendResidue(((Residue) coefficient).value(), p, term == 0)
                    : appendScalar(coefficient, term == 0);
            if (one || term != numberAt) {
                reserve(1 + path.length);
                if (!one) {
                    bytes[size++] = '*';
                }
                System.arraycopy(path, 0, bytes, size, path.length);
                size += path.length;
            }
        }
    }

    /** Appends a sign and a number, and returns whether the number is 1 and so was left out. */
    private boolean appendResidue(int value, int p, boolean first) {
        int rest = Math.min(value, p - value);
        appendSign(rest != value, first);
        if (rest == 1) {
            return true;
        }
        int digits = 1;
        for (long power = 10; power <= rest; power *= 10) {
            digits++;
        }
        size += digits;
        for (int at = size - 1; rest > 0; at--) {
            int tenth = (int) (rest * 0xCCCCCCCDL >>> 35);
            bytes[at] = (byte) ('0' + rest - 10 * tenth);
            rest = tenth;
        }
        return false;
    }

    private boolean appendScalar(Scalar coefficient, boolean first) {
        if (coefficient instanceof Rational fraction && fraction.denominator().bitLength() >= Long.SIZE) {
            appendSign(fraction.numerator().signum() < 0, first);
            appendBytes(Decimals.of(fraction.numerator().abs()), 0);
            reserve(1);
            bytes[size++] = '/';
            appendBytes(spelling(fraction.denominator()), 0);
            return false;
        }
        byte[] number = coefficient.toString().getBytes(StandardCharsets.UTF_8);
        int from = number[0] == '-' ? 1 : 0;
        appendSign(from == 1, first);
        boolean one = number.length == from + 1 && number[from] == '1';
        if (!one) {
            appendBytes(number, from);
        }
        return one;
    }

    private void appendSign(boolean negative, boolean first) {
        if (!first) {
            bytes[size] = ' ';
            bytes[size + 1] = (byte) (negative ? '-' : '+');
            bytes[size + 2] = ' ';
            size += 3;
        } else if (negative) {
            bytes[size++] = '-';
        }
    }

    private void appendBytes(byte[] more, int from) {
        reserve(more.length);
        System.arraycopy(more, from, bytes, size, more.length - from);
        size += more.length - from;
    }

    private void reserve(int count) {
        if (count > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Capacity.grown((long) size + count));
        }
    }

    // Each value has two places, and a new one displaces the older of them.
    private byte[] spelling(Object value) {
        int place = value.hashCode() & (seen.length - 2);
        if (value == seen[place] || value.equals(seen[place])) {
            return spellings[place];
        }
        return value.equals(seen[place + 1]) ? spellings[place + 1] : spell(value, place);
    }

    private byte[] spell(Object value, int place) {
        seen[place + 1] = seen[place];
        spellings[place + 1] = spellings[place];
        seen[place] = value;
        spellings[place] = value instanceof BigInteger number
                ? Decimals.of(number)
                : value.toString().getBytes(StandardCharsets.UTF_8);
        return spellings[place];
    }

    /** Writes the text, and leaves it empty. */
    public void drainTo(OutputStream out) throws IOException {
        int count = size;
        size = 0;
        out.write(bytes, 0, count);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, StandardCharsets.UTF_8);
    }
}
