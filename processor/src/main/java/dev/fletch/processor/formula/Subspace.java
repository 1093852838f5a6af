package dev.fletch.processor.formula;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.map.internal.PathCoordinates;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.PolynomialSum;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The span of independent elements of an algebra, with coordinates on them. */
final class Subspace {
    final Algebra algebra;
    private final List<Element> basis = new ArrayList<>();
    private final PathCoordinates columns = new PathCoordinates();
    private final Echelon echelon = Echelon.byFirstColumn();

    Subspace(Algebra algebra) {
        this.algebra = algebra;
    }

    /** Adds an element to the basis and returns zero; or returns a relation, by positions, if it is dependent. */
    SparseVector extend(Element f) {
        Accumulator sum = sum();
        SparseVector relation = echelon.addOrRelate(basis.size(), columns.vector(f, sum), sum);
        if (relation.isZero()) {
            basis.add(f);
        }
        return relation;
    }

    GenericElement element(List<Polynomial> coordinates) {
        GenericElement.Builder element = new GenericElement.Builder(algebra);
        for (int i = 0; i < basis.size(); i++) {
            element.add(basis.get(i), coordinates.get(i));
        }
        return element.build();
    }

    /** Returns the coordinates of an element, less its part {@link #outside}. */
    List<Polynomial> coordinates(GenericElement f) {
        Accumulator sum = sum();
        List<PolynomialSum> sums =
                Stream.generate(PolynomialSum::new).limit(basis.size()).toList();
        f.terms().forEach((path, coefficient) -> {
            SparseVector combination = echelon.project(sum.unit(columns.column(path)), sum);
            for (int entry = 0; entry < combination.size(); entry++) {
                Scalar factor = combination.scalar(entry, algebra.field());
                sums.get(combination.column(entry)).add(coefficient.times(factor));
            }
        });
        return sums.stream().map(PolynomialSum::toPolynomial).toList();
    }

    /** Returns the remainder of an element, which is zero just where the element lies in this span. */
    GenericElement outside(GenericElement f) {
        Accumulator sum = sum();
        return f.map(algebra, path -> columns.element(echelon.remainder(columns.vector(path, sum), sum), algebra));
    }

    private Accumulator sum() {
        return Accumulator.of(algebra.field(), Budget.current());
    }
}
