package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Goes between sorted words, which elements show, and exponent vectors, which computations use. */
public final class ExponentWords {
    private ExponentWords() {}

    /** Returns how often each variable occurs, and then the position. */
    public static int[] monomial(Path path, int position) {
        int[] monomial = new int[path.quiver().arrows().size() + 1];
        for (int i = 0; i < path.length(); i++) {
            monomial[path.arrowIndex(i)]++;
        }
        monomial[monomial.length - 1] = position;
        return monomial;
    }

    public static Path path(Quiver quiver, int[] exponents) {
        int variables = quiver.arrows().size();
        int length = 0;
        for (int v = 0; v < variables; v++) {
            length = Math.addExact(length, exponents[v]);
        }
        int[] word = new int[length];
        int at = 0;
        for (int v = 0; v < variables; v++) {
            Arrays.fill(word, at, at + exponents[v], v);
            at += exponents[v];
        }
        return length == 0 ? quiver.path(quiver.vertices().get(0)) : quiver.path(word);
    }

    public static boolean isSorted(Path path) {
        for (int i = 1; i < path.length(); i++) {
            if (path.arrowIndex(i - 1) > path.arrowIndex(i)) {
                return false;
            }
        }
        return true;
    }

    public static boolean isSorted(Element f) {
        for (int i = 0; i < f.size(); i++) {
            if (!isSorted(f.path(i))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the terms of a row whose words are sorted. */
    public static Terms terms(List<Element> row) {
        int size = 0;
        for (Element f : row) {
            size += f.size();
        }
        int[][] monomials = new int[size][];
        Scalar[] coefficients = new Scalar[size];
        int at = 0;
        for (int position = 0; position < row.size(); position++) {
            Element f = row.get(position);
            for (int i = 0; i < f.size(); i++) {
                monomials[at] = monomial(f.path(i), position);
                coefficients[at++] = f.coefficient(i);
            }
        }
        return new Terms(monomials, coefficients);
    }

    /** Returns the normal form of any combination of words. */
    public static Terms evaluate(Element f, SharedMultiplier calculator, Budget budget) {
        if (isSorted(f)) {
            return calculator.remainder(terms(List.of(f)), budget);
        }
        List<int[]> words = new ArrayList<>();
        for (int i = 0; i < f.size(); i++) {
            words.add(f.path(i).arrowIndices());
        }
        return calculator.sum(terms(List.of(f)), words, budget);
    }

    /** Returns the row of descending normal terms. */
    public static List<Element> row(PbwAlgebra algebra, Terms f, int rank) {
        int[] sizes = new int[rank];
        for (int i = 0; i < f.size(); i++) {
            sizes[f.position(i)]++;
        }
        Path[][] paths = new Path[rank][];
        Scalar[][] coefficients = new Scalar[rank][];
        for (int position = 0; position < rank; position++) {
            paths[position] = new Path[sizes[position]];
            coefficients[position] = new Scalar[sizes[position]];
        }
        for (int i = f.size() - 1; i >= 0; i--) {
            int at = --sizes[f.position(i)];
            paths[f.position(i)][at] = path(algebra.quiver(), f.monomial(i));
            coefficients[f.position(i)][at] = f.coefficient(i);
        }
        List<Element> row = new ArrayList<>();
        for (int position = 0; position < rank; position++) {
            row.add(TrustedElements.ofSorted(algebra, paths[position], coefficients[position]));
        }
        return List.copyOf(row);
    }

    public static Element element(PbwAlgebra algebra, Terms f) {
        return row(algebra, f, 1).get(0);
    }

    /** Returns whether the exponents of a are at most those of b, whatever their positions. */
    public static boolean divides(int[] a, int[] b) {
        for (int v = 0; v < a.length - 1; v++) {
            if (a[v] > b[v]) {
                return false;
            }
        }
        return true;
    }
}
