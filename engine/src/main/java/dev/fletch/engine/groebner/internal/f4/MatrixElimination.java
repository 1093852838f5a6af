package dev.fletch.engine.groebner.internal.f4;

import dev.fletch.engine.StoppedException;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.EchelonRows;
import dev.fletch.engine.groebner.internal.rules.RemainderEchelon;
import dev.fletch.engine.internal.lifting.EchelonProblem;
import dev.fletch.engine.internal.lifting.Lifter;
import dev.fletch.engine.internal.lifting.ModularImage;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.SwellException;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.BatchEchelon;
import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.RowSource;
import dev.fletch.engine.internal.linear.SmallPrime;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Finds the reduced echelon form of a traced matrix, in the way that suits the field. */
final class MatrixElimination implements EchelonProblem {
    private static final int MOST_COMBINATIONS = 48;
    private static final int SWELL = 12;
    private static final int FEW_OPERATIONS = 300;

    private final CompletionSetting setting;
    private final TracedMatrix matrix;
    private final @Nullable Prime probe;
    private final RowSweep[] sweeps;

    // How to replay: this many random combinations or, if that is -1, the useful rows.
    private int rank = -1;
    private int[] useful = new int[0];
    private boolean probeFailed; // its prime divided a denominator, so the check must be exact
    private int[] swept = new int[0]; // the columns that combinations go through

    /** Thrown when a lifting fails that left columns out. */
    private static final class MissingColumnException extends RuntimeException {
        private static final long serialVersionUID = 1;

        MissingColumnException() {
            super(null, null, false, false);
        }
    }

    MatrixElimination(CompletionSetting setting, TracedMatrix matrix, @Nullable Prime probe, RowSweep[] sweeps) {
        this.setting = setting;
        this.matrix = matrix;
        this.probe = probe;
        this.sweeps = sweeps;
    }

    EchelonRows solve() {
        if (matrix.free == 0) {
            return EchelonRows.ofScalars(List.of());
        }
        if (setting.modulus != null) {
            return EchelonRows.ofResidues(wholeImage(setting.modulus));
        }
        if (!setting.isRational()) {
            return EchelonRows.ofScalars(new ExactSweep(matrix, setting.budget).echelon());
        }
        try {
            EchelonRows proved = fromExactRemainders();
            if (proved != null) {
                return proved;
            }
            // Where every row reduces to zero, the probe has already shown it.
            return EchelonRows.ofIntegers(passesProbe(List.of()) && passesCheck(List.of()) ? List.of() : lift());
        } catch (SwellException e) {
            if (!isSmall()) {
                throw e;
            }
            return EchelonRows.ofScalars(new ExactSweep(matrix, setting.budget).echelon());
        }
    }

    /**
     * A proof must reduce every row exactly, so that is done first, and only the remainders are taken modulo primes.
     * Returns null if there is to be no proof, or under a limit on steps, which was found with the proof coming last.
     */
    private @Nullable EchelonRows fromExactRemainders() {
        if (!setting.proof.isWanted() || setting.budget.limits().maxSteps().isPresent()) {
            return null;
        }
        try {
            List<IntegerRow> rows = ExactRemainders.of(matrix, setting.proof, sweeps.length);
            return rows == null
                    ? null
                    : new RemainderEchelon(rows, matrix.free, setting, sweeps.length, mostPrimes()).solve();
        } catch (StoppedException e) {
            setting.proof.giveUp(e);
            return null;
        }
    }

    /**
     * Returns whether exact arithmetic is the cheaper way to long coefficients. It takes a greatest common divisor for
     * each operation, and lifting takes as long for each guess that fails. Under a limit on steps it would count more.
     */
    private boolean isSmall() {
        return (long) matrix.rows.size() * matrix.slotCount <= FEW_OPERATIONS
                && setting.budget.limits().maxSteps().isEmpty()
                && !mayBeReplaced();
    }

    // The rounds of a homogeneous problem give elements of the final basis, and a certified one must prove each round.
    private boolean mayBeReplaced() {
        return !setting.homogeneous && !setting.budget.limits().certification();
    }

    private List<IntegerRow> lift() {
        try {
            swept = sweeps.length == 1 ? LiveColumns.of(matrix) : BatchEchelon.all(matrix.columns);
            return Lifter.lift(this, 0, setting.primes, sweeps.length, setting.budget);
        } catch (MissingColumnException e) {
            swept = BatchEchelon.all(matrix.columns);
            return Lifter.lift(this, 0, setting.primes, sweeps.length, setting.budget);
        }
    }

    @Override
    public ModularImage<IntBuffer> image(Prime prime) {
        return ModularImage.ofEchelon(wholeImage(prime));
    }

