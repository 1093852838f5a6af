package dev.fletch.engine.representation.internal.summands;

import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A square matrix T, which makes its space a module over k[x]. */
public final class LinearOperator {
    private final RowMatrix matrix;
    private final Accumulator sum;

    /** The vectors that a power of one irreducible polynomial kills, by a reduced echelon basis. */
    record Primary(MonicPolynomial factor, int exponent, List<SparseVector> basis) {}

    /**
     * The summands k[x]/(f^length) for one f and length. Each copy has the basis {@code v * f^level * x^k}, by level
     * and then by k, which is below the degree of f.
     */
    record Cyclic(MonicPolynomial factor, int length, List<List<SparseVector>> copies) {}

    /** Wraps a square matrix. */
    public LinearOperator(RowMatrix matrix, Accumulator sum) {
        this.matrix = matrix;
        this.sum = sum;
    }

    /** Returns the characteristic polynomial, with the constant first. */
    public List<Scalar> characteristicPolynomial() {
        MonicPolynomial product = new MonicPolynomial(sum.field().one());
        Echelon invariant = Echelon.byLastColumn();
        for (int i = 0; i < matrix.width(); i++) {
            if (!invariant.contains(sum.unit(i), sum)) {
                product = product.times(
                        spin(sum.unit(i), invariant, i * matrix.width(), new ArrayList<>()), sum.budget());
            }
        }
        return product.coefficients();
    }

    /** Adds v, vT, ... to a span until one depends on it, and returns the least polynomial that sends v into it. */
    private MonicPolynomial spin(SparseVector start, Echelon span, int firstLabel, List<SparseVector> powers) {
        SparseVector v = start;
        SparseVector relation = span.addOrRelate(firstLabel, v, sum);
        while (relation.isZero()) {
            powers.add(v);
            v = sum.apply(v, matrix.rows());
            relation = span.addOrRelate(firstLabel + powers.size(), v, sum);
        }
        Scalar[] coefficients = new Scalar[powers.size() + 1];
        for (int k = 0; k < coefficients.length; k++) {
            coefficients[k] = relation.get(firstLabel + k, sum.field());
        }
        return new MonicPolynomial(coefficients);
    }

    /** Returns the primary components, in the order of their polynomials. */
    List<Primary> primaryComponents() {
        Map<MonicPolynomial, Echelon> spans = new TreeMap<>();
        Map<MonicPolynomial, Integer> exponents = new HashMap<>();
        Echelon all = Echelon.byLastColumn();
        for (int i = 0; i < matrix.width(); i++) {
            if (all.isPivot(i)) {
                continue;
            }
            List<SparseVector> powers = new ArrayList<>();
            MonicPolynomial minimal = spin(sum.unit(i), Echelon.byLastColumn(), 0, powers);
            for (MonicPolynomial factor : minimal.irreducibleFactors(spans.keySet(), sum.budget())) {
                MonicPolynomial others = minimal.without(factor, sum.budget());
                int exponent = (minimal.degree() - others.degree()) / factor.degree();
                exponents.put(factor, Math.max(exponent, exponents.getOrDefault(factor, 0)));
                Echelon span = spans.get(factor);
                if (span == null) {
                    span = Echelon.byLastColumn();
                    spans.put(factor, span);
                }
                for (int shift = 0; shift + others.degree() < powers.size(); shift++) {
                    for (int k = 0; k <= others.degree(); k++) {
                        sum.add(powers.get(shift + k), 0, others.coefficient(k));
                    }
                    SparseVector fresh = span.add(sum.take(), sum);
                    if (fresh.isZero()) {
                        break;
                    }
                    all.add(fresh, sum);
                }
            }
        }
        List<Primary> components = new ArrayList<>();
        for (Map.Entry<MonicPolynomial, Echelon> entry : spans.entrySet()) {
            List<SparseVector> basis = spans.size() == 1
                    ? RowMatrix.identity(matrix.width(), sum).rows()
                    : entry.getValue().reducedRows(sum);
            components.add(new Primary(entry.getKey(), exponents.getOrDefault(entry.getKey(), 0), basis));
        }
        return components;
    }

