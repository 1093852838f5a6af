package dev.fletch.engine.module.internal.proof;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Costs;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Certificate;
import dev.fletch.engine.module.Monomial;
import dev.fletch.engine.module.Row;
import dev.fletch.engine.module.Side;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.MonomialSum;
import dev.fletch.engine.module.internal.vectors.PrefixTree;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Buchberger's procedure for a two-sided ideal, in which each element remembers the earlier ones that it was made
 * from. Multiplying that history out can be far larger than the basis, so it is done only for a goal that is reached.
 * A call that meets its limit loses nothing, and the next one goes on.
 *
 * <p>Work is taken by its length plus the logarithm of the size of its history. By length alone, a run of ever shorter
 * tips, each made from the last, can come before the one overlap that gives the same result at once.
 */
final class Derivations {
    /** About how many steps of an elimination take as long as one here. */
    static final int STEP_WEIGHT = 64;

    private final Presentation presentation;
    private final RightAction action;
    private final List<Derived> derived = new ArrayList<>();
    private final BitSet active = new BitSet();
    private final PrefixTree tips = new PrefixTree();
    private final NavigableMap<Integer, Queue<Task>> tasks = new TreeMap<>();
    private final List<Task> tooLong = new ArrayList<>();

    /** The summand {@code coefficient * left * source * right}. Source -1 - i is relation i. */
    private record Step(Scalar coefficient, Path left, int source, Path right) {}

    /** An element that is the sum of its steps, and of at most {@code weight} multiples of relations. */
    private record Derived(ModuleVector value, List<Step> steps, double weight) {}

    /** A sum to reduce, with the path that it resolves if it is an overlap. It may be put off once. */
    private record Task(
            List<Step> steps, int length, @Nullable Path overlap, boolean putOff) {}

    /** An element on its way to zero: it is {@code rest} less the sum of the steps. */
    final class Goal {
        private final List<Step> steps = new ArrayList<>();
        private ModuleVector rest;

        Goal(Element element) {
            rest = action.vector(Row.of(element));
        }

        boolean isReached() {
            return rest.isZero();
        }

        private void reduce(Budget budget) {
            List<Step> more = new ArrayList<>();
            rest = remainder(new MonomialSum(action).add(rest), more, budget);
            steps.addAll(more);
        }
    }

    Derivations(Presentation presentation) {
        this.presentation = presentation;
        action = RightAction.of(Side.RIGHT, presentation.algebra());
        Quiver quiver = action.quiver();
        for (int i = 0; i < presentation.relations().size(); i++) {
            for (Element part : presentation.relations().get(i).uniformParts()) {
                Step step = new Step(
                        action.one(),
                        quiver.path(part.tip().source()),
                        -1 - i,
                        quiver.path(part.tip().target()));
                push(new Task(List.of(step), part.degree(), null, false));
            }
        }
    }

    private void push(Task task) {
        push(rank(task.length(), task.steps()), task);
    }

    private void push(int rank, Task task) {
        tasks.computeIfAbsent(rank, key -> new ArrayDeque<>()).add(task);
    }

    private int rank(int length, List<Step> steps) {
        return length + Math.getExponent(weight(steps));
    }

    private double weight(List<Step> steps) {
        double weight = 0;
        for (Step step : steps) {
            weight += step.source() < 0 ? 1 : derived.get(step.source()).weight();
        }
        return weight;
    }

    /** Runs until all goals are reached, or up to a degree. Returns true if the basis is whole, which decides them. */
    boolean pursue(List<Goal> goals, int maxDegree, Budget budget) {
        budget.check();
        tooLong.forEach(this::push);
        tooLong.clear();
        int checked = -1;
        while (true) {
            boolean last = tasks.isEmpty();
            // Often enough to stop soon after the last goal, and seldom enough to cost little.
            if (last || derived.size() > checked + checked / 16) {
                checked = derived.size();
                goals.forEach(goal -> goal.reduce(budget));
                budget.report(
                        last ? 0 : tasks.firstEntry().getValue().element().length(),
                        active.cardinality(),
                        tasks.values().stream().mapToLong(Queue::size).sum());
                if (last || goals.stream().allMatch(Goal::isReached)) {
                    return last && tooLong.stream().allMatch(this::isNeedless);
                }
            }
            int rank = tasks.firstKey();
            Queue<Task> queue = tasks.firstEntry().getValue();
            if (queue.element().length() > maxDegree) {
                tooLong.add(queue.element());
            } else {
                resolve(queue.element(), rank, budget);
            }
            queue.remove();
            if (queue.isEmpty()) {
                tasks.remove(rank);
            }
        }
    }

    private boolean isNeedless(Task task) {
        Path overlap = task.overlap();
        return overlap != null
                && (task.steps().stream().anyMatch(step -> !active.get(step.source())) || hasInnerTip(overlap));
    }

    private void resolve(Task task, int rank, Budget budget) {
        budget.spend(1);
        if (isNeedless(task)) {
            return;
        }
        budget.check();
        MonomialSum sum = new MonomialSum(action);
        task.steps().forEach(step -> add(sum, step, 0, budget));
        List<Step> steps = new ArrayList<>(task.steps());
        ModuleVector rest = remainder(sum, steps, budget);
        int actual = rank(task.length(), steps);
        if (!rest.isZero() && actual > rank && !task.putOff()) {
            push(actual, new Task(task.steps(), task.length(), task.overlap(), true));
        } else if (!rest.isZero()) {
            budget.spend((1L + active.cardinality()) * (1 + rest.tip().path().length()));
            Scalar factor = rest.coefficient(0).inverse();
            steps.replaceAll(
                    step -> new Step(step.coefficient().times(factor), step.left(), step.source(), step.right()));
            insert(new Derived(rest.times(factor), steps, weight(steps)));
        }
    }

