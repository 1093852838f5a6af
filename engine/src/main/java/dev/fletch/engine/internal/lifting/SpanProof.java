package dev.fletch.engine.internal.lifting;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import dev.fletch.engine.internal.Workers;
import dev.fletch.engine.internal.linear.IntegerRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Proves that rows of integers lie in the span of a reduced echelon form over Q.
 *
 * <p>A row lies there if it equals the combination that its entries at the pivots give. With the denominators cleared,
 * the difference is a row of integers of known greatest size. So it is zero if it vanishes modulo 2^64 and modulo enough
 * primes, and no long number is ever multiplied.
 */
public final class SpanProof implements Workers.Task {
    private static final int ROWS_TO_SHARE = 4; // for each echelon row, whose image each thread makes for itself

    private final List<IntegerRow> echelon;
    private final Primes primes;
    private final Budget budget;
    private final int[] pivotRows; // by column, or -1
    private final BigInteger[] cofactors; // by echelon row: its component's denominator over its own
    private final @Nullable Checker[] checkers; // by worker
    private final List<Check> checks = new ArrayList<>();
    private volatile boolean refuted;

    /** Rows that meet no pivots but those of some echelon rows, which no other rows meet. */
    private static final class Component {
        final List<IntegerRow> rows = new ArrayList<>();
        final List<Integer> members = new ArrayList<>();
        BigInteger denominator = BigInteger.ONE;
    }

    /** Some rows of a component, to be checked modulo some odd primes, or modulo 2^64 for a lone 0. */
    private static final class Check {
        final Component component;
        final List<IntegerRow> rows;
        final int[] primes;

        Check(Component component, List<IntegerRow> rows, int[] primes) {
            this.component = component;
            this.rows = rows;
            this.primes = primes;
        }
    }

    private SpanProof(List<IntegerRow> echelon, int columns, Primes primes, int threads, Budget budget) {
        this.echelon = echelon;
        this.primes = primes;
        this.budget = budget;
        cofactors = new BigInteger[echelon.size()];
        checkers = new Checker[threads];
        pivotRows = new int[columns];
        Arrays.fill(pivotRows, -1);
        for (int j = 0; j < echelon.size(); j++) {
            pivotRows[echelon.get(j).columns[0]] = j;
        }
    }

    /** Returns whether nonzero rows lie in the span of multiples of the rows of a reduced echelon form. */
    public static boolean spans(
            List<IntegerRow> echelon, List<IntegerRow> rows, int columns, Primes primes, int threads, Budget budget) {
        SpanProof proof = new SpanProof(echelon, columns, primes, threads, budget);
        for (IntegerRow row : rows) {
            if (proof.pivotRows[row.columns[0]] < 0) {
                return false;
            }
        }
        for (Component component : proof.components(rows)) {
            proof.plan(component, threads);
        }
        Workers.forEach(threads, proof.checks.size(), proof);
        return !proof.refuted;
    }

    private List<Component> components(List<IntegerRow> rows) {
        int[] parents = new int[echelon.size()];
        for (int j = 0; j < parents.length; j++) {
            parents[j] = j;
        }
        for (IntegerRow row : rows) {
            budget.poll(row.columns.length);
            join(parents, row.columns);
        }
        List<Component> components = new ArrayList<>();
        Component[] byRoot = new Component[parents.length];
        for (int j = 0; j < parents.length; j++) {
            int root = root(parents, j);
            if (byRoot[root] == null) {
                byRoot[root] = new Component();
                components.add(byRoot[root]);
            }
            byRoot[root].members.add(j);
        }
        for (IntegerRow row : rows) {
            byRoot[root(parents, pivotRows[row.columns[0]])].rows.add(row);
        }
        return components;
    }

    private void join(int[] parents, int[] columns) {
        int root = root(parents, pivotRows[columns[0]]);
        for (int column : columns) {
            if (pivotRows[column] >= 0) {
                parents[root(parents, pivotRows[column])] = root;
            }
        }
    }

