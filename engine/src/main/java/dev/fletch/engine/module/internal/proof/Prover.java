package dev.fletch.engine.module.internal.proof;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.PartialBasis;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Certificate;
import dev.fletch.engine.module.Verdict;
import dev.fletch.engine.module.internal.ModuleInput;
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.module.internal.twosided.CompletionOnDemand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lets the fast completion say which elements are members, and the slow one with a history say why. */
public final class Prover {
    // Small problems end within this, and never start the fast completion.
    private static final long FIRST_STEPS = 200_000;

    private final Presentation presentation;
    private final List<Element> elements;
    private final Budget budget;
    private final Derivations derivations;
    private final List<Derivations.Goal> goals = new ArrayList<>();
    private final Map<Integer, ResultSoFar<Optional<List<Certificate.Summand>>>> proofs = new HashMap<>();

    public Prover(Presentation presentation, List<Element> elements, Budget budget) {
        this.presentation = presentation;
        this.elements = elements;
        this.budget = budget;
        derivations = new Derivations(presentation);
        elements.forEach(f -> goals.add(derivations.new Goal(f)));
    }

    /** Returns for each element its summands, or empty if it is no member or a limit was met. */
    public List<ResultSoFar<Optional<List<Certificate.Summand>>>> run() {
        return budget.call(this::proveAll);
    }

    private List<ResultSoFar<Optional<List<Certificate.Summand>>>> proveAll() {
        Stop stop = null;
        try {
            tryBriefly();
            if (!undecided().isEmpty()) {
                int goal = ModuleInput.degree(
                        undecided().stream().map(elements::get).toList());
                stop = CompletionOnDemand.until(presentation, goal, budget, this::decideBy)
                                instanceof PartialBasis partial
                        ? partial.stop()
                        : null;
                budget.check();
            }
        } catch (StoppedException e) {
            stop = e.stop();
        } catch (OutOfMemoryError e) {
            stop = Stop.MEMORY;
        }
        // With a whole basis and time left, only a division can have stopped, for want of steps.
        ResultSoFar<Optional<List<Certificate.Summand>>> unknown =
                new ResultSoFar<>(Optional.empty(), stop == null ? Stop.STEPS : stop, true);
        return IntStream.range(0, goals.size())
                .mapToObj(i -> proofs.getOrDefault(i, unknown))
                .toList();
    }

    private List<Integer> undecided() {
        return IntStream.range(0, goals.size())
                .filter(i -> !proofs.containsKey(i))
                .boxed()
                .toList();
    }

    private void tryBriefly() {
        Limits half = budget.share(2);
        Budget brief = Budget.start(
                half.withMaxSteps(Math.min(FIRST_STEPS, half.maxSteps().orElse(FIRST_STEPS))));
        boolean whole;
        try {
            whole = derivations.pursue(goals, budget.maxDegree(), brief);
        } catch (StoppedException e) {
            whole = false;
        }
        settle(undecided(), whole);
    }

    /** Settles what this basis can tell, and returns whether that was all. */
    private boolean decideBy(Completion completion) {
        List<Integer> members = new ArrayList<>();
        for (int i : undecided()) {
            Verdict membership = CompletionOnDemand.contains(completion, elements.get(i), budget);
            if (membership == Verdict.NO) {
                proofs.put(i, new ResultSoFar<>(Optional.empty(), null, completion.isCertified()));
            } else if (membership == Verdict.YES) {
                members.add(i);
            }
        }
        // One at a time, so that an easy member has its certificate before a hard one meets the limit.
        members.sort(Comparator.comparingInt(i -> elements.get(i).degree()));
        for (int i : members) {
            settle(List.of(i), derivations.pursue(List.of(goals.get(i)), Integer.MAX_VALUE, budget));
        }
        return undecided().isEmpty();
    }

    private void settle(List<Integer> indices, boolean whole) {
        for (int i : indices) {
            if (goals.get(i).isReached()) {
                proofs.put(i, expand(goals.get(i)));
            } else if (whole) {
                proofs.put(i, new ResultSoFar<>(Optional.empty(), null, true));
            }
        }
    }

    private ResultSoFar<Optional<List<Certificate.Summand>>> expand(Derivations.Goal goal) {
        return ResultSoFar.orElse(Optional.empty(), () -> {
            Budget share = Budget.start(budget.share(undecided().size() > 1 ? 2 : 1));
            return new ResultSoFar<>(Optional.of(derivations.summands(goal, share)), null, true);
        });
    }
}
