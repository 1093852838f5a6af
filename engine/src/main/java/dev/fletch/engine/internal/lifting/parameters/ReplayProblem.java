package dev.fletch.engine.internal.lifting.parameters;

import dev.fletch.engine.field.internal.PolynomialFraction;
import dev.fletch.engine.field.internal.RationalPolynomial;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Lifter;
import dev.fletch.engine.internal.lifting.ModularImage;
import dev.fletch.engine.internal.lifting.ModularProblem;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.ScalarVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The exact values of some recorded scalars, as a problem over Q: that of their coefficients. */
abstract class ReplayProblem<S> implements ModularProblem<S, Map<RecordedScalar, PolynomialFraction>> {
    private static final int MOST_IMAGES = 64;
    // Until this many steps, a second thread costs more than it gains.
    private static final long PARALLEL_STEPS = 10_000_000;

    final RecordingField field;
    final List<RecordedScalar> wanted = new ArrayList<>();
    final Tape tape;
    final Budget budget;
    private int images;

    ReplayProblem(RecordingField field, List<List<RecordedScalar>> rows, Budget budget) {
        this.field = field;
        this.budget = budget;
        rows.forEach(wanted::addAll);
        tape = new Tape(field, wanted, budget);
    }

    final Map<RecordedScalar, PolynomialFraction> solve() {
        int threads = budget.steps() < PARALLEL_STEPS ? 1 : budget.limits().threads();
        return Lifter.lift(this, 0, field.primes, threads, budget);
    }

    /** Returns the image of the coefficients modulo a prime. */
    abstract ModularImage<S> interpolate(Prime prime);

    @Override
    public final ModularImage<S> image(Prime prime) {
        // The lifting comes here anew after each failure, and only an unlucky record fails so often.
        if (++images > MOST_IMAGES) {
            throw new InterpolationException();
        }
        return interpolate(prime);
    }

    @Override
    public final ModularImage<S> replay(int worker, Prime prime) {
        return interpolate(prime);
    }

    /** Returns the fractions that have these coefficients, in the order of {@link #wanted}. */
    abstract PolynomialFraction[] fractions(S shape, List<ScalarVector> candidate);

    @Override
    public final @Nullable Map<RecordedScalar, PolynomialFraction> accept(S shape, List<ScalarVector> candidate) {
        PolynomialFraction[] fractions = fractions(shape, candidate);
        Map<RecordedScalar, PolynomialFraction> found = new HashMap<>();
        for (int i = 0; i < fractions.length; i++) {
            RecordedScalar value = wanted.get(i);
            budget.poll(fractions[i].numerator().size());
            if (!field.first.gives(fractions[i], value.first) || !field.second.gives(fractions[i], value.second)) {
                return null;
            }
            found.put(value, fractions[i]);
        }
        return found;
    }

    /** Returns the polynomial whose coefficients are the entries of a row from a column on, one for each monomial. */
    static RationalPolynomial polynomial(ScalarVector row, int firstColumn, List<int[]> monomials) {
        List<int[]> exponents = new ArrayList<>();
        int from = row.entriesBefore(firstColumn);
        int to = row.entriesBefore(firstColumn + monomials.size());
        for (int entry = from; entry < to; entry++) {
            exponents.add(monomials.get(row.columns[entry] - firstColumn));
        }
        return new RationalPolynomial(exponents, Arrays.asList(row.values).subList(from, to));
    }
}
