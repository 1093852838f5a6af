package dev.fletch.engine.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Sums, echelon forms and matrices against plain arrays of scalars. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class EchelonTest {
    private static final List<Field> FIELDS =
            List.of(Fields.Q, Fields.gf(2), Fields.gf(32749), Fields.gf(32771), Fields.gf(Integer.MAX_VALUE));

    /** Draws sparse or dense matrices, which are small over Q. */
    private static final class Sample {
        final Draws draws;
        final Field field;
        final Accumulator sum;

        Sample(long seed) {
            draws = new Draws(seed);
            field = draws.oneOf(FIELDS);
            sum = Accumulator.of(field, Budget.unlimited());
        }

        int size() {
            return 1 + draws.below(field.characteristic() == 0 ? 10 : 70);
        }

        Scalar[][] array(int height, int width) {
            int gaps = draws.oneOf(List.of(1, 2, 20));
            Scalar[][] array = new Scalar[height][width];
            for (Scalar[] row : array) {
                Arrays.setAll(row, c -> field.of(draws.below(gaps) == 0 ? draws.below(200) - 100 : 0));
            }
            return array;
        }

        RowMatrix matrix(Scalar[][] array, int width) {
            List<SparseVector> rows = new ArrayList<>();
            for (Scalar[] row : array) {
                IntStream.range(0, width).forEach(c -> sum.add(c, row[c]));
                rows.add(sum.take());
            }
            return new RowMatrix(rows, width);
        }

        RowMatrix matrix(int height, int width) {
            return matrix(array(height, width), width);
        }
    }

    @Property(seed = "1")
    void theReducedFormIsThatOfGaussAndJordanFromEitherEnd(@ForAll long seed) {
        Sample sample = new Sample(seed);
        int width = sample.size();
        Scalar[][] array = sample.array(sample.size(), width);
        // The columns lie far out, across a boundary of both bit sets.
        int shift = 4096 - width / 2;
        List<SparseVector> rows = shifted(sample.matrix(array, width), shift);
        assertThat(Echelon.byFirstColumn().addAll(rows, sample.sum).reducedRows(sample.sum))
                .isEqualTo(shifted(sample.matrix(gaussJordan(array), width), shift));
        assertThat(Echelon.byLastColumn().addAll(rows, sample.sum).reducedRows(sample.sum))
                .isEqualTo(shifted(sample.matrix(turned(gaussJordan(turned(array))), width), shift));
    }

    @Property(seed = "2")
    void productsAndTransposesHaveTheEntriesOfTheirDefinitions(@ForAll long seed) {
        Sample sample = new Sample(seed);
        int inner = sample.size();
        int width = sample.size();
        Scalar[][] left = sample.array(3, inner);
        Scalar[][] right = sample.array(inner, width);
        RowMatrix transposed = sample.matrix(left, inner)
                .times(sample.matrix(right, width), sample.sum)
                .transpose(sample.sum);
        for (int r = 0; r < left.length; r++) {
            for (int c = 0; c < width; c++) {
                Scalar entry = sample.field.zero();
                for (int k = 0; k < inner; k++) {
                    entry = entry.plus(left[r][k].times(right[k][c]));
                }
                assertThat(transposed.rows().get(c).get(r, sample.field)).isEqualTo(entry);
            }
        }
    }

    @Property(seed = "3")
    void kernelsVanishAndInversesInvert(@ForAll long seed) {
        Sample sample = new Sample(seed);
        Accumulator sum = sample.sum;
        int height = sample.size();
        int width = sample.draws.below(2) == 0 ? height : sample.size();
        Scalar[][] array = sample.array(height, width);
        RowMatrix matrix = sample.matrix(array, width);
        int rank = gaussJordan(array).length;
        RowMatrix kernel = matrix.kernel(sum);
        assertThat(kernel.rank(sum)).isEqualTo(kernel.height()).isEqualTo(height - rank);
        assertThat(kernel.times(matrix, sum).isZero()).isTrue();
        RowMatrix inverse = matrix.inverse(sum);
        assertThat(inverse == null ? null : matrix.times(inverse, sum))
                .isEqualTo(rank == height && rank == width ? RowMatrix.identity(rank, sum) : null);
    }

    @Property(seed = "4")
    void solutionsHoldModuloTheRowsWithoutLabelsInAnyOrder(@ForAll long seed) {
        Sample sample = new Sample(seed);
        Accumulator sum = sample.sum;
        RowMatrix matrix = sample.matrix(sample.size(), sample.size());
        Echelon echelon = Echelon.byFirstColumn();
        Echelon modulo = Echelon.byFirstColumn();
        for (int r = matrix.height() - 1; r >= 0; r--) {
            SparseVector row = matrix.rows().get(r);
            if (sample.draws.below(3) > 0) {
                SparseVector relation = echelon.addOrRelate(r, row, sum);
                assertThat(modulo.contains(sum.apply(relation, matrix.rows()), sum))
                        .isTrue();
            } else {
                echelon.add(row, sum);
                modulo.add(row, sum);
            }
        }
        SparseVector target =
                sample.matrix(1, matrix.height()).times(matrix, sum).rows().get(0);
        SparseVector found = sum.apply(Objects.requireNonNull(echelon.solve(target, sum)), matrix.rows());
        assertThat(modulo.remainder(found, sum)).isEqualTo(modulo.remainder(target, sum));
        assertThat(echelon.solve(sum.unit(matrix.width()), sum)).isNull();
    }

    @Property(seed = "5")
    void sumsOfLongFractionsAreThoseOfTheirEntries(@ForAll long seed) {
        Random random = new Random(seed);
        Accumulator sum = Accumulator.of(Fields.Q, Budget.unlimited());
        Scalar[] expected = new Scalar[12];
        Arrays.fill(expected, Fields.Q.zero());
        BigInteger shared = new BigInteger(200, random).add(BigInteger.ONE);
        // Mostly one denominator, and else any.
        Supplier<Scalar> fraction = () -> Rational.of(
                BigInteger.valueOf(random.nextLong()),
                random.nextInt(4) > 0 ? shared : new BigInteger(random.nextInt(300), random).add(BigInteger.ONE));
        for (int term = 0; term < 20; term++) {
            Scalar factor = random.nextInt(5) == 0 ? Fields.Q.one() : fraction.get();
            for (int column : random.ints(6, 0, expected.length).toArray()) {
                Scalar value = fraction.get();
                sum.spare().add(column, value);
                expected[column] = expected[column].plus(value.times(factor));
            }
            sum.add(sum.spare().take(), 0, factor);
        }
        SparseVector total = sum.take();
        assertThat(IntStream.range(0, expected.length).mapToObj(c -> total.get(c, Fields.Q)))
                .containsExactly(expected);
    }

    @Test
    void eliminationStopsAtTheLimitOnSteps() {
        Sample sample = new Sample(1);
        RowMatrix matrix = sample.matrix(60, 60);
        Accumulator limited =
                Accumulator.of(sample.field, Budget.start(Limits.none().withMaxSteps(20)));
        assertThatThrownBy(() -> matrix.kernel(limited)).isInstanceOf(StoppedException.class);
    }

    private static List<SparseVector> shifted(RowMatrix matrix, int shift) {
        return matrix.rows().stream().map(row -> row.shifted(shift)).toList();
    }

    private static Scalar[][] turned(Scalar[][] array) {
        Scalar[][] turned = Arrays.stream(array).map(Scalar[]::clone).toArray(Scalar[][]::new);
        Arrays.stream(turned).forEach(row -> Collections.reverse(Arrays.asList(row)));
        Collections.reverse(Arrays.asList(turned));
        return turned;
    }

    private static Scalar[][] gaussJordan(Scalar[][] array) {
        Scalar[][] rows = Arrays.stream(array).map(Scalar[]::clone).toArray(Scalar[][]::new);
        int rank = 0;
        for (int column = 0; column < array[0].length; column++) {
            int at = rank;
            while (at < rows.length && rows[at][column].isZero()) {
                at++;
            }
            if (at < rows.length) {
                Scalar inverse = rows[at][column].inverse();
                Scalar[] pivot = Arrays.stream(rows[at]).map(inverse::times).toArray(Scalar[]::new);
                rows[at] = rows[rank];
                for (Scalar[] row : rows) {
                    Scalar factor = row[column];
                    Arrays.setAll(row, i -> row[i].minus(factor.times(pivot[i])));
                }
                rows[rank++] = pivot;
            }
        }
        return Arrays.copyOf(rows, rank);
    }
}
