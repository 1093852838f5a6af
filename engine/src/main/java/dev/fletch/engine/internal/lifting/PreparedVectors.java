package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.List;

/** Vectors over Q that are to be taken modulo many primes. Immutable. */
public final class PreparedVectors {
    private final List<? extends SparseVector> vectors;
    private final List<PreparedScalars> values = new ArrayList<>();

    /** Prepares the vectors. */
    public PreparedVectors(List<? extends SparseVector> vectors, Budget budget) {
        this.vectors = vectors;
        for (SparseVector v : vectors) {
            budget.poll(v.size());
            values.add(new PreparedScalars(v.isZero() ? new Scalar[0] : ((ScalarVector) v).values));
        }
    }

    /** Returns the images, or throws {@link UnluckyPrimeException} if the prime divides a denominator. */
    public List<SparseVector> modulo(Prime prime, Budget budget) {
        List<SparseVector> images = new ArrayList<>(vectors.size());
        for (int i = 0; i < vectors.size(); i++) {
            budget.spend(vectors.get(i).size());
            images.add(ResidueVector.withoutZeros(
                    vectors.get(i).columns, values.get(i).residues(prime)));
        }
        return images;
    }
}
