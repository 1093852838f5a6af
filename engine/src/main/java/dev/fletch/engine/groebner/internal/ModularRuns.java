package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.internal.lifting.Lifter;
import dev.fletch.engine.internal.lifting.ModularImage;
import dev.fletch.engine.internal.lifting.ModularProblem;
import dev.fletch.engine.internal.lifting.Prime;
import dev.fletch.engine.internal.linear.ResidueVector;
import dev.fletch.engine.internal.linear.ScalarVector;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Completes over Q by whole runs modulo primes, lifting only the final basis. With inhomogeneous relations the rounds
 * on the way can have coefficients of millions of digits, where the basis has small ones.
 */
final class ModularRuns implements ModularProblem<ModularRuns.Shape, CompletionOutcome> {
    private static final int WITNESSES = 2;

    private final CompletionSetting setting;
    private final ReductionMethod method;
    private boolean reported;

    /** A basis without its coefficients. */
    record Shape(List<List<Path>> paths, @Nullable Stop stop, int degree) {}

    ModularRuns(CompletionSetting setting, ReductionMethod method) {
        this.setting = setting;
        this.method = method;
    }

    /** Returns the basis, complete or up to the degree limit. Any other limit throws. */
    CompletionOutcome complete() {
        // One run at a time, since each uses all the threads.
        return Lifter.lift(this, WITNESSES, setting.primes, 1, setting.budget);
    }

    @Override
    public ModularImage<Shape> image(Prime prime) {
        PathAlgebra algebra = PathAlgebra.of(prime.field(), setting.algebra.quiver(), setting.algebra.order());
        List<Element> relations = new ArrayList<>();
        for (Element relation : setting.relations) {
            relations.add(TrustedElements.modulo(prime, algebra, relation));
        }
        relations.removeIf(Element::isZero);
        CompletionRun run = new CompletionRun(
                new CompletionSetting(algebra, relations, setting.primes, setting.budget), method, !reported);
        reported = true;
        CompletionOutcome outcome = run.outcome(run.advance(setting.budget.maxDegree(), null) ? null : Stop.DEGREE);
        List<List<Path>> paths = new ArrayList<>();
        List<ResidueVector> rows = new ArrayList<>();
        for (Element element : outcome.elements()) {
            paths.add(List.copyOf(element.terms().keySet()));
            rows.add(ResidueVector.of(prime.residues(element.terms().values().toArray(new Scalar[0]))));
        }
        return new ModularImage<>(new Shape(paths, outcome.stop(), outcome.degree()), rows);
    }

    @Override
    public CompletionOutcome accept(Shape shape, List<ScalarVector> candidate) {
        List<Element> lifted = new ArrayList<>();
        for (int i = 0; i < candidate.size(); i++) {
            Path[] paths = shape.paths().get(i).toArray(new Path[0]);
            lifted.add(TrustedElements.ofSorted(setting.algebra, paths, candidate.get(i).values));
        }
        return new CompletionOutcome(lifted, shape.stop(), shape.degree(), false);
    }
}