    private List<ResidueVector> wholeImage(Prime prime) {
        int count = matrix.rows.size();
        // Combinations are dense, so they pay only while the rank is small beside the number of rows.
        int most = Math.min(count, Math.min(MOST_COMBINATIONS, 2 * DenseSweep.LANES + count / 4));
        if (setting.modulus == null && sweeps.length == 1 && !matrix.reducers.independent) {
            List<ResidueVector> image = combine(0, prime, most);
            if (image.size() < most || most == count) {
                rank = image.size();
                return image;
            }
        }
        rank = -1;
        BatchEchelon echelon = eliminate(BatchEchelon.all(count), prime, 0, sweeps.length);
        useful = echelon.useful();
        return echelon.rows();
    }

    /** Returns the echelon form of random combinations, drawn until one is dependent or there are {@code most}. */
    private List<ResidueVector> combine(int worker, Prime prime, int most) {
        BatchEchelon echelon = BatchEchelon.empty(matrix.free, prime.value(), setting.budget);
        SplittableRandom random = setting.primes.random(prime.value());
        boolean independent = true;
        for (int drawn = 0; independent && drawn < most; drawn += DenseSweep.LANES) {
            setting.budget.spend((long) DenseSweep.LANES * matrix.slotCount / matrix.columns * swept.length + 1);
            for (ResidueVector row : sweeps[worker].dense.several(matrix, swept, prime, random)) {
                independent &= echelon.add(row, 0);
            }
        }
        return echelon.rows();
    }

    @Override
    public ModularImage<IntBuffer> replay(int worker, Prime prime) {
        // One combination more than the rank shows if the first prime lost rank.
        return ModularImage.ofEchelon(
                rank >= 0
                        ? combine(worker, prime, rank + 1)
                        : eliminate(useful, prime, worker, 1).rows());
    }

    @Override
    public int lanes() {
        return PrimeLanes.LANES;
    }

    @Override
    public List<ModularImage<IntBuffer>> replay(int worker, List<Prime> group) {
        if (rank >= 0) {
            return EchelonProblem.super.replay(worker, group);
        }
        ResidueVector[][] rows = new PrimeLanes(matrix, group).sweep(useful, setting.budget);
        List<ModularImage<IntBuffer>> images = new ArrayList<>();
        for (int lane = 0; lane < rows.length; lane++) {
            images.add(ModularImage.ofEchelon(
                    BatchEchelon.of(rows[lane], matrix.free, group.get(lane).value(), setting.budget)
                            .rows()));
        }
        return images;
    }

    @Override
    public int mostPrimes() {
        return mayBeReplaced() ? SWELL : isSmall() ? PRIMES_OF_LONG_COEFFICIENTS : Integer.MAX_VALUE;
    }

    private BatchEchelon eliminate(int[] numbers, Prime prime, int firstWorker, int threads) {
        RowSource source = new RowSource() {
            @Override
            public int chunk() {
                return SmallPrime.suits(prime.value()) ? VectorSweep.MOST_LANES : LaneSweep.LANES;
            }

            @Override
            public boolean isIndependent() {
                return matrix.reducers.independent;
            }

            @Override
            public ResidueVector[] rows(int worker, int[] wanted) {
                matrix.reducers.checkAllowance(setting.budget);
                return sweeps[firstWorker + worker].rows(matrix, wanted, prime);
            }
        };
        return BatchEchelon.of(source, numbers, matrix.free, prime.value(), threads, setting.budget);
    }

    /**
     * A candidate has the rank that the matrix has modulo a prime, which is at most its rank over Q. So if it spans
     * the rows, it is their echelon form. That is tested on random combinations modulo two primes, or else exactly.
     */
    @Override
    public @Nullable List<IntegerRow> accept(IntBuffer pivots, List<IntegerRow> candidate) {
        if (!passesProbe(candidate)) {
            return null;
        }
        boolean passes = passesCheck(candidate);
        if (!passes && swept.length < matrix.columns) {
            throw new MissingColumnException(); // the probe vanished by chance
        }
        return passes ? candidate : null;
    }

    private boolean passesProbe(List<IntegerRow> candidate) {
        try {
            return probe == null || probe.spans(candidate, Arrays.copyOf(matrix.probed, matrix.free));
        } catch (UnluckyPrimeException e) {
            probeFailed = true;
            return true;
        }
    }

    private boolean passesCheck(List<IntegerRow> candidate) {
        if (probeFailed || setting.budget.limits().certification()) {
            return new ExactSweep(matrix, setting.budget).spannedBy(candidate);
        }
        for (int attempt = 0; true; attempt++) {
            Prime prime = setting.primes.checking(attempt);
            setting.budget.spend(matrix.slotCount);
            try {
                int[] combination = sweeps[0].dense.one(matrix, prime, setting.primes.random(~attempt));
                return prime.spans(candidate, combination);
            } catch (UnluckyPrimeException e) {
                setting.budget.check();
            }
        }
    }
}
