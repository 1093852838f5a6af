package dev.fletch.dsl.runtime;

import dev.fletch.engine.internal.Budget;

/** Inverts units in floating point. */
final class Inverses {
    private Inverses() {}

    /** Solves a square system, given as rows that end in the right side, by elimination with partial pivoting. */
    static double[] solve(double[][] rows) {
        int size = rows.length;
        Budget budget = Budget.current();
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
