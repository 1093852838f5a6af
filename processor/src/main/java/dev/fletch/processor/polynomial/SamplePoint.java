package dev.fletch.processor.polynomial;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.processor.polynomial.Variables.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Seeded values for the inputs, modulo a prime. A value that is not zero here proves that its polynomial is not. */
final class SamplePoint {
    private final List<Variable> variables;
    private final Field residues;
    private final Random random;
    // Null where a divisor is zero at this point.
    private final List<@Nullable Scalar> values = new ArrayList<>();

    /** Takes a list of variables that may still grow. */
    SamplePoint(List<Variable> variables, Field field, int seed) {
        this.variables = variables;
        residues = field.characteristic() == 0 ? Fields.gf(Integer.MAX_VALUE) : field;
        random = new Random(seed);
    }

    boolean provesNonzero(Polynomial polynomial) {
        while (values.size() < variables.size()) {
            Variable next = variables.get(values.size());
            Scalar value = evaluate(next.value());
            values.add(
                    switch (next.kind()) {
                        case INPUT -> residues.of(random.nextLong());
                        case NAME -> value;
                        case RECIPROCAL -> value == null || value.isZero() ? null : value.inverse();
                    });
        }
        Scalar value = evaluate(polynomial);
        return value != null && !value.isZero();
    }

    private @Nullable Scalar evaluate(Polynomial polynomial) {
        Budget.current().spend(polynomial.size());
        Scalar sum = residues.zero();
        for (Polynomial.Summand term : polynomial.terms()) {
            Rational coefficient = Polynomial.number(term.coefficient());
            Scalar denominator = residues.of(coefficient.denominator());
            if (denominator.isZero()) {
                return null;
            }
            Scalar product = residues.of(coefficient.numerator()).div(denominator);
            for (int i = 0; i < term.product().degree(); i++) {
                Scalar factor = values.get(term.product().factor(i));
                if (factor == null) {
                    return null;
                }
                product = product.times(factor);
            }
            sum = sum.plus(product);
        }
        return sum;
    }
}
