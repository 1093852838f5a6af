package dev.fletch.engine.groebner.internal.regular;

import dev.fletch.engine.groebner.internal.words.KnuthBendix;
import dev.fletch.engine.groebner.internal.words.WordEquation;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Without inverses a difference is a pair of paths (p, q), of one of two kinds. Neither needs cancellation.
 *
 * <p>One kind claims {@code u*p = v*q} of the prefixes u and v that lead to it. A step by (a, b) to (p', q') keeps that
 * true if {@code a*p' = p*r} and {@code b*q' = q*r} for some r. The other claims {@code p*s = q*t} of the suffixes s
 * and t that lead from it to the trivial pair, and its steps need {@code p*a = r*p'} and {@code q*b = r*q'}. The kinds
 * meet only in the trivial pair, so a walk from there back to there spells two equal paths, by induction.
 */
final class MonoidDifferences implements Differences {
    private static final int RESPELLING_RULES = 32;

    private final Letters letters;
    private final int longest;
    private final Kind ofPrefixes;
    private final Kind ofSuffixes;
    private int size = 1;

    /** Keeps only pairs of at most {@code longest} arrows together. */
    MonoidDifferences(Letters letters, KnuthBendix rewriting, List<WordEquation> rules, int longest) {
        this.letters = letters;
        this.longest = longest;
        List<WordEquation> few = rules.subList(0, Math.min(rules.size(), RESPELLING_RULES + letters.pad * letters.pad));
        ofPrefixes = new Kind(new CommonFactors(letters, rewriting, few, true), true);
        ofSuffixes = new Kind(new CommonFactors(letters, rewriting, few, false), false);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean add(int[] first, int[] second, Budget budget) {
        int[] byPrefixes = ofPrefixes.along(first, second, budget);
        int[] bySuffixes = ofSuffixes.along(first, second, budget);
        if (byPrefixes != null && (bySuffixes == null || ofPrefixes.cost(byPrefixes) <= ofSuffixes.cost(bySuffixes))) {
            ofPrefixes.keep(byPrefixes);
        } else if (bySuffixes != null) {
            ofSuffixes.keep(bySuffixes);
        }
        return byPrefixes != null || bySuffixes != null;
    }

    @Override
    public DifferenceMachine machine(Budget budget) {
        List<SortedSet<Long>> edges = new ArrayList<>();
        for (int state = 0; state < size; state++) {
            edges.add(new TreeSet<>());
        }
        for (int arrow = 0; arrow < letters.pad; arrow++) {
            edges.get(0).add((long) letters.pair(arrow, arrow) << 32);
        }
        ofPrefixes.connect(edges, budget);
        ofSuffixes.connect(edges, budget);
        SparseAutomaton.Builder out = new SparseAutomaton.Builder();
        for (int state = 0; state < size; state++) {
            for (long edge : edges.get(state)) {
                out.edge((int) (edge >>> 32), (int) edge);
            }
            out.endState(state == 0 ? 1 : 0);
        }
        return new DifferenceMachine(letters, out.build().trimmed(letters), Integer.MAX_VALUE);
    }

    private final class Kind {
        private final CommonFactors factors;
        private final boolean fromEnd;
        private final Map<Integer, Integer> states = new LinkedHashMap<>(Map.of(CommonFactors.TRIVIAL, 0));

        Kind(CommonFactors factors, boolean fromEnd) {
            this.factors = factors;
            this.fromEnd = fromEnd;
        }

        /** Returns the shortest pairs whose claims hold along two paths, or null if they grow too long. */
        int @Nullable [] along(int[] first, int[] second, Budget budget) {
            int[] chain = new int[first.length];
            int pair = CommonFactors.TRIVIAL;
            for (int step = 0; step < first.length; step++) {
                int at = fromEnd ? first.length - 1 - step : step;
                int whole = factors.extended(pair, first[at], letters.at(second, at));
                pair = -1;
                for (int rest : whole < 0 ? List.<Integer>of() : factors.cofactors(whole, budget)) {
                    budget.spend(first.length);
                    if (rest == whole || Arrays.equals(claim(rest, 0, first, at), claim(rest, 1, second, at))) {
                        pair = rest;
                        break;
                    }
                }
                if (pair < 0 || factors.length(pair) > longest) {
                    return null;
                }
                chain[step] = pair;
            }
            return pair == CommonFactors.TRIVIAL ? chain : null;
        }

        private int[] claim(int pair, int side, int[] word, int at) {
            int cut = Math.min(fromEnd ? at : at + 1, word.length);
            return factors.extended(
                    pair, side, Arrays.copyOfRange(word, fromEnd ? 0 : cut, fromEnd ? cut : word.length));
        }

        /** Returns the length of the longest pair, or 0 if none is new. */
        int cost(int[] chain) {
            return Arrays.stream(chain).allMatch(states::containsKey)
                    ? 0
                    : Arrays.stream(chain).map(factors::length).reduce(0, Math::max);
        }

        void keep(int[] chain) {
            for (int pair : chain) {
                size += states.putIfAbsent(pair, size) == null ? 1 : 0;
            }
        }

        void connect(List<SortedSet<Long>> edges, Budget budget) {
            for (Map.Entry<Integer, Integer> known : states.entrySet()) {
                for (int label = 0; label < letters.pair(letters.pad, 0); label++) {
                    budget.spend(16);
                    int whole = factors.extended(known.getKey(), letters.first(label), letters.second(label));
                    for (int rest : whole < 0 ? List.<Integer>of() : factors.cofactors(whole, budget)) {
                        Integer other = states.get(rest);
                        if (other != null) {
                            edges.get(fromEnd ? other : known.getValue())
                                    .add((long) label << 32 | (fromEnd ? known.getValue() : other));
                        }
                    }
                }
            }
        }
    }
}
