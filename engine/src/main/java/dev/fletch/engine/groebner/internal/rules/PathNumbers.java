package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.algebra.internal.PackedTerms;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.internal.Divisor;

/**
 * Numbers the words of one length from the greatest, by reading their letters as digits. Replacing the tip of a rule by
 * another term then adds that term's drop, times a power for the letters that follow. Immutable.
 */
public final class PathNumbers {
    private static final int TABLE_BITS = 10;

    private final Alphabet alphabet;
    private final int base;

    // Both ways go through a table for so many letters at a time.
    private final int chunk;
    private final int chunkBits;
    private final int chunkCount;
    private final Divisor chunks;
    private final int[] digits;
    private final int[] letters;

    /** Prepares for an alphabet that {@link #suit}s. */
    public PathNumbers(Alphabet alphabet) {
        this.alphabet = alphabet;
        base = alphabet.maxOutDegree();
        int bits = alphabet.bits();
        chunk = TABLE_BITS / bits;
        chunkBits = chunk * bits;
        chunkCount = (int) count(chunk);
        chunks = new Divisor(chunkCount);
        digits = new int[1 << chunkBits];
        for (int word = 1; word < digits.length; word++) {
            digits[word] = digits[word >> bits] * base + (word & ((1 << bits) - 1));
        }
        letters = new int[chunkCount];
        for (int i = 0; i < chunk; i++) {
            letters[0] = letters[0] << bits | base;
        }
        for (int number = 1; number < chunkCount; number++) {
            letters[number] = (letters[number / base] << bits | (base - number % base)) & (digits.length - 1);
        }
    }

    /** Returns whether there are neither too few letters nor too many. */
    public static boolean suit(Alphabet alphabet) {
        return alphabet.maxOutDegree() > 1 && alphabet.bits() <= TABLE_BITS;
    }

    /** Returns how many words have a length, or the greatest long if they are more. */
    public long count(int length) {
        return (long) Math.pow(base, length);
    }

    /** Returns the number of the word that some arrows spell from a position on. */
    public long of(int[] arrows, int from) {
        long number = 0;
        for (int i = from; i < arrows.length; i++) {
            number = number * base + base - alphabet.letter(arrows[i]);
        }
        return number;
    }

    /** Returns the letters, from the top bit down, of a word with a number. They must fit in 63 bits. */
    public long letters(int number, int length) {
        long word = 0;
        int rest = number;
        int used = length * alphabet.bits();
        for (int at = 0; at < used; at += chunkBits) {
            int higher = chunks.quotient(rest);
            word |= (long) letters[rest - higher * chunkCount] << at;
            rest = higher;
        }
        return word << -used;
    }

    /** Returns by how much each term's number exceeds the tip's, or the greatest int, in a homogeneous element. */
    int[] drops(Element element) {
        int[] drops = new int[element.size()];
        PackedTerms terms = TrustedElements.packed(element);
        int[] tip = element.tip().arrowIndices();
        if (terms != null && terms.paths.letters.length > 0) {
            int unused = Long.SIZE - tip.length * alphabet.bits();
            long first = value(terms.paths.letters[terms.columns[0]] >>> unused);
            for (int k = 1; k < drops.length; k++) {
                long drop = first - value(terms.paths.letters[terms.columns[k]] >>> unused);
                drops[k] = (int) Math.min(drop, Integer.MAX_VALUE);
            }
            return drops;
        }
        for (int k = 1; k < drops.length; k++) {
            long drop = 0;
            for (int i = 0; i < tip.length && drop <= Integer.MAX_VALUE; i++) {
                drop = drop * base
                        + alphabet.letter(tip[i])
                        - alphabet.letter(element.path(k).arrowIndex(i));
            }
            drops[k] = (int) Math.min(drop, Integer.MAX_VALUE);
        }
        return drops;
    }

    private long value(long word) {
        long value = 0;
        long power = 1;
        for (long rest = word; rest != 0; rest >>>= chunkBits, power *= chunkCount) {
            value += digits[(int) rest & (digits.length - 1)] * power;
        }
        return value;
    }
}
