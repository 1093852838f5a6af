package dev.fletch.engine.summary;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Arrow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The inequality of Golod and Shafarevich, in Vinberg's form, which needs no homogeneous relations.
 *
 * <p>Let C count the arrows between vertices, and let R(t) add up t^d over the relations, where d is the length of a
 * shortest term. The matrix series H of the algebra, graded by the powers of its arrows, has H * (1 - t*C + R) >= 1
 * wherever it converges. So if (1 - t*C + R) * w <= 0 for some weights w >= 0 that are not all 0, it diverges at t.
 */
final class GolodShafarevich {
    // A higher degree counts as this one, which only weakens the test.
    private static final int HIGHEST = 40;
    private static final int GRID = 60;
    private static final int ITERATIONS = 30;

    /** A place in the matrix 1 - t*C + R(t), and a power of t. */
    private record Entry(int source, int target, int power) {}

    private final int vertices;
    private final Map<Entry, Integer> coefficients = new HashMap<>();
    private final Budget budget;

    private GolodShafarevich(int vertices, Budget budget) {
        this.vertices = vertices;
        this.budget = budget;
    }

    /** Returns the proof that the inequality gives, if it finds one. */
    static @Nullable InfinityProof prove(Presentation presentation, Budget budget) {
        var quiver = presentation.algebra().quiver();
        GolodShafarevich test = new GolodShafarevich(quiver.vertices().size(), budget);
        for (Arrow arrow : quiver.arrows()) {
            test.coefficients.merge(
                    new Entry(arrow.source().index(), arrow.target().index(), 1), -1, Integer::sum);
        }
        for (Element relation : presentation.relations()) {
            for (Element part : relation.uniformParts()) {
                budget.spend(part.size());
                int lowest = HIGHEST;
                for (int term = 0; term < part.size(); term++) {
                    lowest = Math.min(lowest, part.path(term).length());
                }
                if (lowest == 0) {
                    return null;
                }
                Entry entry = new Entry(
                        part.tip().source().index(), part.tip().target().index(), lowest);
                test.coefficients.merge(entry, 1, Integer::sum);
            }
        }
        // With d generators and quadratic relations, 2/d is the best point.
        int arrows = quiver.arrows().size();
        List<int[]> points = new ArrayList<>(arrows > 2 ? List.<int[]>of(new int[] {2, arrows}) : List.of());
        for (int k = 1; k <= GRID; k++) {
            points.add(new int[] {k, GRID});
        }
        for (int[] t : points) {
            if (test.holds(t[0], t[1], test.weights((double) t[0] / t[1]))) {
                return new InfinityProof("the inequality of Golod and Shafarevich", t[0] < t[1]);
            }
        }
        return null;
    }

    // A guess, by power iteration.
    private long[] weights(double t) {
        double[] weights = new double[vertices];
        Arrays.fill(weights, 1);
        for (int round = 0; round < ITERATIONS && vertices > 1; round++) {
            budget.spend((long) vertices + coefficients.size());
            double[] next = weights.clone();
            for (Map.Entry<Entry, Integer> known : coefficients.entrySet()) {
                Entry entry = known.getKey();
                next[entry.source()] -= known.getValue() * StrictMath.pow(t, entry.power()) * weights[entry.target()];
            }
            double most = Arrays.stream(next).reduce(Double.MIN_NORMAL, Math::max);
            weights = Arrays.stream(next).map(x -> Math.max(0, x) / most).toArray();
        }
        return Arrays.stream(weights).mapToLong(x -> Math.round(1000 * x)).toArray();
    }

    // In integers, with the denominators cleared.
    private boolean holds(int numerator, int denominator, long[] weights) {
        budget.spend(8L * (vertices + coefficients.size()));
        BigInteger top = BigInteger.valueOf(numerator);
        BigInteger bottom = BigInteger.valueOf(denominator);
        BigInteger[] rows = new BigInteger[vertices];
        Arrays.setAll(rows, vertex -> bottom.pow(HIGHEST).multiply(BigInteger.valueOf(weights[vertex])));
        coefficients.forEach((entry, count) -> rows[entry.source()] = rows[entry.source()].add(top.pow(entry.power())
                .multiply(bottom.pow(HIGHEST - entry.power()))
                .multiply(BigInteger.valueOf(count * weights[entry.target()]))));
        return Arrays.stream(weights).anyMatch(weight -> weight > 0)
                && Arrays.stream(rows).allMatch(row -> row.signum() <= 0);
    }
}
