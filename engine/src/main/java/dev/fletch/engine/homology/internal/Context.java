package dev.fletch.engine.homology.internal;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Vertex;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An algebra with the tables and facts that its modules share. It chooses how to resolve them. Thread-safe. */
public final class Context {
    private final QuotientAlgebra algebra;
    private final boolean finite;
    private final boolean monomial;
    private final Tables ungraded;
    private final @Nullable Tables graded;
    private final ChainGraph chains;
    private final Map<Integer, SharedSteps> simples = new HashMap<>();
    // Found on first use; a race only repeats the work.
    private volatile @Nullable Boolean nilpotent;
    private volatile @Nullable Context opposite;

    public Context(QuotientAlgebra algebra) {
        this.algebra = algebra;
        GroebnerBasis basis = algebra.basis();
        finite = algebra.normalPaths().isFinite();
        monomial = basis.elements().stream().allMatch(f -> f.size() == 1);
        ungraded = new Tables(basis, Grading.constant(algebra.quiver(), 0));
        graded = Grading.of(basis).map(grading -> new Tables(basis, grading)).orElse(null);
        chains = new ChainGraph(algebra.quiver(), basis.tips());
    }

    /** Runs one computation within limits. A full heap ends it like any other limit. */
    public static <T> T run(Field field, Limits limits, Function<Accumulator, T> computation) {
        Budget budget = Budget.start(limits);
        budget.check();
        try {
            return computation.apply(Accumulator.of(field, budget));
        } catch (OutOfMemoryError e) {
            throw new StoppedException(Stop.MEMORY);
        }
    }

    /** Runs a search that may take only so many steps of a budget, and has found nothing if it needs more. */
    public static <T> Optional<T> attempt(
            Field field, Budget budget, long steps, Function<Accumulator, Optional<T>> search) {
        Limits left = budget.remaining();
        try {
            return run(field, left.withMaxSteps(Math.min(steps, left.maxSteps().orElse(steps))), search);
        } catch (StoppedException e) {
            if (e.stop() != Stop.STEPS) {
                throw e;
            }
            return Optional.empty();
        }
    }

    public QuotientAlgebra algebra() {
        return algebra;
    }

    public boolean isFinite() {
        return finite;
    }

    public boolean isMonomial() {
        return monomial;
    }

    public boolean isGraded() {
        return graded != null;
    }

    public ChainGraph chains() {
        return chains;
    }

    /** Returns the tables with the zero grading, which only an algebra of finite dimension can fill. */
    Tables ungraded() {
        return ungraded;
    }

    /** Returns the vertices that are not zero in the algebra. */
    public List<Vertex> vertices() {
        return chains.roots().stream().map(root -> root.path().source()).toList();
    }

    /** Returns the context of the opposite algebra, whose opposite is this one again. */
    public Context opposite() {
        Context known = opposite;
        if (known == null) {
            known = new Context(algebra.opposite());
            known.opposite = this;
            opposite = known;
        }
        return known;
    }

    /** Returns whether all long paths are zero. The arrows then generate the radical. */
    public boolean isNilpotent(Accumulator sum) {
        Boolean known = nilpotent;
        if (known == null) {
            known = finite
                    && (isGraded()
                            || vertices().stream()
                                    .allMatch(v -> projective(v.index(), sum).isNilpotent(sum)));
            nilpotent = known;
        }
        return known;
    }

    /** Returns the projective of a vertex, over an algebra of finite dimension. */
    public Representation projective(int vertex, Accumulator sum) {
        return Representation.projective(ungraded, vertex, sum);
    }

