package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.groebner.Overlap;
import dev.fletch.engine.internal.Budget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Completes a presentation, shortest overlaps first. */
public final class Engine {
    private Engine() {}

    /** Runs until done or stopped. */
    public static Outcome complete(
            Presentation presentation, @Nullable Outcome from, Budget budget, @Nullable Consumer<Outcome> checkpoints) {
        List<Element> basis = from == null ? List.of() : from.elements();
        Set<Object> done = new HashSet<>();
        int degree = 0;
        try {
            while (true) {
                budget.check();
                List<Element> rows = new ArrayList<>();
                boolean later = false;
                for (Element relation : presentation.relations()) {
                    for (Element part : relation.uniformParts()) {
                        later |= part.degree() > degree;
                        if (part.degree() <= degree && done.add(part)) {
                            rows.add(part);
                        }
                    }
                }
                for (Element f : basis) {
                    budget.spend(basis.size());
                    for (Element g : basis) {
                        for (Overlap overlap : f.size() + g.size() > 2 ? Overlap.between(f, g) : List.<Overlap>of()) {
                            later |= overlap.path().length() > degree;
                            if (overlap.path().length() <= degree && done.add(List.of(f, g, overlap.offset()))) {
                                rows.add(overlap.sPolynomial());
                            }
                        }
                    }
                }
                if (!rows.isEmpty()) {
                    rows.removeIf(Element::isZero);
                    rows.addAll(0, basis);
                    basis = Interreduction.interreduce(rows, budget);
                    budget.report(degree, basis.size(), 0);
                } else if (!later) {
                    return Outcome.complete(basis, true);
                } else if (degree >= budget.maxDegree()) {
                    return new Outcome(basis, Stop.DEGREE, degree, true);
                } else {
                    if (checkpoints != null) {
                        checkpoints.accept(new Outcome(basis, Stop.DEGREE, degree, true));
                    }
                    degree++;
                }
            }
        } catch (StoppedException e) {
            return new Outcome(basis, e.stop(), degree - 1, true);
        }
    }
}
