package dev.fletch.engine.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.internal.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class BatchEchelonTest {
    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void sparseAndDensePivotsAgreeWithGaussAndJordan(@ForAll long seed) {
        Draws draws = new Draws(seed);
        int p = draws.oneOf(List.of(2, 7, 32749, Integer.MAX_VALUE));
        int columns = 90 + draws.below(100);
        // Runs of full and of nearly empty rows move the pivots from one form to the other and back.
        int[][] matrix = new int[1 + draws.below(200)][columns];
        int entries = columns;
        for (int[] row : matrix) {
            for (int i = 0; i < entries; i++) {
                row[draws.below(columns)] = draws.below(p);
            }
            entries = draws.below(entries > 2 ? 2 : 60) == 0 ? (entries > 2 ? 2 : columns) : entries;
        }
        RowSource source = (worker, numbers) -> Arrays.stream(numbers)
                .mapToObj(r -> ResidueVector.of(matrix[r]))
                .toArray(ResidueVector[]::new);
        BatchEchelon echelon = BatchEchelon.of(
                source, BatchEchelon.all(matrix.length), columns, p, 1 + draws.below(2), Budget.unlimited());
        int[][] found = echelon.rows().stream().map(row -> row.dense(columns)).toArray(int[][]::new);
        int[][] useful =
                Arrays.stream(echelon.useful()).mapToObj(r -> matrix[r].clone()).toArray(int[][]::new);
        assertThat(useful.length).isEqualTo(found.length);
        assertThat(Arrays.deepEquals(found, eliminate(useful, columns, p))).isTrue();
        assertThat(Arrays.deepEquals(found, eliminate(matrix, columns, p))).isTrue();
    }

    private static int[][] eliminate(int[][] rows, int columns, int p) {
        int rank = 0;
        for (int column = 0; column < columns; column++) {
            int at = rank;
            while (at < rows.length && rows[at][column] == 0) {
                at++;
            }
            if (at == rows.length) {
                continue;
            }
            long inverse = BigInteger.valueOf(rows[at][column])
                    .modInverse(BigInteger.valueOf(p))
                    .longValue();
            int[] pivot =
                    Arrays.stream(rows[at]).map(x -> (int) (x * inverse % p)).toArray();
            rows[at] = rows[rank];
            for (int[] row : rows) {
                long factor = row[column];
                Arrays.setAll(row, i -> Math.floorMod(row[i] - factor * pivot[i], p));
            }
            rows[rank++] = pivot;
        }
        return Arrays.copyOf(rows, rank);
    }
}
