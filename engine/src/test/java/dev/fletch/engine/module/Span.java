package dev.fletch.engine.module;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tests' oracle: a vector space of rows, by Gaussian elimination on the algebra's own arithmetic. */
final class Span {
    private final Map<Monomial, Row> pivots = new HashMap<>();

    static List<Element> basisOf(QuotientAlgebra algebra) {
        return algebra.normalPaths().stream().map(algebra::element).toList();
    }

    /** Returns the span of all multiples of the rows. */
    static Span of(Side side, QuotientAlgebra algebra, List<Row> rows) {
        Span span = new Span();
        for (Element path : basisOf(algebra)) {
            rows.forEach(row -> span.add(row.times(side, path)));
        }
        return span;
    }

    /** Returns the span of all two-sided multiples. */
    static Span ofIdeal(QuotientAlgebra algebra, List<Element> generators) {
        return of(
                Side.LEFT,
                algebra,
                of(Side.RIGHT, algebra, Examples.rows(generators)).rows());
    }

    static Row combine(Side side, List<Row> rows, Row coefficients, Algebra algebra, int rank) {
        Row sum = Row.of(Collections.nCopies(rank, algebra.zero()));
        for (int i = 0; i < rows.size(); i++) {
            sum = sum.plus(rows.get(i).times(side, coefficients.get(i)));
        }
        return sum;
    }

    void add(Row row) {
        Row rest = reduce(row);
        if (!rest.isZero()) {
            pivots.put(rest.tip(), rest);
        }
    }

    private Row reduce(Row row) {
        Row rest = row;
        while (!rest.isZero() && pivots.containsKey(rest.tip())) {
            Row pivot = pivots.get(rest.tip());
            int at = rest.tip().position();
            Scalar factor = rest.get(at).tipCoefficient().div(pivot.get(at).tipCoefficient());
            rest = rest.minus(
                    Row.of(pivot.entries().stream().map(f -> f.times(factor)).toList()));
        }
        return rest;
    }

    boolean contains(Row row) {
        return reduce(row).isZero();
    }

    int dimension() {
        return pivots.size();
    }

    Set<Monomial> tips() {
        return pivots.keySet();
    }

    List<Row> rows() {
        return List.copyOf(pivots.values());
    }

    int dimensionOfIntersection(Span other) {
        Span sum = new Span();
        rows().forEach(sum::add);
        other.rows().forEach(sum::add);
        return dimension() + other.dimension() - sum.dimension();
    }
}
