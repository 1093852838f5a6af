package dev.fletch.dsl.runtime;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import java.util.HashMap;
import java.util.Map;

/** Inverts units of a finite-dimensional algebra. */
final class Inverses {
    private Inverses() {}

    /**
     * Finds the identity in the span of f, f^2, and so on, keeping each vector of the span as f times a cofactor. This
     * takes as many products as the degree of the minimal polynomial of f, and the square of that many sums.
     */
    static Value of(Value f) {
        Value identity = Ends.identity(f, "inverse");
        Arithmetic arithmetic = f.arithmetic();
        Budget budget = Budget.unlimited();
        Map<Path, Multiple> byTip = new HashMap<>();
        Multiple next = new Multiple(f.toEngine(), identity.toEngine()).reducedBy(byTip, budget);
        while (!next.product.isZero()) {
            Scalar scale = next.product.tipCoefficient().inverse();
            Multiple row = new Multiple(next.product.times(scale), next.cofactor.times(scale));
            byTip.put(row.product.tip(), row);
            Element product = arithmetic
                    .times(f, arithmetic.of(row.product, f.source, f.target))
                    .toEngine();
            next = new Multiple(product, row.product).reducedBy(byTip, budget);
        }
        Multiple rest = new Multiple(identity.toEngine(), arithmetic.algebra().zero()).reducedBy(byTip, budget);
        if (!rest.product.isZero()) {
            throw new ArithmeticException(Ends.describe(f) + " is not a unit");
        }
        return arithmetic.of(rest.cofactor.unaryMinus(), f.source, f.target);
    }

    /** A product, and the cofactor by which f gives it. */
    private record Multiple(Element product, Element cofactor) {
        Multiple reducedBy(Map<Path, Multiple> byTip, Budget budget) {
            Multiple rest = this;
            while (!rest.product.isZero()) {
                Multiple row = byTip.get(rest.product.tip());
                if (row == null) {
                    break;
                }
                budget.spend(row.product.size());
                Scalar factor = rest.product.tipCoefficient().unaryMinus();
                rest = new Multiple(
                        rest.product.plus(row.product.times(factor)), rest.cofactor.plus(row.cofactor.times(factor)));
            }
            return rest;
        }
    }

    /** Solves a square system, given as rows that end in the right side, by elimination with partial pivoting. */
    static double[] solve(double[][] rows) {
        int size = rows.length;
        Budget budget = Budget.unlimited();
        for (int column = 0; column < size; column++) {
            budget.check();
            int best = column;
            for (int row = column + 1; row < size; row++) {
                best = Math.abs(rows[row][column]) > Math.abs(rows[best][column]) ? row : best;
            }
            double[] pivot = rows[best];
            if (pivot[column] == 0) {
                throw new ArithmeticException("This element is not a unit");
            }
            rows[best] = rows[column];
            rows[column] = pivot;
            for (int row = column + 1; row < size; row++) {
                double factor = rows[row][column] / pivot[column];
                for (int i = column; factor != 0 && i <= size; i++) {
                    rows[row][i] -= factor * pivot[i];
                }
            }
        }
        double[] solution = new double[size];
        for (int row = size - 1; row >= 0; row--) {
            double rest = rows[row][size];
            for (int i = row + 1; i < size; i++) {
                rest -= rows[row][i] * solution[i];
            }
            solution[row] = rest / rows[row][row];
        }
        return solution;
    }
}
