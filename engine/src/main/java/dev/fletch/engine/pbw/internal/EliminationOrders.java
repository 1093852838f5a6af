package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds an order that eliminates some variables, and under which the commutation rules keep their tips. */
public final class EliminationOrders {
    private EliminationOrders() {}

    /**
     * Returns the algebra under an order that first compares weights, positive just on the eliminated variables.
     *
     * @throws InputException if there is no such order
     */
    public static CommutationStructure of(
            CommutationStructure structure, Set<Integer> eliminated, List<String> names, Budget budget) {
        int[] variables = eliminated.stream().mapToInt(v -> v).sorted().toArray();
        // Each row a demands a.w >= 0: no term of a rule may outweigh the rule's tip.
        List<long[]> demands = new ArrayList<>();
        for (CommutationStructure.Rule rule : structure.rules()) {
            Terms product = rule.product();
            for (int term = 1; term < product.size(); term++) {
                long[] demand = new long[variables.length];
                for (int k = 0; k < variables.length; k++) {
                    demand[k] = (long) product.monomial(0)[variables[k]] - product.monomial(term)[variables[k]];
                    if (demand[k] < 0 && !eliminated.contains(rule.earlier()) && !eliminated.contains(rule.later())) {
                        throw new InputException("Cannot eliminate " + names.get(variables[k]) + ": it occurs in "
                                + names.get(rule.later()) + "*" + names.get(rule.earlier())
                                + ", so the monomials in the other variables span no subalgebra");
                    }
                }
                if (Arrays.stream(demand).anyMatch(entry -> entry < 0)) {
                    demands.add(demand);
                }
            }
        }
        Scalar[] weights = leastWeights(demands, variables.length, budget);
        if (weights.length < variables.length) {
            throw new InputException("Cannot eliminate "
                    + String.join(
                            ", ", Arrays.stream(variables).mapToObj(names::get).toList())
                    + ": no elimination order keeps the tips of the commutation rules");
        }
        BigInteger scale = BigInteger.ONE;
        for (Scalar weight : weights) {
            BigInteger bottom = ((Rational) weight).denominator();
            scale = scale.multiply(bottom.divide(scale.gcd(bottom)));
        }
        int[] row = new int[structure.variables()];
        for (int k = 0; k < variables.length; k++) {
            BigInteger weight = ((Rational) weights[k].times(Rational.of(scale, BigInteger.ONE))).numerator();
            if (weight.bitLength() >= Integer.SIZE) {
                throw new InputException("The elimination needs a weight past the limit of 2^31");
            }
            row[variables[k]] = weight.intValue();
        }
        return new CommutationStructure(
                structure.field(), row.length, structure.order().after(row), structure.rules());
    }

    /** Returns the algebra under an order with positive weights first. Every G-algebra has one. */
    static CommutationStructure graded(CommutationStructure structure, Budget budget) {
        List<Integer> all = IntStream.range(0, structure.variables()).boxed().toList();
        return of(structure, Set.copyOf(all), all.stream().map(String::valueOf).toList(), budget);
    }

    /**
     * Returns weights of at least 1 that meet the demands, or none if there are none. This is the simplex method with
     * no objective, and the least-index rule against cycling. The unknowns are w - 1 and the slack of each demand.
     */
    private static Scalar[] leastWeights(List<long[]> demands, int count, Budget budget) {
        // Row r gives unknown r as a combination of the unknowns that are now zero, with the constant last.
        Scalar[][] rows = new Scalar[count + demands.size()][count + 1];
        for (int r = 0; r < rows.length; r++) {
            for (int k = 0; k < count; k++) {
                rows[r][k] = Rational.of(r >= count ? demands.get(r - count)[k] : r == k ? 1 : 0, 1);
            }
            rows[r][count] = Rational.of(
                    r < count ? 0 : Arrays.stream(demands.get(r - count)).sum(), 1);
        }
        int[] zeros = new int[count];
        Arrays.setAll(zeros, k -> k);
        for (int r = firstNegative(rows); r >= 0; r = firstNegative(rows)) {
            int column = -1;
            for (int k = 0; k < count; k++) {
                column = sign(rows[r][k]) > 0 && (column < 0 || zeros[k] < zeros[column]) ? k : column;
            }
            if (column < 0) {
                return new Scalar[0];
            }
            Scalar[] pivot = rows[r].clone();
            for (Scalar[] row : rows) {
                budget.spend(count);
                Scalar ratio = row[column].div(pivot[column]);
                for (int k = 0; k <= count; k++) {
                    row[k] = k == column ? ratio : row[k].minus(ratio.times(pivot[k]));
                }
            }
            zeros[column] = r;
        }
        Scalar[] weights = new Scalar[count];
        Arrays.setAll(weights, k -> rows[k][count].plus(Rational.of(1, 1)));
        return weights;
    }

    private static int firstNegative(Scalar[][] rows) {
        for (int r = 0; r < rows.length; r++) {
            if (sign(rows[r][rows[r].length - 1]) < 0) {
                return r;
            }
        }
        return -1;
    }

    private static int sign(Scalar value) {
        return ((Rational) value).numerator().signum();
    }
}
