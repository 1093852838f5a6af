package dev.fletch.engine.quotient.internal.packed;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.internal.rules.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The finest partition of the generators into sites for which each rule either lies within one site, or says that
 * generators of two sites commute or anticommute.
 *
 * @param sites the generators of each site, ascending; one that is itself a tip is in none
 * @param anticommuting for each generator, those that it anticommutes with
 * @param ascending whether normal paths have the generators of different sites by ascending indices
 */
record SitePartition(List<int[]> sites, List<BitSet> anticommuting, boolean ascending) {
    /** Returns the partition for the rules of {@link PackedMonomials#of}, or null if they suit none. */
    static @Nullable SitePartition of(int letters, List<Element> rules, boolean pbw) {
        BitSet[] swapping = sets(letters);
        BitSet[] anticommuting = sets(letters);
        BitSet[] linked = sets(letters);
        BitSet unused = new BitSet();
        unused.set(0, letters);
        int directions = pbw ? 1 : 0;
        for (Element rule : rules) {
            Path tip = rule.tip();
            if (tip.length() == 0 || (pbw && tip.length() == 1)) {
                return null;
            } else if (tip.length() == 1) {
                unused.clear(tip.arrowIndex(0));
            } else if (isSwap(rule)) {
                join(swapping, tip.arrowIndex(0), tip.arrowIndex(1));
                if (rule.coefficient(1).equals(rule.coefficient(0))) {
                    join(anticommuting, tip.arrowIndex(0), tip.arrowIndex(1));
                }
                directions |= pbw || tip.arrowIndex(0) > tip.arrowIndex(1) ? 1 : 2;
            } else {
                link(linked, rule);
            }
        }
        for (int letter = 0; !pbw && letter < letters; letter++) {
            swapping[letter].flip(0, letters);
            linked[letter].or(swapping[letter]);
        }
        return directions == 3
                ? null
                : new SitePartition(components(linked, unused), List.of(anticommuting), directions == 1);
    }

    private static BitSet[] sets(int count) {
        BitSet[] sets = new BitSet[count];
        for (int i = 0; i < count; i++) {
            sets[i] = new BitSet();
        }
        return sets;
    }

    private static boolean isSwap(Element rule) {
        if (rule.size() != 2 || rule.path(0).length() != 2 || rule.path(1).length() != 2) {
            return false;
        }
        Scalar first = rule.coefficient(0);
        return rule.path(0).arrowIndex(0) == rule.path(1).arrowIndex(1)
                && rule.path(0).arrowIndex(1) == rule.path(1).arrowIndex(0)
                && (rule.coefficient(1).equals(first)
                        || rule.coefficient(1).plus(first).isZero());
    }

    private static void join(BitSet[] graph, int a, int b) {
        graph[a].set(b);
        graph[b].set(a);
    }

    private static void link(BitSet[] linked, Element rule) {
        for (int i = 0; i < rule.size(); i++) {
            for (int at = 0; at < rule.path(i).length(); at++) {
                join(linked, rule.tip().arrowIndex(0), rule.path(i).arrowIndex(at));
            }
        }
    }

    private static List<int[]> components(BitSet[] linked, BitSet unused) {
        List<int[]> sites = new ArrayList<>();
        for (int first = unused.nextSetBit(0); first >= 0; first = unused.nextSetBit(first)) {
            IntList site = new IntList();
            site.add(first);
            unused.clear(first);
            for (int head = 0; head < site.size(); head++) {
                BitSet near = linked[site.get(head)];
                near.and(unused);
                unused.andNot(near);
                for (int letter = near.nextSetBit(0); letter >= 0; letter = near.nextSetBit(letter + 1)) {
                    site.add(letter);
                }
            }
            int[] letters = site.toArray();
            Arrays.sort(letters);
            sites.add(letters);
        }
        return sites;
    }
}
