package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.internal.lifting.EchelonProblem;
import dev.fletch.engine.internal.lifting.Lifter;
import dev.fletch.engine.internal.lifting.ModularImage;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.SpanProof;
import dev.fletch.engine.internal.linear.BatchEchelon;
import dev.fletch.engine.internal.linear.IntegerRow;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.RowSource;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The proved echelon form of exact remainders over Q: it is lifted from primes, and then checked exactly. */
public final class RemainderEchelon implements EchelonProblem {
    private final List<IntegerRow> rows;
    private final int columns;
    private final CompletionSetting setting;
    private final int threads;
    private final int mostPrimes;
    private int[] useful = {};

    /** Prepares for some rows. The lifting is abandoned after {@code mostPrimes}. */
    public RemainderEchelon(
            List<IntegerRow> rows, int columns, CompletionSetting setting, int threads, int mostPrimes) {
        this.rows = rows;
        this.columns = columns;
        this.setting = setting;
        this.threads = threads;
        this.mostPrimes = mostPrimes;
    }

    /** Returns the reduced echelon form. */
    public EchelonRows solve() {
        return EchelonRows.ofIntegers(
                rows.isEmpty() ? List.of() : Lifter.lift(this, 0, setting.primes, threads, setting.budget));
    }

    @Override
    public int mostPrimes() {
        return mostPrimes;
    }

    @Override
    public ModularImage<IntBuffer> image(Prime prime) {
        BatchEchelon echelon = echelon(BatchEchelon.all(rows.size()), prime, threads);
        useful = echelon.useful();
        return ModularImage.ofEchelon(echelon.rows());
    }

    @Override
    public ModularImage<IntBuffer> replay(int worker, Prime prime) {
        return ModularImage.ofEchelon(echelon(useful, prime, 1).rows());
    }

    private BatchEchelon echelon(int[] numbers, Prime prime, int workers) {
        RowSource source = new RowSource() {
            @Override
            public ResidueVector[] rows(int worker, int[] wanted) {
                ResidueVector[] images = new ResidueVector[wanted.length];
                for (int i = 0; i < images.length; i++) {
                    images[i] = rows.get(wanted[i]).modulo(prime.value());
                    setting.budget.spend(1L + images[i].size());
                }
                return images;
            }
        };
        return BatchEchelon.of(source, numbers, columns, prime.value(), workers, setting.budget);
    }

    /** The candidate's rank is one modulo a prime, and so no more than that over Q. If it spans the rows, it is right. */
    @Override
    public @Nullable List<IntegerRow> accept(IntBuffer pivots, List<IntegerRow> candidate) {
        return SpanProof.spans(candidate, rows, columns, setting.primes, threads, setting.budget) ? candidate : null;
    }
}
