package dev.fletch.engine.algebra.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Spells paths on one vertex, given as letters in a long, in two pieces. A large basis has too many paths to remember
 * each, but few pieces. For one thread.
 */
final class PathSpellings {
    private static final int PLACE_BITS = 14;
    private static final int BITS_OF_LAST_PIECE = 12;

    private final Alphabet alphabet;
    private final int bits;
    private final long[] pieces = new long[1 << PLACE_BITS];
    private final byte[][] spellings = new byte[pieces.length][];

    PathSpellings(Alphabet alphabet) {
        this.alphabet = alphabet;
        bits = alphabet.bits();
    }

    boolean serve(Alphabet other) {
        return alphabet.quiver().equals(other.quiver());
    }

    /** Returns how many bits of a path that is not empty make its first piece. That may be all of them. */
    int firstPiece(long letters) {
        int used = alphabet.length(letters) * bits;
        return nextRun(letters, Math.max(used - BITS_OF_LAST_PIECE, used / 2));
    }

    /** Returns the bit at which a letter first differs from the one before it, looking from about a bit on. */
    private int nextRun(long letters, int from) {
        int start = Math.max(1, alphabet.wholeLetters(from)) * bits;
        long changes = (letters ^ letters >>> bits) << start;
        return start + alphabet.wholeLetters(Long.numberOfLeadingZeros(changes)) * bits;
    }

    /** Returns the spelling of some letters, at least one, in UTF-8. The caller must not change it. */
    byte[] of(long letters) {
        int place = (int) (((letters ^ letters >>> Integer.SIZE) * 0x9E3779B97F4A7C15L) >>> -PLACE_BITS);
        return pieces[place] == letters ? spellings[place] : spell(letters, place);
    }

    private byte[] spell(long letters, int place) {
        // A run is spelled as a power, so it is never cut.
        int used = alphabet.length(letters) * bits;
        int cut = nextRun(letters, used / 2);
        cut = cut < used ? cut : nextRun(letters, 0);
        byte[] spelling;
        if (cut >= used) {
            spelling = alphabet.path(0, letters).toString().getBytes(StandardCharsets.UTF_8);
        } else {
            byte[] first = of(letters & ~(-1L >>> cut));
            byte[] rest = of(letters << cut);
            spelling = Arrays.copyOf(first, first.length + 1 + rest.length);
            spelling[first.length] = '*';
            System.arraycopy(rest, 0, spelling, first.length + 1, rest.length);
        }
        pieces[place] = letters;
        spellings[place] = spelling;
        return spelling;
    }
}