    /** Returns the projective cover of a module, over an algebra whose long paths are zero. */
    public Representation.Derived cover(Representation module, Accumulator sum) {
        Echelon radical = Representation.span(module.arrowImages(), sum);
        Map<Integer, Representation> projectives = new HashMap<>();
        List<Representation> summands = new ArrayList<>();
        Map<Integer, List<Vec>> byVertex = new TreeMap<>();
        for (int i = 0; i < module.dimension(); i++) {
            if (radical.isPivot(i)) {
                continue;
            }
            summands.add(projectives.computeIfAbsent(module.vertexOf(i), vertex -> projective(vertex, sum)));
            Layer layer = ungraded.layer(module.vertexOf(i), 0, sum);
            Vec[] images = new Vec[layer.size()];
            for (int p = 0; p < layer.size(); p++) {
                Layer.Entry entry = layer.get(p);
                images[p] = entry.parent == null
                        ? sum.unit(i)
                        : module.times(
                                images[entry.parent.index],
                                module.quiver().arrows().get(entry.lastArrow()),
                                sum);
                byVertex.computeIfAbsent(entry.target, vertex -> new ArrayList<>())
                        .add(images[p]);
            }
        }
        return new Representation.Derived(
                Representation.sum(module.quiver(), summands),
                byVertex.values().stream().flatMap(List::stream).toList());
    }

    /** Returns whether every projective is injective, over an algebra whose long paths are zero. */
    public boolean isSelfInjective(Accumulator sum) {
        // A module with a simple socle lies in that socle's injective, and fills it if the dimensions agree.
        int[] injective = new int[algebra.quiver().vertices().size()];
        Map<Integer, Integer> bySocle = new HashMap<>();
        for (Vertex vertex : vertices()) {
            Representation projective = projective(vertex.index(), sum);
            List<Vec> socle = projective.killed(sum);
            if (socle.size() != 1
                    || bySocle.put(projective.vertexOf(socle.get(0).column(0)), projective.dimension()) != null) {
                return false;
            }
            Arrays.setAll(injective, v -> injective[v] + projective.dimension(v));
        }
        return bySocle.entrySet().stream().allMatch(entry -> injective[entry.getKey()] == entry.getValue());
    }

    /** Returns the resolution of a module given by matrices. Those of the simple modules are kept. */
    public synchronized SharedSteps resolution(Representation module) {
        SharedSteps fresh = new SharedSteps(sum -> resolve(module, sum));
        return module.simpleVertex() < 0 ? fresh : simples.computeIfAbsent(module.simpleVertex(), vertex -> fresh);
    }

    /** Returns the resolution of a module given by relations. */
    public SharedSteps resolution(Relations module) {
        return new SharedSteps(sum -> resolve(module, sum));
    }

    private Steps resolve(Representation module, Accumulator sum) {
        if (monomial && module.simpleVertex() >= 0) {
            return new ChainSteps(
                    chains, algebra.quiver().path(algebra.quiver().vertices().get(module.simpleVertex())));
        }
        int[] degrees = graded == null ? null : module.degrees(graded.grading()).orElse(null);
        if (graded != null && degrees != null) {
            int top = Arrays.stream(degrees).max().orElse(0);
            Horizon horizon = new Horizon(
                    chains, graded.grading(), top, top + graded.grading().maxWeight(), true);
            return CoverSteps.graded(graded, module.target(degrees, sum), horizon, finite);
        }
        return finite
                ? resolveUngraded(module.target(new int[module.dimension()], sum), sum)
                : resolveByChains(module.relations(algebra));
    }

    private Steps resolve(Relations module, Accumulator sum) {
        int count = module.vertices().size();
        int[] degrees = graded == null ? null : module.degrees(graded.grading()).orElse(null);
        if (graded != null && degrees != null) {
            int generators = Arrays.stream(degrees, 0, count).max().orElse(0);
            int relations = Arrays.stream(degrees).max().orElse(0);
            Horizon horizon = new Horizon(chains, graded.grading(), generators, relations, finite);
            return CoverSteps.graded(graded, module.cokernel(graded, degrees, sum), horizon, finite);
        }
        return finite
                ? resolveUngraded(
                        module.cokernel(ungraded, new int[count + module.rows().size()], sum), sum)
                : new AnickSteps(
                        algebra, chains, module.vertices(), budget -> Submodules.basis(algebra, module, budget));
    }

    private Steps resolveByChains(Relations basis) {
        return new AnickSteps(algebra, chains, basis.vertices(), budget -> basis.rows());
    }

    private Steps resolveUngraded(Target module, Accumulator sum) {
        return CoverSteps.ungraded(ungraded, module, isNilpotent(sum) ? Set.of(Cover.Option.RADICAL) : Set.of());
    }
}
