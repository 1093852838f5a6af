package dev.fletch.benchmarks.generated;

import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Random words in the Coxeter group of affine type A2, multiplied letter by letter and reduced. */
@State(Scope.Thread)
public class LongWords {
    // The cost of one word depends on how far it wanders, so many are averaged.
    private static final int WORDS = 32;

    private final AffineAlgebra.Arrow[] letters = {AffineAlgebra.a, AffineAlgebra.b, AffineAlgebra.c};
    private final int[][] shorter = words(10_000);
    private final int[][] longer = words(100_000);

    private static int[][] words(int length) {
        Random random = new Random(length);
        return Stream.generate(() -> random.ints(length, 0, 3).toArray())
                .limit(WORDS)
                .toArray(int[][]::new);
    }

    private int reduce(int[][] words) {
        int lengths = 0;
        for (int[] word : words) {
            AffineAlgebra.Element product = AffineAlgebra.one();
            for (int letter : word) {
                product = product.times(letters[letter]);
            }
            lengths += product.toEngine().degree();
        }
        return lengths;
    }

    @Benchmark
    @OperationsPerInvocation(WORDS)
    public int tenThousand() {
        return reduce(shorter);
    }

    @Benchmark
    @OperationsPerInvocation(WORDS)
    public int hundredThousand() {
        return reduce(longer);
    }
}
