package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.PackedTerms;
import dev.fletch.engine.algebra.internal.TrustedElements;

/** The terms of a rule, ready to be shifted into a key in place of its tip. The arrays never change. */
public final class PackedRule {
    /** The letters of each term, from the top bit, in {@link #stride} longs. */
    public final long[] letters;

    /** How many longs hold the letters of any term. */
    public final int stride;

    /** How many bits the letters of each term take. */
    public final int[] bits;

    /** What each term adds to the first {@link #headerWidth} longs of a key: its weights less the tip's. */
    public final long[] weights;

    /** How many longs hold the weights. */
    public final int headerWidth;

    /** How much longer than the tip a term can be. */
    public final int growth;

    /** The length of the tip. */
    public final int tipLength;

    final int width;

    PackedRule(Element element, KeyLayout layout) {
        int letterBits = layout.alphabet().bits();
        width = layout.width();
        int degree = element.degree();
        tipLength = element.tip().length();
        growth = degree - tipLength;
        stride = Math.max(1, (degree * letterBits + 63) / 64);
        headerWidth = (layout.header() + 63) / 64;
        letters = new long[Math.multiplyExact(element.size(), stride)];
        bits = new int[element.size()];
        weights = new long[Math.multiplyExact(element.size(), headerWidth)];
        PackedTerms terms = TrustedElements.packed(element);
        if (terms != null && terms.paths.letters.length > 0) {
            copyLetters(terms, letterBits);
        } else {
            for (int k = 0; k < bits.length; k++) {
                bits[k] = layout.writeLetters(element.path(k), letters, k * stride);
            }
        }
        int[] tip = element.tip().arrowIndices();
        for (int k = 0; layout.isWeighted() && k < bits.length; k++) {
            layout.addWeights(element.path(k).arrowIndices(), 1, weights, k * headerWidth);
            layout.addWeights(tip, -1, weights, k * headerWidth);
        }
    }

    private void copyLetters(PackedTerms terms, int letterBits) {
        for (int k = 0; k < bits.length; k++) {
            letters[k] = terms.paths.letters[terms.columns[k]];
            bits[k] = terms.paths.length(terms.columns[k]) * letterBits;
        }
    }
}
