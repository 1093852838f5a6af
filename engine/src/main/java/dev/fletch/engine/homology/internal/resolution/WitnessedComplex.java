package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Accumulator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A resolution over Q, proved with the help of its resolution modulo one prime, the witness.
 *
 * <p>A complex over Q whose reduction is exact is exact itself. So a step is lifted from primes, and then checked to
 * compose to zero and to reduce to that of the witness. Few steps need it: the witness has the right summands, unless
 * some in neighbouring steps, at one vertex and in one degree, cancel over Q. They do not if the lifted differential
 * between them lies in the radical. A method that finds the witness unlucky throws {@link UnluckyPrimeException}.
 */
final class WitnessedComplex {
    private final CoverPlan plan;
    private final CoverResolution exact;
    private final Prime prime;
    private final Field residues;
    private final CoverResolution witness;
    private final List<Step> steps = new ArrayList<>();

    private static final class Step {
        // The first generators, over Q.
        final List<UniformElement> known = new ArrayList<>();
        // How many of them have been handed out, and how many were seen to reduce to those of the witness.
        int settled;
        int compared;
    }

    /** Starts from the generators that earlier answers rest on. */
    WitnessedComplex(
            CoverPlan plan, CoverResolution exact, List<List<UniformElement>> settled, Prime prime, Accumulator sum) {
        this.plan = plan;
        this.exact = exact;
        this.prime = prime;
        residues = prime.field();
        List<List<UniformElement>> preferred = new ArrayList<>();
        for (int n = 0; n < settled.size(); n++) {
            step(n).known.addAll(settled.get(n));
            step(n).settled = settled.get(n).size();
            preferred.add(
                    n < firstLiftedStep(plan)
                            ? List.of()
                            : settled.get(n).stream().map(g -> reduced(g, sum)).toList());
        }
        witness = new CoverResolution(plan.modulo(prime), preferred, modular(sum));
    }

    /** Relations are made minimal over Q, since nothing cheaper shows that a lifted step presents their module. */
    static int firstLiftedStep(CoverPlan plan) {
        return plan.isPresented() ? 2 : 0;
    }

    /** Returns what the next witness must agree with. */
    List<List<UniformElement>> settled() {
        return steps.stream()
                .map(step -> List.copyOf(step.known.subList(0, step.settled)))
                .toList();
    }

    /** Returns the summands of a step up to a degree, in the order of the witness. */
    List<Summand> summands(int n, int maxDegree, Accumulator sum) {
        List<Summand> term = summandsOf(witnessed(n, maxDegree, sum));
        if (!exact.isMinimal()) {
            lift(n, maxDegree, sum);
            return term;
        }
        liftSyzygies(maxDegree, sum);
        for (int m = Math.max(1, n); m <= n + 1 && !term.isEmpty(); m++) {
            int top = term.get(term.size() - 1).degree();
            Set<Summand> lower = new HashSet<>(summandsOf(witnessed(m - 1, top, sum)));
            int shared = summandsOf(witnessed(m, top, sum)).stream()
                    .filter(lower::contains)
                    .mapToInt(Summand::degree)
                    .max()
                    .orElse(-1);
            if (shared >= 0) {
                lift(m, shared, sum);
            }
        }
        return term;
    }

    /** Returns the summands in the order of the differential. */
    List<Summand> term(int n, int maxDegree, Accumulator sum) {
        List<Summand> term = summands(n, maxDegree, sum);
        // Only within a degree could another witness give another order.
        if (term.stream().distinct().count()
                > term.stream().map(Summand::degree).distinct().count()) {
            settle(n, maxDegree, sum);
        }
        return term;
    }

    List<Map<Integer, Element>> differential(int n, Algebra algebra, Accumulator sum) {
        if (summands(n, LazyResolution.ALL, sum).isEmpty()) {
            return List.of();
        }
        settle(n, LazyResolution.ALL, sum);
        return ProjectiveSum.of(plan.tables, summandsOf(step(n - 1).known)).components(step(n).known, algebra, sum);
    }

    /** Once the step before is proved, its kernel has the same dimension over Q as modulo the witness. */
    boolean vanishes(int n, Accumulator sum) {
        if (n == 0) {
            return summands(0, LazyResolution.ALL, sum).isEmpty();
        }
        return summands(n - 1, LazyResolution.ALL, sum).isEmpty() || witness.vanishes(n, modular(sum));
    }