    private static int root(int[] parents, int start) {
        int at = start;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private void plan(Component component, int threads) {
        long growth = 0; // the entries of the monic rows are below 2 to this power
        for (int j : component.members) {
            BigInteger own = echelon.get(j).first();
            budget.poll(own.bitLength());
            component.denominator = CommonDenominator.lcm(component.denominator, own);
            growth = Math.max(growth, echelon.get(j).bits() - own.bitLength() + 1);
        }
        for (int j : component.members) {
            cofactors[j] = component.denominator.divide(echelon.get(j).first());
        }
        int summands = Integer.SIZE - Integer.numberOfLeadingZeros(component.members.size());
        // How many bits the differences may have beyond those of their rows, less those that the moduli so far cover.
        long uncovered = component.denominator.bitLength() + growth + summands - Long.SIZE;
        List<IntegerRow> left = component.rows;
        int[] moduli = {0};
        for (int drawn = 0; !left.isEmpty(); ) {
            int pieces = left.size() < ROWS_TO_SHARE * component.members.size() ? 1 : threads;
            for (long i = 0; i < pieces; i++) {
                int from = (int) (left.size() * i / pieces);
                checks.add(new Check(component, left.subList(from, (int) (left.size() * (i + 1) / pieces)), moduli));
            }
            left = longerThan(left, -uncovered);
            boolean many = !longerThan(left, (long) Integer.SIZE * IntegerRow.LANES - uncovered)
                    .isEmpty();
            moduli = new int[left.isEmpty() ? 0 : many ? IntegerRow.LANES : 1];
            for (int i = 0; i < moduli.length; i++) {
                do {
                    moduli[i] = primes.checking(drawn++).value();
                } while (moduli[i] == 2);
                uncovered -= Integer.SIZE - 1 - Integer.numberOfLeadingZeros(moduli[i]);
            }
        }
    }

    private List<IntegerRow> longerThan(List<IntegerRow> rows, long bits) {
        List<IntegerRow> longer = new ArrayList<>();
        for (IntegerRow row : rows) {
            if (row.bits() > bits) {
                longer.add(row);
            }
        }
        budget.poll(rows.size());
        return longer.size() == rows.size() ? rows : longer;
    }

    @Override
    public void run(int worker, int number) {
        Checker checker = checkers[worker];
        if (checker == null) {
            checker = new Checker();
            checkers[worker] = checker;
        }
        if (!refuted && !checker.passes(checks.get(number))) {
            refuted = true;
        }
    }

    /** One thread's arrays, which are of no more use once a check has failed. */
    private final class Checker {
        private final long[] sums = new long[pivotRows.length]; // zero between rows
        private final int[] met = new int[echelon.size()];

        // By echelon row, and then by the place of the prime in the check.
        private final long[][][] images = new long[echelon.size()][IntegerRow.LANES][];
        private final long[][] factors = new long[echelon.size()][IntegerRow.LANES];

        private final long[][] rowImages = new long[IntegerRow.LANES][];
        private int p;

        // A multiple of p, times its inverse modulo 2^64, is the quotient, and so no greater than the limit.
        private long inverse;
        private long limit;

        boolean passes(Check check) {
            int[] moduli = check.primes;
            for (int j : check.component.members) {
                echelon.get(j).images(moduli, images[j]);
                for (int lane = 0; lane < moduli.length; lane++) {
                    factors[j][lane] = imageOf(cofactors[j], moduli[lane]);
                }
                budget.spend(echelon.get(j).weight());
            }
            long[] negated = new long[moduli.length];
            for (int lane = 0; lane < moduli.length; lane++) {
                negated[lane] = moduli[lane] - imageOf(check.component.denominator, moduli[lane]);
            }
            for (IntegerRow row : check.rows) {
                row.images(moduli, rowImages);
                for (int lane = 0; lane < moduli.length; lane++) {
                    p = moduli[lane];
                    inverse = p == 0 ? 1 : Modular.wordInverse(p);
                    limit = p == 0 ? 0 : Long.MAX_VALUE / p;
                    if (refuted || !vanishes(row, lane, negated[lane])) {
                        return false;
                    }
                }
            }
            return true;
        }

        private static long imageOf(BigInteger number, int modulus) {
            return modulus == 0 ? number.longValue() : Modular.residue(number, modulus);
        }

        private boolean vanishes(IntegerRow row, int lane, long minus) {
            long[] image = rowImages[lane];
            int[] columns = row.columns;
            long terms = subtract(minus, columns, image);
            int last = columns[columns.length - 1];
            int count = 0;
            for (int k = nextPivot(columns, 0); k < columns.length; k = nextPivot(columns, k + 1)) {
                int j = pivotRows[columns[k]];
                int[] others = echelon.get(j).columns;
                long factor = image[k] * factors[j][lane];
                terms += subtract(p == 0 ? factor : factor % p, others, images[j][lane]);
                last = Math.max(last, others[others.length - 1]);
                met[count++] = j;
            }
            budget.spend(row.weight() + terms);
            if (last - columns[0] < terms) {
                return clear(columns[0], last);
            }
            boolean zero = clear(columns);
            for (int i = 0; i < count; i++) {
                zero &= clear(echelon.get(met[i]).columns);
            }
            return zero;
        }

        private int nextPivot(int[] columns, int from) {
            int k = from;
            while (k < columns.length && pivotRows[columns[k]] < 0) {
                k++;
            }
            return k;
        }

        private int subtract(long factor, int[] columns, long[] values) {
            long square = (long) p * p;
            for (int k = 0; k < columns.length; k++) {
                long sum = sums[columns[k]] - factor * values[k];
                sums[columns[k]] = sum + (sum >> 63 & square);
            }
            return columns.length;
        }

        /** Clears a range of sums, and returns whether they all vanished. */
        private boolean clear(int first, int last) {
            long signs = 0;
            for (int column = first; column <= last; column++) {
                long quotient = sums[column] * inverse;
                signs |= quotient | (limit - quotient);
                sums[column] = 0;
            }
            return signs >= 0;
        }

        private boolean clear(int[] columns) {
            long signs = 0;
            for (int column : columns) {
                long quotient = sums[column] * inverse;
                signs |= quotient | (limit - quotient);
                sums[column] = 0;
            }
            return signs >= 0;
        }
    }
}
