package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Accumulator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A resolution over Q. It computes with fractions until they swell, and from then on with a {@link WitnessedComplex}. */
final class RationalResolution implements LazyResolution {
    private final CoverPlan plan;
    private final Primes primes;
    private final CoverResolution exact;
    // Null until the fractions swell. From then on, the generators of each step that no later answer may contradict.
    private @Nullable List<List<UniformElement>> settled;
    private @Nullable WitnessedComplex complex;
    private int witnesses;

    RationalResolution(CoverPlan plan, Primes primes, Accumulator sum) {
        this.plan = plan;
        this.primes = primes;
        exact = new CoverResolution(plan, sum);
    }

    /** Stops computing with fractions. */
    void startLifting() {
        settled = exact.chosen().stream().map(List::copyOf).toList();
    }

    private <T> T ask(
            int step, Function<Accumulator, T> exactly, Function<WitnessedComplex, T> lifted, Accumulator sum) {
        if (step < WitnessedComplex.firstLiftedStep(plan)) {
            return exactly.apply(sum);
        }
        if (settled == null) {
            T answer = sum.untilSwell(exactly);
            if (answer != null) {
                return answer;
            }
            startLifting();
        }
        while (true) {
            sum.budget().check();
            try {
                if (complex == null) {
                    complex = new WitnessedComplex(
                            plan, exact, Objects.requireNonNull(settled), primes.probing(witnesses), sum);
                }
                return lifted.apply(complex);
            } catch (UnluckyPrimeException e) {
                settled = complex == null ? settled : complex.settled();
                complex = null;
                witnesses++;
            }
        }
    }

    @Override
    public List<Summand> summands(int step, int maxDegree, Accumulator sum) {
        return ask(step, own -> exact.term(step, maxDegree, own), known -> known.summands(step, maxDegree, sum), sum);
    }

    @Override
    public List<Summand> term(int step, int maxDegree, Accumulator sum) {
        return ask(step, own -> exact.term(step, maxDegree, own), known -> known.term(step, maxDegree, sum), sum);
    }

    @Override
    public List<Map<Integer, Element>> differential(int step, Algebra algebra, Accumulator sum) {
        return ask(
                step,
                own -> exact.differential(step, algebra, own),
                known -> known.differential(step, algebra, sum),
                sum);
    }

    @Override
    public boolean vanishes(int step, Accumulator sum) {
        return ask(step, own -> exact.vanishes(step, own), known -> known.vanishes(step, sum), sum);
    }

    @Override
    public boolean isMinimal() {
        return exact.isMinimal();
    }

    @Override
    public boolean isGraded() {
        return exact.isGraded();
    }
}
