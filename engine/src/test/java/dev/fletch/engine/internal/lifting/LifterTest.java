package dev.fletch.engine.internal.lifting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Limits;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LifterTest {
    private static final int P = 2_147_483_647;
    private static final int Q = 2_147_483_629;

    /** Its answer is known beforehand, and it checks nothing. */
    private static class Known implements ModularProblem<String, List<ScalarVector>> {
        final List<ScalarVector> rows;

        Known(List<ScalarVector> rows) {
            this.rows = rows;
        }

        @Override
        public ModularImage<String> image(Prime prime) {
            return new ModularImage<>(
                    "right", rows.stream().map(prime::residues).toList());
        }

        @Override
        public List<ScalarVector> accept(String shape, List<ScalarVector> candidate) {
            return candidate;
        }
    }

    private static ScalarVector row(Scalar... values) {
        return new ScalarVector(IntStream.range(0, values.length).toArray(), values);
    }

    private static List<ScalarVector> lift(Known problem, int threads, int... firstPrimes) {
        return Lifter.lift(problem, 1, new Primes(1, firstPrimes), threads, Budget.unlimited());
    }

    @Property(seed = "1", tries = 60)
    void fractionsOfAnySizeComeBack(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 1500) int bits,
            @ForAll @IntRange(min = 1, max = 3) int threads) {
        Random random = new Random(seed);
        List<ScalarVector> rows = new ArrayList<>();
        for (int length = 0; length < 4; length++) {
            Scalar[] values = new Scalar[length];
            for (int i = 0; i < length; i++) {
                BigInteger top = new BigInteger(bits, random).add(BigInteger.ONE);
                values[i] = Rational.of(
                        random.nextBoolean() ? top : top.negate(), new BigInteger(bits, random).add(BigInteger.ONE));
            }
            rows.add(row(values));
        }
        assertThat(lift(new Known(rows), threads)).isEqualTo(rows);
    }

    @Test
    void primesMayDivideNumeratorsAndDenominators() {
        List<ScalarVector> rows = List.of(row(Rational.of(P, 1)), row(Rational.of(1, Q), Rational.of(P, 3)));
        assertThat(lift(new Known(rows), 1, P, Q)).isEqualTo(rows);
        assertThat(lift(new Known(rows), 1, Q, P)).isEqualTo(rows);
    }

    @Test
    void aWitnessRefutesWhatLooksSmallModuloTheFirstPrime() {
        List<ScalarVector> rows = List.of(row(Rational.of(P + 1L, 1)));
        assertThat(lift(new Known(rows), 1, P)).isEqualTo(rows);
    }

    @Test
    void anUnluckyPrimeOrWitnessIsOutvoted() {
        List<ScalarVector> rows = List.of(row(Rational.of(2, 3)));
        Known problem = new Known(rows) {
            @Override
            public ModularImage<String> image(Prime prime) {
                return prime.value() == P
                        ? new ModularImage<>("wrong", List.of(ResidueVector.of(new int[] {5})))
                        : super.image(prime);
            }
        };
        for (int threads = 1; threads <= 2; threads++) {
            assertThat(lift(problem, threads, P, Q)).isEqualTo(rows);
            assertThat(lift(problem, threads, Q, P)).isEqualTo(rows);
        }
    }

    @Test
    void aProblemThatAcceptsNothingEndsAtItsLimit() {
        Known problem = new Known(List.of(row(Rational.of(1, 2)))) {
            @Override
            public List<ScalarVector> accept(String shape, List<ScalarVector> candidate) {
                return null;
            }
        };
        Budget budget = Budget.start(Limits.none().withMaxSteps(10_000));
        assertThatThrownBy(() -> Lifter.proved(problem, 1, budget)).isInstanceOf(StoppedException.class);
    }
}
