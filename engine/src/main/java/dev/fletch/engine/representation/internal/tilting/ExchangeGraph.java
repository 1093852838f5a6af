package dev.fletch.engine.representation.internal.tilting;

import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.representation.internal.summands.Decomposer;
import dev.fletch.engine.representation.internal.translates.BoundQuiver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lists the support τ-tilting pairs by left mutations from the algebra itself. If that ends, they are all.
 *
 * <p>A summand that is compatible with all but one summand of a pair is the mutation there. So modules are computed only
 * when a new g-vector turns up, and all else is done with bit sets. The dual basis of a pair's g-vectors, its c-vectors,
 * tells by its signs which mutations go down.
 */
public final class ExchangeGraph {
    private final BoundQuiver algebra;
    private final Accumulator sum;
    private final Decomposer decomposer;
    private final List<RigidSummand> summands = new ArrayList<>();
    private final List<BitSet> compatible = new ArrayList<>();
    private final List<int[]> pairs = new ArrayList<>();
    private final List<int[]> lower = new ArrayList<>();
    private final Map<Members, Integer> numbers = new HashMap<>();
    // The c-vectors of the pairs that are listed but not yet mutated.
    private final Deque<long[][]> open = new ArrayDeque<>();

    /** The ascending summands of a pair. */
    private static final class Members {
        private final int[] sorted;

        Members(int[] pair) {
            sorted = pair.clone();
            Arrays.sort(sorted);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Members that && Arrays.equals(sorted, that.sorted);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int member : sorted) {
                hash = (hash + member) * 0x9E3779B1;
            }
            return hash;
        }
    }

    public ExchangeGraph(BoundQuiver algebra, Accumulator sum) {
        this.algebra = algebra;
        this.sum = sum;
        decomposer = new Decomposer(sum);
    }

    public List<RigidSummand> summands() {
        return summands;
    }

    /** Returns the numbers of the summands of each pair found. */
    public List<int[]> pairs() {
        return pairs;
    }

    /** Returns the numbers of the left mutations of each pair, as far as pairs have been mutated. */
    public List<int[]> lower() {
        return lower;
    }

    /** Mutates until all pairs are found, or at least so many. */
    public void run(int most) {
        int[] top = new int[algebra.rank()];
        long[][] identity = new long[top.length][];
        for (int v = 0; v < top.length; v++) {
            top[v] = add(RigidSummand.of(
                    algebra, decomposer.identify(algebra.projective(v, sum).module()), sum));
            identity[v] = new long[top.length];
            identity[v][v] = 1;
        }
        numbers.put(new Members(top), 0);
        pairs.add(top);
        open.add(identity);
        while (!open.isEmpty() && pairs.size() < most) {
            mutate(pairs.get(lower.size()), open.remove());
            if (lower.size() % 1024 == 0) {
                sum.budget().report(0, pairs.size(), open.size());
            }
        }
    }

    private int add(RigidSummand summand) {
        BitSet friends = new BitSet();
        for (int s = 0; s < summands.size(); s++) {
            if (summand.isCompatible(summands.get(s), sum)) {
                friends.set(s);
                compatible.get(s).set(summands.size());
            }
        }
        compatible.add(friends);
        summands.add(summand);
        return summands.size() - 1;
    }

    private void mutate(int[] pair, long[][] cVectors) {
        sum.budget().spend((long) pair.length * pair.length);
        int[] below = new int[pair.length];
        int count = 0;
        for (int k = 0; k < pair.length; k++) {
            if (isPositive(cVectors[k])) {
                int[] next = pair.clone();
                next[k] = complement(pair, k);
                Integer known = numbers.putIfAbsent(new Members(next), pairs.size());
                below[count++] = known != null ? known : pairs.size();
                if (known == null) {
                    pairs.add(next);
                    open.add(exchanged(cVectors, k, summands.get(next[k]).gVector()));
                }
            }
        }
        lower.add(Arrays.copyOf(below, count));
    }

    // The entries of a c-vector have one sign.
    private static boolean isPositive(long[] cVector) {
        int v = 0;
        while (cVector[v] == 0) {
            v++;
        }
        return cVector[v] > 0;
    }

    private int complement(int[] pair, int k) {
        BitSet candidates = new BitSet();
        candidates.set(0, summands.size());
        candidates.clear(pair[k]);
        for (int s = 0; s < pair.length; s++) {
            if (s != k) {
                candidates.and(compatible.get(pair[s]));
            }
        }
        if (!candidates.isEmpty()) {
            return candidates.nextSetBit(0);
        }
        List<RigidSummand> members = new ArrayList<>();
        for (int member : pair) {
            members.add(summands.get(member));
        }
        return add(Objects.requireNonNull(Mutation.down(algebra, members, k, decomposer, sum)));
    }

    private static long[][] exchanged(long[][] cVectors, int k, int[] gVector) {
        long[][] next = cVectors.clone();
        for (int s = 0; s < next.length; s++) {
            long pairing = 0;
            for (int v = 0; v < gVector.length; v++) {
                pairing += gVector[v] * cVectors[s][v];
            }
            // At k the pairing is -1, and the vector changes sign.
            long factor = s == k ? -2 : pairing;
            if (factor != 0) {
                next[s] = cVectors[s].clone();
                for (int v = 0; v < gVector.length; v++) {
                    next[s][v] += factor * cVectors[k][v];
                }
            }
        }
        return next;
    }
}
