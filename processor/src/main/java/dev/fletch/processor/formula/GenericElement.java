package dev.fletch.processor.formula;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.quiver.Path;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.PolynomialSum;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * An element whose coefficients are polynomials in the components of a formula's parameters.
 *
 * @param terms the coefficients of normal paths, ascending; none is the zero polynomial
 */
record GenericElement(Algebra algebra, Map<Path, Polynomial> terms) {
    /** A generic element that is being added up. */
    static final class Builder {
        private final Algebra algebra;
        private final SortedMap<Path, PolynomialSum> sums;

        Builder(Algebra algebra) {
            this.algebra = algebra;
            sums = new TreeMap<>(algebra.order());
        }

        Builder add(Path path, Polynomial coefficient) {
            sums.computeIfAbsent(path, key -> new PolynomialSum()).add(coefficient);
            return this;
        }

        Builder add(Element f, Polynomial factor) {
            for (int term = 0; term < f.size(); term++) {
                add(f.path(term), factor.times(f.coefficient(term)));
            }
            return this;
        }

        Builder add(GenericElement f) {
            f.terms.forEach(this::add);
            return this;
        }

        GenericElement build() {
            Map<Path, Polynomial> terms = new LinkedHashMap<>();
            sums.forEach((path, sum) -> terms.put(path, sum.toPolynomial()));
            terms.values().removeIf(Polynomial::isZero);
            return new GenericElement(algebra, terms);
        }
    }

    /** Returns a multiple of an element. */
    static GenericElement of(Element f, Polynomial factor) {
        return new Builder(f.algebra()).add(f, factor).build();
    }

    Polynomial coefficient(Path path) {
        return terms.getOrDefault(path, Polynomial.ZERO);
    }

    /** Returns the greatest degree of a coefficient, or -1 for zero. */
    int degree() {
        return terms.values().stream().mapToInt(Polynomial::degree).max().orElse(-1);
    }

    GenericElement plus(GenericElement other) {
        return new Builder(algebra).add(this).add(other).build();
    }

    GenericElement times(Polynomial factor) {
        return withCoefficients(all -> all.stream().map(factor::times).toList());
    }

    /** Returns this with other coefficients, which are made from the list of the present ones. */
    GenericElement withCoefficients(UnaryOperator<List<Polynomial>> change) {
        List<Polynomial> changed = change.apply(new ArrayList<>(terms.values()));
        Map<Path, Polynomial> result = new LinkedHashMap<>();
        for (Path path : terms.keySet()) {
            result.put(path, changed.get(result.size()));
        }
        result.values().removeIf(Polynomial::isZero);
        return new GenericElement(algebra, result);
    }

    /** Returns the image under a linear map into an algebra. */
    GenericElement map(Algebra target, UnaryOperator<Element> linear) {
        Builder image = new Builder(target);
        terms.forEach((path, coefficient) -> image.add(linear.apply(algebra.element(path)), coefficient));
        return image.build();
    }
}