    // A third tip splits an overlap into two shorter ones.
    private boolean hasInnerTip(Path overlap) {
        Path inner = overlap.subpath(1, overlap.length() - 1);
        return IntStream.rangeClosed(0, inner.length()).anyMatch(from -> tips.leastAtPrefix(0, inner, from) >= 0);
    }

    private void insert(Derived element) {
        Path tip = element.value().tip().path();
        for (int other = active.nextSetBit(0); other >= 0; other = active.nextSetBit(other + 1)) {
            Path older = tip(other);
            if (older.indexOf(tip) >= 0) {
                active.clear(other);
                tips.removeExtensions(0, older);
                Step step = placed(action.one(), older, other, 0);
                push(new Task(List.of(step), older.length(), null, false));
            }
        }
        int index = derived.size();
        derived.add(element);
        active.set(index);
        tips.putIfAbsent(0, tip, index);
        active.stream().forEach(other -> {
            pushOverlaps(index, other);
            if (other != index) {
                pushOverlaps(other, index);
            }
        });
    }

    private void pushOverlaps(int first, int second) {
        Path p = tip(first);
        Path q = tip(second);
        for (int offset = Math.max(1, p.length() - q.length() + 1); offset < p.length(); offset++) {
            int at = offset;
            while (at < p.length() && p.arrowIndex(at) == q.arrowIndex(at - offset)) {
                at++;
            }
            if (at == p.length()) {
                Path path = p.subpath(0, offset).times(q);
                List<Step> steps = List.of(
                        placed(action.one(), path, first, 0),
                        placed(action.one().unaryMinus(), path, second, offset));
                push(new Task(steps, path.length(), path, false));
            }
        }
    }

    private Path tip(int index) {
        return derived.get(index).value().tip().path();
    }

    private Step placed(Scalar coefficient, Path path, int index, int at) {
        return new Step(
                coefficient,
                path.subpath(0, at),
                index,
                path.subpath(at + tip(index).length(), path.length()));
    }

    private ModuleVector remainder(MonomialSum sum, List<Step> steps, Budget budget) {
        return sum.remainder(budget, (monomial, coefficient) -> {
            Path path = monomial.path();
            for (int from = 0; from <= path.length(); from++) {
                int index = tips.leastAtPrefix(0, path, from);
                if (index >= 0) {
                    Step step = placed(coefficient.unaryMinus(), path, index, from);
                    steps.add(step);
                    add(sum, step, 1, budget);
                    return true;
                }
            }
            return false;
        });
    }

    private void add(MonomialSum sum, Step step, int from, Budget budget) {
        ModuleVector source = step.source() >= 0
                ? derived.get(step.source()).value()
                : action.vector(Row.of(presentation.relations().get(-1 - step.source())));
        // Coefficients can be so long that one product takes a while, so the clock is read for each.
        long extra = Costs.extraSteps(step.coefficient(), budget);
        budget.spend(source.size() + source.size() * extra / STEP_WEIGHT);
        for (int i = from; i < source.size(); i++) {
            budget.check();
            Path path = source.monomial(i).path();
            if (step.left().meets(path) && path.meets(step.right())) {
                sum.add(
                        new Monomial(0, step.left().times(path).times(step.right())),
                        source.coefficient(i).times(step.coefficient()));
            }
        }
    }

    /** Multiplies out the history of a goal that is reached, latest elements first, so that like terms merge early. */
    List<Certificate.Summand> summands(Goal goal, Budget budget) {
        record Place(Path left, Path right) {}
        NavigableMap<Integer, Map<Place, Scalar>> uses = new TreeMap<>();
        for (Step step : goal.steps) {
            uses.computeIfAbsent(step.source(), key -> new HashMap<>())
                    .merge(
                            new Place(step.left(), step.right()),
                            step.coefficient().unaryMinus(),
                            Scalar::plus);
        }
        SummandCollector summands = new SummandCollector();
        while (!uses.isEmpty()) {
            Map.Entry<Integer, Map<Place, Scalar>> latest = uses.pollLastEntry();
            int source = latest.getKey();
            latest.getValue().values().removeIf(Scalar::isZero);
            if (source < 0) {
                latest.getValue().forEach((place, c) -> summands.add(c, place.left(), -1 - source, place.right()));
                continue;
            }
            for (Step step : derived.get(source).steps()) {
                Map<Place, Scalar> earlier = uses.computeIfAbsent(step.source(), key -> new HashMap<>());
                latest.getValue().forEach((place, c) -> {
                    Place outer = new Place(
                            place.left().times(step.left()), step.right().times(place.right()));
                    long extra = Costs.extraSteps(c, budget) / STEP_WEIGHT;
                    budget.spend(
                            1 + extra + outer.left().length() + outer.right().length());
                    budget.check();
                    earlier.merge(outer, c.times(step.coefficient()), Scalar::plus);
                });
            }
        }
        return summands.toList(presentation.algebra());
    }
}
