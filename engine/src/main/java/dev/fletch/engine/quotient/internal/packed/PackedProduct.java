package dev.fletch.engine.quotient.internal.packed;

import dev.fletch.engine.internal.Budget;

/**
 * One product of two lists of packed monomials, under the thread's current budget. A subclass holds the coefficients.
 * Two monomials without a common site multiply by an or of their bits; at each common site a table is read.
 */
public abstract class PackedProduct {
    private static final int MOST_EXPECTED = 1 << 13;

    /** The monomials of the product. */
    protected final MonomialIndex index;

    /** The numbers of the {@link PackedMonomials#constants} in the term at hand. */
    protected final int[] factors;

    private final PackedMonomials monomials;
    private final int width;
    private final long[] left;
    private final long[] right;
    private final long[] supports;
    private final long[] key;
    private final Budget budget = Budget.current();

    /** Takes the monomials of both factors. */
    protected PackedProduct(PackedMonomials monomials, long[] left, long[] right) {
        this.monomials = monomials;
        this.left = left;
        this.right = right;
        width = monomials.width;
        supports = monomials.supports(left);
        key = new long[width];
        factors = new int[width * Long.SIZE];
        index = new MonomialIndex(width, (int) Math.min(MOST_EXPECTED, (long) left.length * right.length));
    }

    /** Adds to a monomial the product of two coefficients, a sign and the first {@code count} {@link #factors}. */
    protected abstract void add(int monomial, int leftTerm, int rightTerm, boolean negative, int count);

    /** Adds all terms. */
    protected final void run() {
        long[] leftSets = monomials.signSets(left, true);
        long[] rightSets = monomials.signSets(right, false);
        for (int i = 0; i * width < left.length; i++) {
            budget.spend(right.length);
            if (width == 1 && monomials.signWidth <= 1) {
                multiplyShortRow(i, leftSets.length == 0 ? 0 : leftSets[i], rightSets);
            } else {
                multiplyRow(i, leftSets, rightSets);
            }
        }
    }

    /** The usual case, in which a monomial and a set of letters are one machine word each. */
    private void multiplyShortRow(int i, long leftSet, long[] rightSets) {
        long monomial = left[i];
        long support = supports[i];
        for (int j = 0; j < right.length; j++) {
            boolean negative = leftSet != 0 && (Long.bitCount(leftSet & rightSets[j]) & 1) != 0;
            if ((support & right[j]) == 0) {
                add(index.add(monomial | right[j]), i, j, negative, 0);
            } else {
                key[0] = monomial | right[j];
                expand(i, j, negative, 0, support & right[j], 0);
            }
        }
    }

    private void multiplyRow(int i, long[] leftSets, long[] rightSets) {
        int signWidth = monomials.signWidth;
        for (int j = 0, count = right.length / width; j < count; j++) {
            long shared = 0;
            for (int w = 0; w < signWidth; w++) {
                shared ^= leftSets[i * signWidth + w] & rightSets[j * signWidth + w];
            }
            for (int w = 0; w < width; w++) {
                key[w] = left[i * width + w] | right[j * width + w];
            }
            expand(i, j, (Long.bitCount(shared) & 1) != 0, 0, supports[i * width] & right[j * width], 0);
        }
    }

    /** Multiplies at the common sites from some on: those of {@code common} in one machine word, and all later ones. */
    private void expand(int i, int j, boolean negative, int firstWord, long common, int firstCount) {
        int count = firstCount;
        long rest = common;
        for (int w = firstWord; w < width; w++) {
            rest = w == firstWord ? rest : supports[i * width + w] & right[j * width + w];
            while (rest != 0) {
                Site site = monomials.site(w, rest);
                rest &= ~site.mask();
                int pair = site.read(left[i * width + w]) << site.bits | site.read(right[j * width + w]);
                int last = site.starts[pair + 1] - 1;
                if (last < site.starts[pair]) {
                    return;
                }
                for (int term = site.starts[pair]; term < last; term++) {
                    budget.spend(1);
                    expand(i, j, negative, w, rest, choose(site, term, count));
                }
                count = choose(site, last, count);
            }
        }
        add(width == 1 ? index.add(key[0]) : index.add(key, 0), i, j, negative, count);
    }

    /** Puts one term of a site's product into the monomial at hand, and returns the new count of factors. */
    private int choose(Site site, int term, int count) {
        key[site.word] = (key[site.word] & ~site.mask()) | (long) site.codes[term] << site.shift;
        factors[count] = site.constants[term];
        return count + Integer.signum(site.constants[term]);
    }
}
