package dev.fletch.engine.homology.internal;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A resolution in which each step is the {@link Cover} of the kernel before it. */
final class CoverSteps implements Steps {
    private final Tables tables;
    private final @Nullable Horizon horizon;
    private final Set<Cover.Option> options;
    private final boolean finite;
    private final List<Cover> covers = new ArrayList<>();
    // The steps before this one have all their summands.
    private int finished;

    private CoverSteps(
            Tables tables, Target module, @Nullable Horizon horizon, Set<Cover.Option> options, boolean finite) {
        this.tables = tables;
        this.horizon = horizon;
        this.options = options;
        this.finite = finite;
        covers.add(new Cover(tables, bounded(module, 0), 0, options));
    }

    /** Returns the resolution over an algebra of finite dimension, whose tables have the zero grading. */
    static CoverSteps ungraded(Tables tables, Target module, Set<Cover.Option> options) {
        return new CoverSteps(tables, module, null, options, true);
    }

    /** Returns the minimal graded resolution. The degree limit of a budget binds unless the algebra is finite. */
    static CoverSteps graded(Tables tables, Target module, Horizon horizon, boolean finite) {
        return new CoverSteps(tables, module, horizon, Set.of(), finite);
    }

    /** Returns the minimal graded resolution of a vertex's simple module, valid as far as the basis is. */
    static CoverSteps simple(Tables tables, ChainGraph graph, int vertex, Accumulator sum) {
        Horizon horizon =
                new Horizon(graph, tables.grading(), 0, tables.grading().maxWeight(), true);
        return graded(tables, simpleTarget(vertex, sum), horizon, true);
    }

    static Target simpleTarget(int vertex, Accumulator sum) {
        return Target.of(List.of(new Generator(vertex, 0, sum.unit(0))), (v, degree, arrow, unused) -> Vec.ZERO);
    }

    private int bound(int step, Accumulator sum) {
        return horizon == null ? 0 : horizon.bound(step, sum.budget());
    }

    // Past its bound a step needs no generators, which spares the step before it those degrees.
    private Target bounded(Target target, int step) {
        return new Target() {
            @Override
            public List<Generator> generators(int degree, Accumulator sum) {
                if (!finite && degree > sum.budget().maxDegree()) {
                    throw new StoppedException(
                            Stop.DEGREE, "The resolution needs degree " + degree + ", which is past the degree limit");
                }
                return degree > bound(step, sum) ? List.of() : target.generators(degree, sum);
            }

            @Override
            public Vec times(Vec v, int degree, int arrow, Accumulator sum) {
                return target.times(v, degree, arrow, sum);
            }
        };
    }

    private void prepare(int step, int maxDegree, Accumulator sum) {
        if (horizon != null && step >= 2) {
            horizon.scan(covers.get(0), maxDegree, sum);
        }
    }

    /** Returns a step with all its summands up to a degree, or null if an earlier step has none there. */
    @Nullable
    Cover cover(int step, int maxDegree, Accumulator sum) {
        for (int n = Math.min(step, finished); n <= step; n++) {
            if (n > 0 && covers.get(n - 1).chosen().isEmpty()) {
                return null;
            }
            prepare(n, maxDegree, sum);
            if (n == covers.size()) {
                Cover last = covers.get(n - 1);
                covers.add(
                        new Cover(tables, bounded(last, n), last.chosen().get(0).degree(), options));
            }
            Cover cover = covers.get(n);
            int degree = Math.min(maxDegree, bound(n, sum));
            if (cover.chooseUpTo(degree, sum)) {
                sum.budget().report(n, cover.chosen().size(), (long) step - n);
            }
            if (maxDegree == ALL || horizon == null) {
                finished = Math.max(finished, n);
            }
        }
        return covers.get(step);
    }

    @Override
    public List<Summand> term(int step, int maxDegree, Accumulator sum) {
        Cover cover = cover(step, maxDegree, sum);
        return cover == null
                ? List.of()
                : cover.projective().summands().stream()
                        .filter(summand -> summand.degree() <= maxDegree)
                        .toList();
    }

    @Override
    public List<Map<Integer, Element>> differential(int step, Algebra algebra, Accumulator sum) {
        Cover cover = cover(step, ALL, sum);
        if (cover == null) {
            return List.of();
        }
        Projective before = covers.get(step - 1).projective();
        return cover.chosen().stream()
                .map(image -> before.components(image.value(), image.degree(), algebra, sum))
                .toList();
    }

    @Override
    public boolean vanishes(int step, Accumulator sum) {
        if (step == 0) {
            return term(0, ALL, sum).isEmpty();
        }
        Cover before = cover(step - 1, ALL, sum);
        if (before == null || before.chosen().isEmpty()) {
            return true;
        }
        prepare(step, ALL, sum);
        return !before.hasKernel(bound(step, sum), sum);
    }

    @Override
    public boolean isMinimal() {
        return isGraded() || options.contains(Cover.Option.RADICAL);
    }

    @Override
    public boolean isGraded() {
        return horizon != null;
    }
}
