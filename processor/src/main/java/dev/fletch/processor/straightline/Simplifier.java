package dev.fletch.processor.straightline;

import dev.fletch.engine.Limits;
import dev.fletch.engine.internal.Budget;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.Variables;
import dev.fletch.processor.polynomial.Variables.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a short program. It starts from the formula as written, multiplies out intermediate results where that
 * helps, and tries several ways to factor and share. The search has a fixed number of steps, so it gives the same
 * program on every machine.
 */
public final class Simplifier {
    private static final int STEPS_FOR_ALL = 3_000_000;
    private static final int STEPS_FOR_ONE = 500_000;
    private static final int STEPS_FOR_SIGNS = 100_000;
    // Multiplied out beyond this factor, a formula does not shrink back.
    private static final int MOST_GROWTH = 6;

    private final Variables variables;
    private final List<Polynomial> results;
    private final Budget budget = Budget.current().child(Limits.none());
    private final Network written;
    private Network bestNetwork;
    private Program best;

    private Simplifier(Variables variables, List<Polynomial> results) {
        this.variables = variables;
        this.results = results;
        written = Network.of(variables, results, Set.of());
        bestNetwork = written;
        best = Lowering.of(written);
    }

    /** Returns a program for polynomials over Q or GF(p). */
    public static Program simplify(Variables variables, List<Polynomial> results) {
        return new Simplifier(variables, results).search();
    }

    /** Returns a program that follows the polynomials and their names, with no search. */
    public static Program asItStands(Variables variables, List<Polynomial> results) {
        return new Simplifier(variables, results).best;
    }

    private Program search() {
        Program halved = attempt(STEPS_FOR_ALL / 2, () -> {
            Network network = written.copy();
            return Butterflies.apply(network) ? Lowering.of(network) : null;
        });
        tryAll(written);
        Set<Integer> stages = groups(written, Kind.NAME);
        Set<Integer> expanded = new HashSet<>();
        for (int stage : stages) {
            expanded.add(stage);
            if (!improves(expanded)) {
                expanded.remove(stage);
            }
        }
        if (!expanded.equals(stages) && stages.size() > 1) {
            boolean unusedGain = improves(stages);
        }
        Program unused = budget.attempt(STEPS_FOR_SIGNS, trial -> trial.call(this::removeNegations));
        // Butterflies mix the rounding errors of different components, which a small gain is not worth.
        return halved != null && 4L * halved.cost() <= 3L * best.cost() ? halved : best;
    }

    private boolean improves(Set<Integer> expandedGroups) {
        int before = best.cost();
        Network network = attempt(STEPS_FOR_ONE, () -> {
            Network expanded = Network.of(variables, results, expandedGroups);
            int terms = expanded.names().stream()
                    .mapToInt(name -> expanded.value(name).size())
                    .sum();
            return terms <= MOST_GROWTH * before ? expanded : null;
        });
        if (network != null) {
            tryAll(network);
        }
        return best.cost() < before;
    }

    private void tryAll(Network start) {
        List<Consumer<Network>> openings = new ArrayList<>();
        openings.add(network -> HornerFactoring.apply(network, variable -> true));
        openings.add(network -> {});
        for (int group : groups(start, Kind.INPUT)) {
            openings.add(network -> HornerFactoring.apply(network, variable -> network.group(variable) == group));
        }
        for (Consumer<Network> opening : openings) {
            Program unused = attempt(STEPS_FOR_ONE, () -> {
                Network network = start.copy();
                opening.accept(network);
                offer(network);
                SharedSums.apply(network);
                SharedProducts.apply(network);
                offer(network);
                network.flatten();
                HornerFactoring.apply(network, variable -> true);
                SharedSums.apply(network);
                offer(network);
                return best;
            });
        }
    }

    /** Turns differences round where that saves a change of sign, which would also make -0.0 of a zero. */
    private Program removeNegations() {
        Set<Integer> fixed = new HashSet<>(bestNetwork.outputs);
        for (int variable : bestNetwork.needed()) {
            if (bestNetwork.kind(variable) == Kind.RECIPROCAL) {
                fixed.addAll(bestNetwork.value(variable).variables());
            }
        }
        List<Integer> names = bestNetwork.names();
        for (int i = names.size() - 1; i >= 0 && best.count(Program.Opcode.NEGATE) > 0; i--) {
            if (!fixed.contains(names.get(i))) {
                Network network = bestNetwork.copy();
                network.negate(names.get(i));
                offer(network);
            }
        }
        return best;
    }

    private void offer(Network network) {
        Program program = Lowering.of(network);
        if (program.cost() < best.cost()) {
            bestNetwork = network.copy();
            best = program;
        }
    }

    private static Set<Integer> groups(Network network, Kind kind) {
        Set<Integer> groups = new TreeSet<>();
        for (int variable : network.needed()) {
            if (network.kind(variable) == kind && network.group(variable) >= 0) {
                groups.add(network.group(variable));
            }
        }
        return groups;
    }

    private <T> @Nullable T attempt(int steps, Supplier<@Nullable T> work) {
        long allowed = Math.min(steps, STEPS_FOR_ALL - budget.steps());
        return allowed <= 0 ? null : budget.<T>attempt(allowed, trial -> trial.<@Nullable T>call(work));
    }
}
