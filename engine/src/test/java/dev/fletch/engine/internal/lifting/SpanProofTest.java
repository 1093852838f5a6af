package dev.fletch.engine.internal.lifting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.IntegerRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Combinations that the JDK's big integers make, and rows that differ from them by multiples of the moduli. */
class SpanProofTest {
    @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
    void combinationsPassAndNoOtherRowDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = 1 + random.nextInt(random.nextBoolean() ? 40 : 300);
        int rank = 1 + random.nextInt(5);
        int columns = rank + 1 + random.nextInt(random.nextBoolean() ? 4 : 60);
        BigInteger[][] echelon = new BigInteger[rank][columns];
        for (int j = 0; j < rank; j++) {
            for (int k = 0; k < columns; k++) {
                echelon[j][k] = k < rank || random.nextInt(3) > 0 ? BigInteger.ZERO : signed(random, bits);
            }
            echelon[j][j] = signed(random, bits).abs();
        }
        BigInteger[][] rows = new BigInteger[1 + random.nextInt(24)][];
        Arrays.setAll(rows, r -> combination(echelon, random, bits));
        Primes primes = random.nextBoolean() ? new Primes(seed) : new Primes(seed, 11, 13, 2, 17, 19, 3);
        int threads = 1 + random.nextInt(2);
        assertThat(SpanProof.spans(sparse(echelon), sparse(rows), columns, primes, threads, Budget.unlimited()))
                .isTrue();

        BigInteger error = BigInteger.ONE.shiftLeft(random.nextBoolean() ? Long.SIZE : random.nextInt(Long.SIZE));
        for (int i = random.nextInt(12) - 1; i >= 0; i--) {
            error = error.multiply(BigInteger.valueOf(primes.checking(i).value()));
        }
        BigInteger[][] changed = random.nextBoolean() ? rows : echelon;
        int row = changed == rows ? random.nextInt(rows.length) : sparse(rows).get(0).columns[0];
        int column = rank + random.nextInt(columns - rank);
        changed[row][column] = changed[row][column].add(error);
        assertThat(SpanProof.spans(sparse(echelon), sparse(rows), columns, primes, threads, Budget.unlimited()))
                .isFalse();
    }

    private static BigInteger[] combination(BigInteger[][] echelon, Random random, int bits) {
        BigInteger[] sum = new BigInteger[echelon[0].length];
        Arrays.fill(sum, BigInteger.ZERO);
        int sure = random.nextInt(echelon.length);
        for (int j = 0; j < echelon.length; j++) {
            BigInteger factor = j == sure || random.nextInt(4) == 0 ? signed(random, bits) : BigInteger.ZERO;
            for (int k = 0; k < sum.length; k++) {
                sum[k] = sum[k].add(factor.multiply(echelon[j][k]));
            }
        }
        return sum;
    }

    private static BigInteger signed(Random random, int bits) {
        BigInteger size = new BigInteger(bits, random).max(BigInteger.ONE);
        return random.nextBoolean() ? size : size.negate();
    }

    private static List<IntegerRow> sparse(BigInteger[][] dense) {
        List<IntegerRow> rows = new ArrayList<>();
        for (BigInteger[] row : dense) {
            int[] columns = IntStream.range(0, row.length)
                    .filter(k -> row[k].signum() != 0)
                    .toArray();
            rows.add(IntegerRow.of(
                    columns, Arrays.stream(columns).mapToObj(k -> row[k]).toArray(BigInteger[]::new)));
        }
        return rows;
    }
}