    // Relations can have more syzygies modulo a prime. If those lift, the module has not grown.
    private void liftSyzygies(int maxDegree, Accumulator sum) {
        if (plan.isPresented()) {
            lift(2, maxDegree, sum);
        }
    }

    private void settle(int last, int maxDegree, Accumulator sum) {
        lift(last, maxDegree, sum);
        for (Step step : steps.subList(0, Math.min(steps.size(), last + 1))) {
            step.settled = Math.max(step.settled, upTo(step.known, maxDegree).size());
        }
    }

    private void lift(int last, int maxDegree, Accumulator sum) {
        List<UniformElement> unused = witnessed(last, maxDegree, sum);
        for (int n = 0; n <= last; n++) {
            List<UniformElement> wanted = chosen(n, maxDegree, sum);
            if (wanted.isEmpty()) {
                return;
            }
            List<UniformElement> known = step(n).known;
            if (known.size() < wanted.size()) {
                known.addAll(lifted(n, wanted.subList(known.size(), wanted.size()), sum));
            }
        }
    }

    private List<UniformElement> lifted(int n, List<UniformElement> missing, Accumulator sum) {
        if (n == 0) {
            // They are vectors of the module's basis.
            return missing.stream()
                    .map(g -> g.with(sum.unit(g.value().lastColumn())))
                    .toList();
        }
        int top = missing.get(missing.size() - 1).degree();
        SyzygyLifting problem = new SyzygyLifting(
                plan, n < 2 ? null : summandsOf(step(n - 2).known), upTo(step(n - 1).known, top), missing, sum);
        ProjectiveCover before = Objects.requireNonNull(witness.cover(n - 1, top, modular(sum)));
        List<UniformElement> found = problem.lift(before, modular(sum));
        ProjectiveSum target = before.projective();
        for (int i = 0; i < found.size(); i++) {
            if (!reduced(found.get(i), sum).equals(missing.get(i))
                    || (exact.isMinimal() && !target.isInRadical(found.get(i), modular(sum)))) {
                throw new UnluckyPrimeException();
            }
        }
        return found;
    }

    /** Returns the witness's generators of a step up to a degree, once those that are known agree with it. */
    private List<UniformElement> witnessed(int last, int maxDegree, Accumulator sum) {
        List<UniformElement> chosen = List.of();
        for (int n = 0; n <= last; n++) {
            chosen = chosen(n, maxDegree, sum);
            Step step = step(n);
            boolean given = n < firstLiftedStep(plan);
            if (given) {
                ProjectiveCover cover = exact.cover(n, maxDegree, sum);
                List<UniformElement> all = cover == null ? List.of() : cover.chosen();
                step.known.addAll(all.subList(Math.min(all.size(), step.known.size()), all.size()));
            }
            int count = upTo(step.known, maxDegree).size();
            if (count > chosen.size() || (given && count < chosen.size())) {
                throw new UnluckyPrimeException();
            }
            for (; step.compared < count; step.compared++) {
                if (!reduced(step.known.get(step.compared), sum).equals(chosen.get(step.compared))) {
                    throw new UnluckyPrimeException();
                }
            }
            if (chosen.isEmpty()) {
                break;
            }
        }
        return chosen;
    }

    private List<UniformElement> chosen(int n, int maxDegree, Accumulator sum) {
        sum.budget().spend(1);
        ProjectiveCover cover = witness.cover(n, maxDegree, modular(sum));
        return cover == null ? List.of() : List.copyOf(upTo(cover.chosen(), maxDegree));
    }

    private UniformElement reduced(UniformElement generator, Accumulator sum) {
        sum.budget().spend(generator.value().size());
        return generator.with(prime.residues(generator.value()));
    }

    private Accumulator modular(Accumulator sum) {
        return Accumulator.of(residues, sum.budget());
    }

    private Step step(int n) {
        while (steps.size() <= n) {
            steps.add(new Step());
        }
        return steps.get(n);
    }

    private static List<UniformElement> upTo(List<UniformElement> generators, int maxDegree) {
        int count = generators.size();
        while (count > 0 && generators.get(count - 1).degree() > maxDegree) {
            count--;
        }
        return generators.subList(0, count);
    }

    private static List<Summand> summandsOf(List<UniformElement> generators) {
        return generators.stream().map(UniformElement::summand).toList();
    }
}
