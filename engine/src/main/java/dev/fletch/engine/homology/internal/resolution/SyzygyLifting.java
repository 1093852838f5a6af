package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Lifter;
import dev.fletch.engine.internal.lifting.ModularImage;
import dev.fletch.engine.internal.lifting.ModularProblem;
import dev.fletch.engine.internal.lifting.PreparedVectors;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.lifting.UnluckyPrimeException;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quotient.internal.PathLayer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lifts some members of the Gröbner basis of a differential's kernel, which are known modulo a witness prime. */
final class SyzygyLifting implements ModularProblem<Boolean, List<UniformElement>> {
    private static final int MOST_DISSENT = 2;

    private final CoverPlan plan;
    private final @Nullable List<Summand> target;
    private final List<UniformElement> differential;
    private final PreparedVectors prepared;
    private final List<UniformElement> wanted;
    private final Accumulator sum;
    private final Budget budget;
    private List<Tip> tips = List.of();
    // How many more primes have found other tips than the witness's.
    private final AtomicInteger dissent = new AtomicInteger();

    private record Tip(int degree, int column) {
        static Tip of(UniformElement element) {
            return new Tip(element.degree(), element.value().lastColumn());
        }
    }

    /** The witness is the unlucky prime. It takes this way through the lifter, which would skip to another prime. */
    private static final class Outvoted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /**
     * States the problem.
     *
     * @param target the summands of the module that the differential goes to, or null for the plan's own module
     * @param differential the images of the generators, over Q
     * @param wanted the syzygies modulo the witness, by ascending degrees
     */
    SyzygyLifting(
            CoverPlan plan,
            @Nullable List<Summand> target,
            List<UniformElement> differential,
            List<UniformElement> wanted,
            Accumulator sum) {
        this.plan = plan;
        this.target = target;
        this.differential = differential;
        this.wanted = wanted;
        this.sum = sum;
        budget = sum.budget();
        prepared = new PreparedVectors(
                differential.stream().map(UniformElement::value).toList(), budget);
    }

    /** Returns the syzygies over Q, given the differential modulo the witness, or throws that the witness is unlucky. */
    List<UniformElement> lift(ProjectiveCover witnessed, Accumulator modular) {
        tips = List.copyOf(kernel(witnessed, modular).keySet());
        try {
            return Lifter.proved(this, budget.limits().threads(), budget);
        } catch (Outvoted e) {
            throw new UnluckyPrimeException();
        }
    }

    private Map<Tip, SparseVector> kernel(ProjectiveCover cover, Accumulator modular) {
        Map<Tip, SparseVector> kernel = new LinkedHashMap<>();
        for (int d = differential.get(0).degree();
                d <= wanted.get(wanted.size() - 1).degree();
                d++) {
            cover.generators(d, modular).forEach(syzygy -> kernel.put(Tip.of(syzygy), syzygy.value()));
        }
        return kernel;
    }

    private GradedModule.Action action(CoverPlan over, Accumulator own) {
        return target == null ? over.module(own)::times : ProjectiveSum.of(over.tables, target)::times;
    }

    @Override
    public ModularImage<Boolean> image(Prime prime) {
        CoverPlan reduced = plan.modulo(prime);
        Accumulator modular = Accumulator.of(reduced.tables.algebra().field(), budget);
        GradedModule span =
                GradedModule.of(with(differential, prepared.modulo(prime, budget)), action(reduced, modular));
        ProjectiveCover cover =
                new ProjectiveCover(reduced.tables, span, differential.get(0).degree(), Set.of());
        Map<Tip, SparseVector> kernel = kernel(cover, modular);
        if (cover.chosen().size() < differential.size()
                || !List.copyOf(kernel.keySet()).equals(tips)) {
            throw dissent.incrementAndGet() > MOST_DISSENT ? new Outvoted() : new UnluckyPrimeException();
        }
        dissent.decrementAndGet();
        return ModularImage.of(
                true,
                wanted.stream()
                        .map(g -> Objects.requireNonNull(kernel.get(Tip.of(g))))
                        .toList());
    }

    @Override
    public boolean sharesDenominators() {
        return true;
    }

    @Override
    public @Nullable List<UniformElement> accept(Boolean shape, List<ScalarVector> candidate) {
        List<UniformElement> syzygies = with(wanted, candidate);
        ProjectiveSum source = ProjectiveSum.of(
                plan.tables, differential.stream().map(UniformElement::summand).toList());
        GradedModule.Action action = action(plan, sum);
        List<Map<PathLayer.Entry, SparseVector>> images = new ArrayList<>();
        differential.forEach(unused -> images.add(new HashMap<>()));
        List<UniformElement> integral = with(
                differential,
                ScalarVector.cleared(
                        differential.stream().map(UniformElement::value).toList(), budget));
        for (UniformElement syzygy : syzygies) {
            ProjectiveSum.Slice slice = source.slice(syzygy.degree(), sum);
            SparseVector value =
                    ScalarVector.cleared(List.of(syzygy.value()), budget).get(0);
            for (int k = 0; k < value.size(); k++) {
                int g = slice.blocks().blockOf(value.column(k));
                sum.add(times(integral.get(g), slice.entry(g, value.column(k)), images.get(g), action), 0, value, k);
            }
            if (!sum.take().isZero()) {
                return null;
            }
        }
        return syzygies;
    }

    /** Returns an element times a normal path, and keeps its products with the prefixes. */
    private SparseVector times(
            UniformElement element,
            PathLayer.Entry path,
            Map<PathLayer.Entry, SparseVector> known,
            GradedModule.Action action) {
        Deque<PathLayer.Entry> missing = new ArrayDeque<>();
        PathLayer.Entry prefix = path;
        for (; prefix.parent != null && !known.containsKey(prefix); prefix = prefix.parent) {
            missing.push(prefix);
        }
        SparseVector product = known.getOrDefault(prefix, element.value());
        for (PathLayer.Entry longer : missing) {
            product = action.times(product, element.degree() + prefix.degree, longer.lastArrow(), sum.spare());
            known.put(longer, product);
            prefix = longer;
        }
        return product;
    }

    private static List<UniformElement> with(List<UniformElement> elements, List<? extends SparseVector> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> elements.get(i).with(values.get(i)))
                .toList();
    }
}
