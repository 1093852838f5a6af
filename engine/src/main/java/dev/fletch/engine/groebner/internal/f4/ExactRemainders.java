package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.rules.ProofAllowance;
import dev.fletch.engine.internal.Workers;
import dev.fletch.engine.internal.linear.IntegerRow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reduces all the rows of a matrix over Q exactly: each in machine words if it can, and otherwise in limbs. */
final class ExactRemainders implements Workers.Task {
    private final TracedMatrix matrix;
    private final ProofAllowance proof;
    private final @Nullable IntegerRow[] rows;

    // By worker.
    private final IntegerSweep[] inWords;
    private final LimbSweep[] inLimbs;

    private ExactRemainders(TracedMatrix matrix, ProofAllowance proof, int threads) {
        this.matrix = matrix;
        this.proof = proof;
        rows = new IntegerRow[matrix.rows.size()];
        inWords = new IntegerSweep[threads];
        inLimbs = new LimbSweep[threads];
    }

    /** Returns multiples of the remainders that are not zero, or null if the proof is given up. */
    static @Nullable List<IntegerRow> of(TracedMatrix matrix, ProofAllowance proof, int threads) {
        ExactRemainders task = new ExactRemainders(matrix, proof, threads);
        Workers.forEach(threads, task.rows.length, task);
        List<IntegerRow> remainders = new ArrayList<>();
        for (IntegerRow row : task.rows) {
            if (row == null) {
                return null;
            } else if (row.columns.length > 0) {
                remainders.add(row);
            }
        }
        return remainders;
    }

    @Override
    public void run(int worker, int number) {
        if (!proof.affordsWords()) {
            return;
        }
        if (inWords[worker] == null) {
            inWords[worker] = new IntegerSweep(matrix, List.of(), new int[0]);
        }
        rows[number] = inWords[worker].remainder(number, proof.words());
        if (rows[number] == null) {
            if (inLimbs[worker] == null) {
                inLimbs[worker] = new LimbSweep(matrix, proof);
            }
            rows[number] = inLimbs[worker].remainder(number);
        }
    }
}
