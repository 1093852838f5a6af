package dev.fletch.processor.formula;

import dev.fletch.engine.algebra.internal.OpenExpression;
import dev.fletch.engine.internal.Budget;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.polynomial.Variables;
import dev.fletch.processor.straightline.Program;
import dev.fletch.processor.straightline.Simplifier;
import java.util.List;

/** Finds a short program for a formula that has been proved. It has bounds of its own, and does not use up maxSteps. */
final class ProgramSearch {
    private static final int STEPS_FOR_REGROUPING = 300_000;

    private ProgramSearch() {}

    /** The coordinates of a result, with their cost before any simplifying. */
    private record Candidate(Variables variables, List<Polynomial> results, int cost) {
        Candidate(Variables variables, List<Polynomial> results) {
            this(variables, results, Simplifier.asItStands(variables, results).cost());
        }

        Program simplified() {
            return Simplifier.simplify(variables, results);
        }
    }

    /** Takes the evaluation that proved the formula, and its results. */
    static Program find(Signature formula, OpenExpression body, Evaluation proof, List<Polynomial> results) {
        return Budget.unlimited().call(() -> {
            Candidate written = new Candidate(proof.variables, results);
            Program program = written.simplified();
            Candidate best = written;
            for (TripleProduct regrouping : TripleProduct.values()) {
                if (regrouping != TripleProduct.AS_WRITTEN && proof.hasTripleProducts()) {
                    Candidate other = Budget.current()
                            .attempt(
                                    STEPS_FOR_REGROUPING,
                                    trial -> trial.call(() -> evaluate(formula, body, proof.regrouped(regrouping))));
                    best = other != null && other.cost < best.cost ? other : best;
                }
            }
            Program regrouped = best.cost < written.cost ? best.simplified() : program;
            return regrouped.cost() < program.cost() ? regrouped : program;
        });
    }

    private static Candidate evaluate(Signature formula, OpenExpression body, Evaluation evaluation) {
        return new Candidate(evaluation.variables, evaluation.result(body, formula));
    }
}
