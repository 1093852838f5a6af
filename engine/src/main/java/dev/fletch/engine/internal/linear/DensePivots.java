package dev.fletch.engine.internal.linear;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Pivots modulo a {@link SmallPrime} that are kept with their zeros, so that vector instructions apply. */
final class DensePivots implements Pivots {
    private static final int LANES_PER_STEP = 16;

    private final int p;
    private final Budget budget;
    private final SmallPrime arithmetic;
    private final int[] leads; // ascending, as far as the rank
    private final int[][] vectors; // in the same order
    private final AtomicLong work = new AtomicLong();
    private int rank;
    private long entries;

    /** Starts from monic rows, by ascending pivots. */
    DensePivots(List<ResidueVector> rows, int columns, int p, Budget budget) {
        this.p = p;
        this.budget = budget;
        arithmetic = new SmallPrime(p);
        leads = new int[columns];
        vectors = new int[columns][];
        for (ResidueVector row : rows) {
            leads[rank] = row.columns[0];
            vectors[rank++] = row.dense(columns);
            entries += row.size();
        }
    }

    @Override
    public ResidueVector reduce(int worker, ResidueVector row) {
        if (row.size() == 0) {
            return row;
        }
        int[] sums = row.dense(leads.length);
        return reduce(sums, 0) ? ResidueVector.of(sums) : ResidueVector.ZERO;
    }

    /** Reduces residues in place by the pivots from number {@code first} on, and returns whether any is left. */
    private boolean reduce(int[] sums, int first) {
        long lanes = 0;
        for (int i = first; i < rank; i++) {
            int value = sums[leads[i]] % p;
            if (value != 0) {
                arithmetic.subtract(sums, value, vectors[i], leads[i]);
                lanes += sums.length - leads[i];
            }
        }
        long steps = sums.length + lanes / LANES_PER_STEP;
        work.addAndGet(steps);
        budget.spend(steps);
        return arithmetic.reduce(sums);
    }

    @Override
    public boolean add(ResidueVector row) {
        if (row.size() == 0) {
            return false;
        }
        int[] sums = row.dense(leads.length);
        if (!reduce(sums, 0)) {
            return false;
        }
        int lead = row.columns[0];
        while (sums[lead] == 0) {
            lead++;
        }
        int[] monic = new int[sums.length];
        arithmetic.subtract(monic, p - Modular.inverse(sums[lead], p), sums, lead);
        boolean unused = arithmetic.reduce(monic);
        int at = rank++;
        for (; at > 0 && leads[at - 1] > lead; at--) {
            leads[at] = leads[at - 1];
            vectors[at] = vectors[at - 1];
        }
        leads[at] = lead;
        vectors[at] = monic;
        entries += row.size();
        return true;
    }

    @Override
    public void tidy() {
        for (int i = rank - 2; i >= 0; i--) {
            boolean unused = reduce(vectors[i], i + 1);
        }
    }

    @Override
    public List<ResidueVector> rows() {
        List<ResidueVector> rows = new ArrayList<>(rank);
        for (int i = 0; i < rank; i++) {
            rows.add(ResidueVector.of(vectors[i]));
        }
        return rows;
    }

    @Override
    public long entries() {
        return entries;
    }

    @Override
    public long work() {
        return work.get();
    }
}