    /** Returns the cyclic summands: by polynomial, and the longest first. */
    List<Cyclic> cyclicSummands() {
        List<Cyclic> summands = new ArrayList<>();
        for (Primary component : primaryComponents()) {
            LinearOperator part = restrictedTo(component.basis());
            for (Cyclic cyclic : part.chains(component.factor(), component.exponent())) {
                for (List<SparseVector> copy : cyclic.copies()) {
                    for (int k = 0; k < copy.size(); k++) {
                        copy.set(k, sum.apply(copy.get(k), component.basis()));
                    }
                }
                summands.add(cyclic);
            }
        }
        return summands;
    }

    // In a reduced echelon basis, a vector's coordinates stand at the pivots.
    private LinearOperator restrictedTo(List<SparseVector> basis) {
        int[] pivots = new int[basis.size()];
        for (int i = 0; i < pivots.length; i++) {
            pivots[i] = basis.get(i).lastColumn();
        }
        List<SparseVector> rows = new ArrayList<>();
        for (SparseVector v : basis) {
            SparseVector image = sum.apply(v, matrix.rows());
            for (int k = 0; k < image.size(); k++) {
                int column = Arrays.binarySearch(pivots, image.column(k));
                if (column >= 0) {
                    sum.add(column, image, k);
                }
            }
            rows.add(sum.take());
        }
        return new LinearOperator(new RowMatrix(rows, rows.size()), sum);
    }

    /** Returns f(T). */
    RowMatrix substitutedInto(MonicPolynomial f) {
        RowMatrix identity = RowMatrix.identity(matrix.width(), sum);
        RowMatrix value = identity;
        for (int k = f.degree() - 1; k >= 0; k--) {
            value = value.times(matrix, sum).plus(f.coefficient(k), identity, sum);
        }
        return value;
    }

    // Chains grow upwards from the kernel of N = f(T). A chain ends when its head is new modulo the image of N.
    private List<Cyclic> chains(MonicPolynomial f, int exponent) {
        List<SparseVector> nilpotent = new ArrayList<>();
        Echelon image = Echelon.byLastColumn();
        List<SparseVector> kernel = RowMatrix.identity(matrix.width(), sum).rows();
        if (exponent > 1) {
            nilpotent = substitutedInto(f).rows();
            kernel = new ArrayList<>();
            for (int i = 0; i < nilpotent.size(); i++) {
                SparseVector relation = image.addOrRelate(i, nilpotent.get(i), sum);
                if (!relation.isZero()) {
                    kernel.add(relation);
                }
            }
        }
        List<SparseVector> heads = new ArrayList<>();
        Echelon socle = Echelon.byLastColumn();
        for (SparseVector v : kernel) {
            if (!socle.contains(v, sum)) {
                socle.addAll(powers(v, f.degree()), sum);
                heads.add(v);
            }
        }
        List<Cyclic> summands = new ArrayList<>();
        for (int length = 1; !heads.isEmpty(); length++) {
            List<SparseVector> higher = new ArrayList<>();
            List<List<SparseVector>> copies = new ArrayList<>();
            for (SparseVector head : heads) {
                SparseVector above = image.solve(head, sum);
                if (above != null) {
                    higher.add(above);
                    continue;
                }
                List<SparseVector> copy = powers(head, f.degree());
                image.addAll(copy, sum);
                for (int k = 0; copy.size() < length * f.degree(); k++) {
                    copy.add(sum.apply(copy.get(k), nilpotent));
                }
                copies.add(copy);
            }
            if (!copies.isEmpty()) {
                summands.add(0, new Cyclic(f, length, copies));
            }
            heads = higher;
        }
        return summands;
    }

    private List<SparseVector> powers(SparseVector v, int count) {
        List<SparseVector> powers = new ArrayList<>(List.of(v));
        while (powers.size() < count) {
            powers.add(sum.apply(powers.get(powers.size() - 1), matrix.rows()));
        }
        return powers;
    }

    /** Returns the matrix of x on the basis of a {@link Cyclic} summand. */
    static List<SparseVector> companion(MonicPolynomial f, int length, Accumulator sum) {
        int degree = f.degree();
        List<SparseVector> rows = new ArrayList<>();
        for (int next = 1; next <= length * degree; next++) {
            if (next < length * degree) {
                sum.add(sum.unit(next), 0);
            }
            for (int k = 0; next % degree == 0 && k < degree; k++) {
                sum.add(next - degree + k, f.coefficient(k).unaryMinus());
            }
            rows.add(sum.take());
        }
        return rows;
    }
}
