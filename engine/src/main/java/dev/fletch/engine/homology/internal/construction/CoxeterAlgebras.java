package dev.fletch.engine.homology.internal.construction;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.homology.Quivers;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.quiver.Arrow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Coxeter matrices, and the algebras with braid relations. */
public final class CoxeterAlgebras {
    private static final Pattern TYPE = Pattern.compile("([A-H])(\\d{1,9})|I2\\((\\d{1,9})\\)");

    private CoxeterAlgebras() {}

    /** Returns the Coxeter matrix of a finite type. */
    public static int[][] matrix(String type) {
        Matcher matcher = TYPE.matcher(type.strip().toUpperCase(Locale.ROOT));
        boolean known = matcher.matches();
        if (known && matcher.group(3) != null) {
            int m = Integer.parseInt(matcher.group(3));
            return new int[][] {{1, m}, {m, 1}};
        }
        int n = known ? NumberedGenerators.checkedCount(Integer.parseInt(matcher.group(2))) : 0;
        char letter = known ? matcher.group(1).charAt(0) : '?';
        known = switch (letter) {
            case 'A' -> n >= 1;
            case 'B', 'C' -> n >= 2;
            case 'D' -> n >= 4;
            case 'E' -> n >= 6 && n <= 8;
            case 'F' -> n == 4;
            case 'G' -> n == 2;
            case 'H' -> n >= 2 && n <= 4;
            default -> false;
        };
        if (!known) {
            throw new InputException(Excerpts.quote(type) + " is no finite Coxeter type; expected A1, A2, ..., B2, B3,"
                    + " ..., D4, D5, ..., E6, E7, E8, F4, G2, H3, H4 or I2(m), or else a Coxeter matrix");
        }
        int[][] matrix = new int[n][n];
        for (int i = 0; i < n; i++) {
            Arrays.fill(matrix[i], 2);
            matrix[i][i] = 1;
        }
        for (Arrow edge : Quivers.dynkin((letter == 'D' || letter == 'E' ? letter : 'A') + Integer.toString(n))
                .arrows()) {
            join(matrix, edge.source().index(), edge.target().index(), 3);
        }
        switch (letter) {
            case 'B', 'C' -> join(matrix, n - 2, n - 1, 4);
            case 'F' -> join(matrix, 1, 2, 4);
            case 'G' -> join(matrix, 0, 1, 6);
            case 'H' -> join(matrix, 0, 1, 5);
            default -> {}
        }
        return matrix;
    }

    private static void join(int[][] matrix, int i, int j, int order) {
        matrix[i][j] = order;
        matrix[j][i] = order;
    }

    /** Returns the Hecke algebra, which for q = 1 is the group algebra. */
    public static Presentation hecke(Scalar q, int[][] matrix, String stem) {
        NumberedGenerators free = new NumberedGenerators(q.field(), matrix.length, stem);
        check(matrix, stem);
        List<Element> s = free.all();
        List<Element> relations = new ArrayList<>();
        for (int i = 0; i < s.size(); i++) {
            Element f = s.get(i);
            relations.add(f.minus(f.algebra().scalar(q)).times(f.plus(1)));
            for (int j = 0; j < i; j++) {
                if (matrix[i][j] > 0) {
                    relations.add(alternating(f, s.get(j), matrix[i][j]).minus(alternating(s.get(j), f, matrix[i][j])));
                }
            }
        }
        return free.with(relations);
    }

    private static Element alternating(Element first, Element second, int length) {
        Element pairs = first.times(second).pow(length / 2);
        return length % 2 == 0 ? pairs : pairs.times(first);
    }

    private static void check(int[][] matrix, String stem) {
        long length = 0;
        for (int i = 0; i < matrix.length; i++) {
            if (matrix[i].length != matrix.length) {
                throw new InputException("A Coxeter matrix is square, but the row of " + stem + (i + 1) + " has length "
                        + matrix[i].length + ", not " + matrix.length);
            }
            for (int j = 0; j <= i; j++) {
                int m = matrix[i][j];
                if (m != matrix[j][i] || m < 0 || (m == 1) != (i == j)) {
                    throw new InputException(
                            "The Coxeter matrix is wrong for " + stem + (j + 1) + " and " + stem + (i + 1)
                                    + ": it is symmetric, with 1 on the diagonal, and elsewhere 2 or more, or 0 for infinity");
                }
                length += m > 2 ? m : 0;
            }
        }
        if (length > InputLimits.EXPONENT) {
            throw new InputException(
                    "The braid relations pass the limit of " + InputLimits.EXPONENT + " arrows a side");
        }
    }

    /** Returns the Temperley-Lieb algebra. */
    public static Presentation temperleyLieb(Scalar loop, int strands) {
        if (strands < 1) {
            throw new InputException("A Temperley-Lieb algebra needs at least one strand, but has " + strands);
        }
        NumberedGenerators free = new NumberedGenerators(loop.field(), strands - 1, "e");
        List<Element> e = free.all();
        List<Element> relations = new ArrayList<>();
        for (int i = 0; i < e.size(); i++) {
            Element f = e.get(i);
            relations.add(f.pow(2).minus(f.times(loop)));
            for (int j = 0; j < e.size(); j++) {
                if (Math.abs(i - j) == 1) {
                    relations.add(alternating(f, e.get(j), 3).minus(f));
                } else if (j < i) {
                    relations.add(f.commutator(e.get(j)));
                }
            }
        }
        return free.with(relations);
    }
}
