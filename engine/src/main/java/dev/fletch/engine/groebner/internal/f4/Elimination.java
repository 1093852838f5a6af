package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.groebner.internal.linear.Echelon;
import dev.fletch.engine.groebner.internal.linear.Lifter;
import dev.fletch.engine.groebner.internal.linear.Prime;
import dev.fletch.engine.groebner.internal.linear.RowSource;
import dev.fletch.engine.groebner.internal.linear.ScalarRow;
import dev.fletch.engine.groebner.internal.linear.SparseRow;
import dev.fletch.engine.groebner.internal.linear.UnluckyPrimeException;
import dev.fletch.engine.groebner.internal.rules.Setting;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the reduced echelon form of a traced matrix, in the way that suits the field. */
final class Elimination implements Lifter.Problem {
    private final Setting setting;
    private final Matrix matrix;
    private final @Nullable Prime probe;
    private final RowSweep[] sweeps;
    private int[] useful = new int[0];

    Elimination(Setting setting, Matrix matrix, @Nullable Prime probe, RowSweep[] sweeps) {
        this.setting = setting;
        this.matrix = matrix;
        this.probe = probe;
        this.sweeps = sweeps;
    }

    List<ScalarRow> solve() {
        if (matrix.free == 0) {
            return List.of();
        }
        if (setting.modulus != null) {
            return ScalarRow.of(wholeImage(setting.modulus), setting.algebra.field());
        }
        if (!setting.isRational()) {
            return new ExactSweep(matrix, setting.budget).echelon();
        }
        // Where every row reduces to zero, the probe has already shown it.
        return accepts(List.of()) ? List.of() : Lifter.lift(this, setting.primes, sweeps.length, setting.budget);
    }

    @Override
    public List<SparseRow> wholeImage(Prime prime) {
        RowSource source = (worker, numbers) -> sweeps[worker].rows(matrix, numbers, prime);
        Echelon echelon = eliminate(source, Echelon.all(matrix.rows.size()), prime, sweeps.length);
        useful = echelon.useful();
        return echelon.rows();
    }

    @Override
    public List<SparseRow> replay(int worker, Prime prime) {
        RowSource source = (only, numbers) -> sweeps[worker].rows(matrix, numbers, prime);
        return eliminate(source, useful, prime, 1).rows();
    }

    private Echelon eliminate(RowSource source, int[] numbers, Prime prime, int threads) {
        return Echelon.of(source, numbers, matrix.free, prime.value(), threads, setting.budget);
    }

    /**
     * A candidate has the rank that the matrix has modulo a prime, which is at most its rank over Q. So if it spans
     * the rows, it is their echelon form. That is tested on random combinations modulo two primes, or else exactly.
     */
    @Override
    public boolean accepts(List<ScalarRow> candidate) {
        try {
            if (probe != null && !ScalarRow.span(candidate, Arrays.copyOf(matrix.probed, matrix.free), probe)) {
                return false;
            }
        } catch (UnluckyPrimeException e) {
            return new ExactSweep(matrix, setting.budget).spannedBy(candidate);
        }
        if (setting.budget.limits().certification()) {
            return new ExactSweep(matrix, setting.budget).spannedBy(candidate);
        }
        for (int attempt = 0; true; attempt++) {
            Prime prime = setting.primes.checking(attempt);
            try {
                int[] combination = sweeps[0].combination(matrix, prime, setting.primes.random(~attempt));
                return ScalarRow.span(candidate, combination, prime);
            } catch (UnluckyPrimeException e) {
                setting.budget.check();
            }
        }
    }
}
