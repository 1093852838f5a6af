package dev.fletch.engine.internal.linear;

/**
 * Dense vectors of ints modulo a prime below 2^15. Each loop has no branch and one index into all its arrays, which
 * is the form that the JIT compiles to vector instructions, with no JVM flag.
 */
public final class SmallPrime {
    private static final int BITS = 15;

    private final int p;
    private final int square;
    private final int shift;
    private final int reciprocal;

    /** Prepares for a prime that {@link #suits}. */
    public SmallPrime(int p) {
        this.p = p;
        square = p * p;
        shift = 31 - Integer.numberOfLeadingZeros(p);
        reciprocal = (1 << (shift + BITS)) / p;
    }

    /** Returns whether products of residues modulo this prime fit in an int. */
    public static boolean suits(int p) {
        return p < 1 << BITS;
    }

    /** Subtracts a multiple of residues from sums in [0, p^2), from an index on. */
    public void subtract(int[] sums, int factor, int[] residues, int from) {
        int wrap = square;
        for (int i = from; i < residues.length; i++) {
            int sum = sums[i] - factor * residues[i];
            sums[i] = sum + (sum >> 31 & wrap);
        }
    }

    /** Subtracts two multiples of residues from two vectors of sums. Starting a short loop costs more than its work. */
    public void subtract(int[] sums, int factor, int[] otherSums, int otherFactor, int[] residues) {
        int wrap = square;
        for (int i = 0; i < residues.length; i++) {
            int residue = residues[i];
            int sum = sums[i] - factor * residue;
            sums[i] = sum + (sum >> 31 & wrap);
            int other = otherSums[i] - otherFactor * residue;
            otherSums[i] = other + (other >> 31 & wrap);
        }
    }

    /** Turns sums in [0, p^2) into residues, and returns whether any is nonzero. */
    public boolean reduce(int[] sums) {
        int once = p;
        int twice = 2 * p;
        int down = shift;
        int factor = reciprocal;
        // Barrett's estimate of the quotient is at most 3 too small.
        for (int i = 0; i < sums.length; i++) {
            int rest = sums[i] - (((sums[i] >> down) * factor) >> BITS) * once - twice;
            sums[i] = rest + (rest >> 31 & twice);
        }
        for (int i = 0; i < sums.length; i++) {
            int rest = sums[i] - once;
            sums[i] = rest + (rest >> 31 & once);
        }
        for (int sum : sums) {
            if (sum != 0) {
                return true;
            }
        }
        return false;
    }
}
