package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Modular;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The finest grading by weights of arrows that the relations respect, folded into one number: a random choice of
 * weights modulo a prime, among those that make every relation homogeneous. Paths of different grades never meet in
 * an element of the basis. Two grades that fall together by chance only cost time.
 */
public final class Grading {
    private static final int P = Integer.MAX_VALUE;

    // The elimination is cubic in the arrows. Past this it is left unfinished, and every grade is 0.
    private static final long MOST_WORK = 10_000_000;

    // Two independent choices, so that a constraint which both meet by chance has odds of 2^-62.
    private final int[][] weights;

    /** Finds the grading of uniform relations on this many arrows. */
    public Grading(int arrows, List<Element> relations, Budget budget) {
        weights = new int[2][arrows];
        List<int[]> constraints = new ArrayList<>();
        choose(constraints);
        long work = 0;
        for (int r = 0; r < relations.size() && work < MOST_WORK; r++) {
            Element relation = relations.get(r);
            int[] tip = relation.tip().arrowIndices();
            long grade = grade(tip);
            budget.spend(relation.size());
            for (int k = 1; k < relation.size() && work < MOST_WORK; k++) {
                int[] term = relation.path(k).arrowIndices();
                if (grade(term) != grade) {
                    work += (long) arrows * (constraints.size() + 1);
                    constrain(constraints, tip, term);
                    choose(constraints);
                    grade = grade(tip);
                }
            }
        }
        if (!respects(relations)) {
            weights[0] = new int[arrows];
            weights[1] = weights[0];
        }
    }

    /** Returns the grade of a word of arrows. */
    public long grade(int[] word) {
        long first = 0;
        long second = 0;
        for (int arrow : word) {
            first += weights[0][arrow];
            second += weights[1][arrow];
        }
        return (first % P) << 32 | second % P;
    }

    private boolean respects(List<Element> relations) {
        for (Element relation : relations) {
            long grade = grade(relation.tip().arrowIndices());
            for (int k = 1; k < relation.size(); k++) {
                if (grade(relation.path(k).arrowIndices()) != grade) {
                    return false;
                }
            }
        }
        return true;
    }

    // A constraint is monic at its first nonzero entry, and zero at that of every earlier one.
    private void constrain(List<int[]> constraints, int[] tip, int[] term) {
        int[] row = new int[weights[0].length];
        for (int arrow : tip) {
            row[arrow]++;
        }
        for (int arrow : term) {
            row[arrow] = Math.floorMod(row[arrow] - 1, P);
        }
        for (int[] earlier : constraints) {
            long factor = (long) P - row[pivot(earlier)];
            for (int a = 0; factor != P && a < row.length; a++) {
                row[a] = (int) ((row[a] + factor * earlier[a]) % P);
            }
        }
        long inverse = Modular.inverse(row[pivot(row)], P);
        for (int a = 0; a < row.length; a++) {
            row[a] = (int) (row[a] * inverse % P);
        }
        constraints.add(row);
    }

    private void choose(List<int[]> constraints) {
        SplittableRandom random = new SplittableRandom(constraints.size());
        for (int[] choice : weights) {
            for (int a = 0; a < choice.length; a++) {
                choice[a] = random.nextInt(P);
            }
            for (int c = constraints.size() - 1; c >= 0; c--) {
                int[] row = constraints.get(c);
                int pivot = pivot(row);
                long sum = 0;
                for (int a = pivot + 1; a < row.length; a++) {
                    sum += row[a] == 0 ? 0 : (long) row[a] * choice[a] % P;
                }
                choice[pivot] = Math.floorMod(-sum, P);
            }
        }
    }

    private static int pivot(int[] row) {
        int a = 0;
        while (row[a] == 0) {
            a++;
        }
        return a;
    }
}
