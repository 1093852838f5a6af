package dev.fletch.engine.pbw.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Monic elements, tip first, to divide by on the left, with the multiples of them that were needed so far. */
final class LeftDivisors<V> {
    private static final long MAX_REMEMBERED =
            Math.min(1L << 26, Runtime.getRuntime().maxMemory() / 128);

    private final MonomialProducts<V> products;
    private final Monomials monomials;
    private final List<NumberedTerms<V>> elements = new ArrayList<>();
    private final List<Map<Integer, NumberedTerms<V>>> multiples = new ArrayList<>();
    private int[] tips = new int[16];
    // The indices of the elements whose tips no later tip divides.
    private int[] active = new int[16];
    private int activeCount;
    private final BitSet retired = new BitSet();
    // By monomial: how many elements there were when it was last looked up, and the divisor that was found.
    private int[] searched = {};
    private int[] chosen = {};
    private long remembered;

    LeftDivisors(MonomialProducts<V> products) {
        this.products = products;
        monomials = products.monomials;
    }

    int size() {
        return elements.size();
    }

    NumberedTerms<V> get(int index) {
        return elements.get(index);
    }

    int tip(int index) {
        return tips[index];
    }

    int[] active() {
        return Arrays.copyOf(active, activeCount);
    }

    long footprint() {
        return remembered;
    }

    /** Adds an element whose tip no active tip divides. */
    void add(NumberedTerms<V> g) {
        int index = elements.size();
        if (index == tips.length) {
            tips = Arrays.copyOf(tips, 2 * index);
            active = Arrays.copyOf(active, 2 * index);
        }
        elements.add(g);
        multiples.add(new HashMap<>());
        tips[index] = g.ids[0];
        int kept = 0;
        for (int i = 0; i < activeCount; i++) {
            if (monomials.divides(tips[index], tips[active[i]])) {
                multiples.get(active[i]).clear();
                retired.set(active[i]);
            } else {
                active[kept++] = active[i];
            }
        }
        active[kept] = index;
        activeCount = kept + 1;
    }

    /** Returns the index of an element whose tip divides m, or -1. */
    int find(int m) {
        if (m >= searched.length) {
            searched = Arrays.copyOf(searched, 2 * monomials.size());
            chosen = Arrays.copyOf(chosen, searched.length);
        }
        int best = searched[m] == 0 ? -1 : chosen[m];
        int from = 0;
        if (best >= 0 && retired.get(best)) {
            best = -1;
        } else {
            from = Arrays.binarySearch(active, 0, activeCount, searched[m]);
        }
        for (int i = from < 0 ? ~from : from; i < activeCount; i++) {
            int index = active[i];
            if (monomials.divides(tips[index], m)
                    && (best < 0
                            || elements.get(index).size() < elements.get(best).size())) {
                best = index;
            }
        }
        searched[m] = elements.size();
        chosen[m] = best;
        return best;
    }

    /** Returns the left multiple of an element that has the tip m, in some place and with some coefficient. */
    NumberedTerms<V> multiple(int index, int m) {
        Map<Integer, NumberedTerms<V>> known = multiples.get(index);
        int before = known.size();
        NumberedTerms<V> product = products.times(monomials.quotient(m, tips[index]), elements.get(index), known);
        remembered += (long) (known.size() - before) * product.size();
        if (remembered > MAX_REMEMBERED) {
            multiples.forEach(Map::clear);
            remembered = 0;
        }
        return product;
    }
}
