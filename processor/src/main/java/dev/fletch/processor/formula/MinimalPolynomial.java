package dev.fletch.processor.formula;

import dev.fletch.engine.quiver.Path;
import dev.fletch.processor.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first linear relation among the powers of a generic element. Its coefficients are polynomials, not members
 * of a field, so this eliminates without fractions, by Bareiss's method.
 */
final class MinimalPolynomial {
    private MinimalPolynomial() {}

    /** A combination of powers, with its coefficients from the power 0 up. */
    private record Combination(GenericElement value, List<Polynomial> coefficients) {
        /** Returns this times the pivot, less the multiple of the row that clears its path, over the last pivot. */
        Combination eliminate(Combination row, Path path, Polynomial lastPivot) {
            Polynomial pivot = row.value.coefficient(path);
            Polynomial factor = Polynomial.ZERO.minus(value.coefficient(path));
            List<Polynomial> combined = new ArrayList<>();
            for (int i = 0; i < coefficients.size(); i++) {
                Polynomial other = i < row.coefficients.size() ? row.coefficients.get(i) : Polynomial.ZERO;
                combined.add(coefficients.get(i).times(pivot).plus(other.times(factor)));
            }
            return new Combination(
                    value.times(pivot)
                            .plus(row.value.times(factor))
                            .withCoefficients(all -> Objects.requireNonNull(divided(all, lastPivot))),
                    Objects.requireNonNull(divided(combined, lastPivot)));
        }
    }

    /** Returns the coefficients from the constant term up, or null if the degree is above {@code mostDegree}. */
    static @Nullable List<Polynomial> of(GenericElement b, GenericArithmetic arithmetic, int mostDegree) {
        Polynomial one = Polynomial.constant(b.algebra().field().one());
        List<Combination> rows = new ArrayList<>();
        List<Path> pivots = new ArrayList<>();
        GenericElement power = arithmetic.scalar(one);
        for (int degree = 0; degree <= mostDegree; degree++) {
            List<Polynomial> unit = new ArrayList<>(Collections.nCopies(degree, Polynomial.ZERO));
            unit.add(one);
            Combination row = new Combination(power, unit);
            Polynomial lastPivot = one;
            for (int i = 0; i < degree; i++) {
                row = row.eliminate(rows.get(i), pivots.get(i), lastPivot);
                lastPivot = rows.get(i).value.coefficient(pivots.get(i));
            }
            if (row.value.terms().isEmpty()) {
                // In a finite dimension the monic polynomial has no denominators, by Gauss's lemma.
                return Objects.requireNonNullElse(divided(row.coefficients, lastPivot), row.coefficients);
            }
            rows.add(row);
            pivots.add(Collections.min(
                            row.value.terms().entrySet(),
                            Map.Entry.comparingByValue(Comparator.comparingInt(Polynomial::size)))
                    .getKey());
            power = arithmetic.multipliedOut(power, b);
        }
        return null;
    }

    private static @Nullable List<Polynomial> divided(List<Polynomial> values, Polynomial divisor) {
        List<Polynomial> quotients = new ArrayList<>();
        for (Polynomial value : values) {
            Polynomial quotient = value.exactQuotient(divisor);
            if (quotient == null) {
                return null;
            }
            quotients.add(quotient);
        }
        return quotients;
    }
}
