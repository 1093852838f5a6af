package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.Decimals;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.Limbs;
import dev.fletch.engine.internal.linear.LowestTerms;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Spells elements in UTF-8. A basis can have millions of terms, which share their paths and denominators. A path
 * remembers its own spelling, and this those of the denominators that it met lately. {@link PackedTerms} are spelled
 * without making paths or scalars of them. For one thread.
 */
public final class ElementText {
    private static final int ROOM = 48; // for a sign between spaces, a fraction of two longs and a star
    private static final int DIGITS_PER_LIMB = 10;
    private static final int MANY_TERMS = 256;
    private static final int SHORT_NUMBERS = 100_000;
    private static final long TENTH = 0xCCCCCCCDL; // 2^35 / 10, rounded up

    private final @Nullable BigInteger[] seen;
    private final byte[][] spellings;
    private byte[] bytes = new byte[64];
    private int size;
    private @Nullable Quiver quiver;
    private boolean ascii; // whether all its names are
    private @Nullable PathSpellings pieces;
    private @Nullable LowestTerms lowest;
    private int[] groups = {};

    /** Makes an empty text that remembers up to {@code 2^bits} spellings, with {@code bits} at least 1. */
    public ElementText(int bits) {
        seen = new BigInteger[1 << bits];
        spellings = new byte[seen.length][];
    }

    /** Returns the number of bytes. */
    public int size() {
        return size;
    }

    /** Appends the terms of a nonzero element from {@code from} until {@code to}. */
    public void append(Element element, int from, int to) {
        Field field = element.algebra().field();
        int p = field.characteristic();
        boolean shortResidues = element.coefficient(0) instanceof Residue && p < 2 * SHORT_NUMBERS;
        PackedTerms terms = TrustedElements.packed(element);
        meet(element.path(0).quiver());
        // The first term has no spaces round its sign, and the last may be a number alone.
        int last = Math.min(to, element.size() - 1);
        int term = from;
        if (term == 0 && term < to) {
            appendTerm(element.coefficient(0), element.path(0), true);
            term++;
        }
        if (terms != null && term < last) {
            appendPacked(element, terms, term, last, p);
            term = last;
        }
        for (; shortResidues && term < last; term++) {
            appendShort(((Residue) element.coefficient(term)).value(), p);
            appendPath(element.path(term));
        }
        for (; term < to; term++) {
            Scalar coefficient = terms == null ? element.coefficient(term) : terms.coefficientOnce(term, field);
            appendTerm(coefficient, element.path(term), false);
        }
    }

    private void appendPacked(Element element, PackedTerms terms, int from, int to, int p) {
        PathSpellings spellings = spellingsFor(terms, element.size());
        int[] residues = terms.residues;
        IntegerRow integers = terms.integers;
        for (int term = from; term < to; term++) {
            if (residues != null && p < 2 * SHORT_NUMBERS) {
                appendShort(residues[term], p);
            } else if (residues != null) {
                appendWords(residues[term] > p / 2 ? residues[term] - p : residues[term], 1);
            } else if (integers != null && integers.limbs == null) {
                appendWords(integers.words[term], integers.words[0]);
            } else if (integers != null && integers.limbs != null && !terms.hasFractions()) {
                appendLimbs(integers.limbs[term], integers.limbs[0]);
            } else {
                appendFactor(element.coefficient(term));
            }
            if (spellings != null) {
                appendLetters(terms.paths.letters[terms.columns[term]], spellings);
            } else {
                appendPath(terms.path(term));
            }
        }
    }

    /** Returns null if the paths are better spelled one by one. Tables would not pay for one short element. */
    private @Nullable PathSpellings spellingsFor(PackedTerms terms, int count) {
        Alphabet alphabet = terms.paths.alphabet;
        if (terms.paths.letters.length == 0 || alphabet.vertices() > 1) {
            return null;
        }
        if (pieces == null || !pieces.serve(alphabet)) {
            pieces = count < MANY_TERMS ? null : new PathSpellings(alphabet);
        }
        return pieces;
    }

    private void appendLetters(long letters, PathSpellings spellings) {
        int cut = spellings.firstPiece(letters);
        long rest = cut < Long.SIZE ? letters << cut : 0;
        appendBytes(spellings.of(rest == 0 ? letters : letters ^ rest >>> cut), 0);
        if (rest != 0) {
            appendByte('*');
            appendBytes(spellings.of(rest), 0);
        }
    }

    /** Appends a later term's sign and coefficient, which need not be in lowest terms, as a factor. */
    private void appendWords(long numerator, long denominator) {
        reserve(ROOM);
        long top = Math.abs(numerator);
        long shared = denominator == 1 ? 1 : Modular.gcd(top % denominator, denominator);
        appendSign(numerator < 0, false);
        if (top != denominator) {
            size = Decimals.write(shared == 1 ? top : top / shared, bytes, size);
            if (shared != denominator) {
                bytes[size++] = '/';
                size = Decimals.write(denominator / shared, bytes, size);
            }
            bytes[size++] = '*';
        }
    }

