package dev.fletch.engine.internal.lifting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.field.Fields;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class LiftedMatricesTest {
    private final Accumulator sum = Accumulator.of(Fields.Q, Budget.unlimited());

    @Property(seed = "1", tries = 6, shrinking = ShrinkingMode.OFF)
    void aProductOfDenseFactorsHasTheirRankAndTheKernelThatFractionsGive(@ForAll long seed) {
        Random random = new Random(seed);
        int inner = 16;
        List<SparseVector> rows = dense(inner + 1 + random.nextInt(6), inner, random)
                .times(dense(inner, inner + random.nextInt(6), random), sum)
                .rows();
        assertThat(sum.<Integer>untilSwell(own -> RowMatrix.rank(rows, own))).isNull();
        assertThat(LiftedMatrices.rank(rows, sum)).isEqualTo(inner);
        assertThat(LiftedMatrices.kernel(rows, sum)).isEqualTo(RowMatrix.kernel(rows, sum));
        assertThat(LiftedMatrices.span(rows, sum).rows())
                .isEqualTo(Echelon.byLastColumn().addAll(rows, sum).reducedRows(sum));
    }

    @Test
    void aRowThatVanishesModuloTheFirstPrimesStillCounts() {
        Primes primes = new Primes(0);
        List<SparseVector> rows = new ArrayList<>(dense(20, 20, new Random(1)).rows());
        rows.set(
                19,
                sum.times(
                        rows.get(19),
                        Fields.Q.of((long) primes.lifting(0).value()
                                * primes.lifting(1).value())));
        assertThat(LiftedMatrices.rank(rows, sum)).isEqualTo(20);
    }

    private RowMatrix dense(int height, int width, Random random) {
        List<SparseVector> rows = new ArrayList<>();
        for (int r = 0; r < height; r++) {
            for (int c = 0; c < width; c++) {
                sum.add(c, Fields.Q.of(random.nextInt(), 1 + random.nextInt(3)));
            }
            rows.add(sum.take());
        }
        return new RowMatrix(rows, width);
    }
}
