package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Residue;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stays the same through one completion. The order compares arrows from the left, or is recursive. */
public final class CompletionSetting {
    public final PathAlgebra algebra;
    public final Alphabet alphabet;
    public final Primes primes;
    public final Budget budget;
    public final int threads;
    public final ProofAllowance proof;

    /** The relations: uniform and nonzero. */
    public final List<Element> relations;

    /** The rows of the order's weights that some relation does not respect. Within a grade, the others tie. */
    public final int[][] weights;

    /** Whether each relation has terms of one length. */
    public final boolean homogeneous;

    /** The modulus, if the field is GF(p). */
    public final @Nullable Prime modulus;

    private volatile @Nullable PathNumbers numbers;

    /** Describes a completion. */
    public CompletionSetting(PathAlgebra algebra, List<Element> relations, Primes primes, Budget budget) {
        this.algebra = algebra;
        this.relations = List.copyOf(relations);
        this.primes = primes;
        this.budget = budget;
        alphabet = new Alphabet(algebra.quiver());
        threads = Math.min(budget.limits().threads(), 256);
        modulus = algebra.field().one() instanceof Residue
                ? new Prime(algebra.field().characteristic(), 0)
                : null;
        List<int[]> deciding = new ArrayList<>();
        for (int[] row : algebra.order().weights(algebra.quiver())) {
            if (!respects(row)) {
                deciding.add(row);
            }
        }
        weights = deciding.toArray(new int[0][]);
        boolean graded = true;
        for (Element relation : relations) {
            graded &= relation.isHomogeneous();
        }
        homogeneous = graded;
        proof = new ProofAllowance(budget, graded);
    }

    /** Returns whether the field is Q. */
    public boolean isRational() {
        return algebra.field().equals(Fields.Q);
    }

    /** Returns the numbering of words, if the terms of every rule have one length and compare as their numbers do. */
    public @Nullable PathNumbers numbers() {
        if (numbers == null && homogeneous && weights.length == 0 && PathNumbers.suit(alphabet)) {
            numbers = new PathNumbers(alphabet);
        }
        return numbers;
    }

    private boolean respects(int[] row) {
        for (Element relation : relations) {
            long weight = weight(relation.tip(), row);
            for (int k = 1; k < relation.size(); k++) {
                if (weight(relation.path(k), row) != weight) {
                    return false;
                }
            }
        }
        return true;
    }

    private static long weight(Path path, int[] row) {
        long weight = 0;
        for (int i = 0; i < path.length(); i++) {
            weight += row[path.arrowIndex(i)];
        }
        return weight;
    }
}