    private void appendLimbs(int[] numerator, int[] denominator) {
        lowest = lowest == null ? new LowestTerms() : lowest;
        lowest.cancel(numerator, denominator);
        reserve(ROOM + DIGITS_PER_LIMB * (numerator.length + denominator.length));
        groups = groups.length < lowest.top().length ? new int[lowest.top().length] : groups;
        appendSign(numerator[numerator.length - 1] < 0, false);
        int start = size;
        size = Decimals.write(lowest.top(), Limbs.BITS, groups, bytes, size);
        int slash = size;
        bytes[size] = '/';
        size = Decimals.write(lowest.bottom(), Limbs.BITS, groups, bytes, size + 1);
        size = size == slash + 2 && bytes[slash + 1] == '1' ? slash : size;
        if (size == start + 1 && bytes[start] == '1') {
            size = start;
        } else {
            bytes[size++] = '*';
        }
    }

    private void appendFactor(Scalar coefficient) {
        reserve(ROOM);
        if (!appendScalar(coefficient, false)) {
            appendByte('*');
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void meet(Quiver next) {
        // Looking at every name would not pay for one short element.
        if (next != quiver && seen.length > next.arrows().size()) {
            quiver = next;
            ascii = true;
            for (Arrow arrow : next.arrows()) {
                ascii &= arrow.name().getBytes(StandardCharsets.UTF_8).length
                        == arrow.name().length();
            }
        }
        ascii &= next == quiver;
    }

    @SuppressWarnings("deprecation") // no other method copies a string's bytes into an array
    private void appendPath(Path path) {
        String text = path.toString();
        if (ascii && path.length() > 0) {
            reserve(text.length());
            text.getBytes(0, text.length(), bytes, size);
            size += text.length();
        } else {
            appendBytes(text.getBytes(StandardCharsets.UTF_8), 0);
        }
    }

    // Without loops, since most of a short run passes before the JIT has optimised anything.
    private void appendShort(int value, int p) {
        reserve(ROOM);
        byte[] out = bytes;
        int at = size;
        int negative = (p / 2 - value) >> 31;
        int rest = value + (negative & (p - 2 * value));
        if (rest > 1) {
            // Five digits are written, and the sign then covers the leading zeros.
            int digits =
                    1 + ((9 - rest) >>> 31) + ((99 - rest) >>> 31) + ((999 - rest) >>> 31) + ((9999 - rest) >>> 31);
            int end = at + 3 + digits;
            int tens = (int) ((rest * TENTH) >>> 35);
            int hundreds = (int) ((tens * TENTH) >>> 35);
            int thousands = (int) ((hundreds * TENTH) >>> 35);
            int first = (int) ((thousands * TENTH) >>> 35);
            out[at + 3] = (byte) ('0' + first);
            out[end - 4] = (byte) ('0' + thousands - 10 * first);
            out[end - 3] = (byte) ('0' + hundreds - 10 * thousands);
            out[end - 2] = (byte) ('0' + tens - 10 * hundreds);
            out[end - 1] = (byte) ('0' + rest - 10 * tens);
            out[end] = '*';
            size += digits + 1;
        }
        out[at] = ' ';
        out[at + 1] = (byte) ('+' + (negative & ('-' - '+')));
        out[at + 2] = ' ';
        size += 3;
    }

    private void appendTerm(Scalar coefficient, Path path, boolean first) {
        reserve(ROOM);
        boolean one = appendScalar(coefficient, first);
        if (one) {
            appendPath(path);
        } else if (path.length() > 0 || !path.quiver().isFree()) { // a free algebra writes its identity as a number
            appendByte('*');
            appendPath(path);
        }
    }

    /** Appends a sign and a number, and returns whether the number is 1 and so was left out. */
    private boolean appendScalar(Scalar coefficient, boolean first) {
        if (coefficient instanceof Rational fraction && fraction.denominator().bitLength() >= Long.SIZE) {
            appendSign(fraction.numerator().signum() < 0, first);
            appendBytes(Decimals.of(fraction.numerator().abs()), 0);
            appendByte('/');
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

    private void appendByte(char ascii) {
        reserve(1);
        bytes[size++] = (byte) ascii;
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
    private byte[] spelling(BigInteger value) {
        int place = value.hashCode() & (seen.length - 2);
        if (value.equals(seen[place])) {
            return spellings[place];
        }
        return value.equals(seen[place + 1]) ? spellings[place + 1] : spell(value, place);
    }

    private byte[] spell(BigInteger value, int place) {
        byte[] spelling = Decimals.of(value);
        seen[place + 1] = seen[place];
        spellings[place + 1] = spellings[place];
        seen[place] = value;
        spellings[place] = spelling;
        return spelling;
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
