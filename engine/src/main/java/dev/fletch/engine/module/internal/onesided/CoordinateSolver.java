package dev.fletch.engine.module.internal.onesided;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Monomial;
import dev.fletch.engine.module.internal.ResultSoFar;
import dev.fletch.engine.module.internal.vectors.ModuleVector;
import dev.fletch.engine.module.internal.vectors.MonomialSum;
import dev.fletch.engine.module.internal.vectors.RightAction;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Computes by linear algebra in a finite-dimensional algebra, one end vertex at a time. It needs no degree limit. */
public final class CoordinateSolver implements SubmoduleSolver {
    private final RightAction action;
    private final int rank;
    private final Budget budget;

    public CoordinateSolver(RightAction action, int rank, Budget budget) {
        this.action = action;
        this.rank = rank;
        this.budget = budget;
    }

    // The submodule is the kernel of the map onto the factor module.
    @Override
    public ResultSoFar<List<ModuleVector>> basis(List<ModuleVector> generators) {
        return collect(found -> {
            Run run = new Run(rank);
            run.mapMonomials(run.span(generators), rank, action::unit, found);
        });
    }

    @Override
    public ResultSoFar<List<ModuleVector>> kernel(List<ModuleVector> generators, List<ModuleVector> modulo) {
        return collect(found -> {
            int count = generators.size();
            Run run = new Run(count);
            long dimension = run.mapMonomials(
                    run.span(modulo), count, (i, v) -> generators.get(i).endingAt(v), found);
            run.prune(found, count, dimension);
        });
    }

    @Override
    public ResultSoFar<List<ModuleVector>> intersection(List<ModuleVector> first, List<ModuleVector> second) {
        return collect(found -> {
            Run run = new Run(rank);
            SubmoduleSpan one = run.span(first);
            SubmoduleSpan both = run.span(second);
            for (Vertex block : action.quiver().vertices()) {
                int width = run.table.width(block, rank);
                for (Sparse row : one.rows(block)) {
                    run.sum.add(action.one(), row, 1, 0);
                    run.sum.add(action.one(), row, 1, width);
                    if (both.insert(block) == null) {
                        found.add(run.takeTrack(block, rank).monic());
                    }
                }
            }
            // Short paths first, since those tend to generate the rest.
            found.sort(Comparator.comparing(vector -> vector.monomial(vector.size() - 1), action.order()));
            run.prune(found, rank, found.size());
        });
    }

    @Override
    public Optional<ModuleVector> express(List<ModuleVector> generators, ModuleVector target, boolean track) {
        int count = track ? generators.size() : 0;
        Run run = new Run(count);
        SubmoduleSpan image = run.span(track ? List.of() : generators);
        run.mapMonomials(image, count, (i, v) -> generators.get(i).endingAt(v), new ArrayList<>());
        MonomialSum solution = new MonomialSum(action);
        for (ModuleVector part : target.uniformParts()) {
            run.sum.add(action.one().unaryMinus(), run.table.sparse(part, rank, run.sum), 1, 0);
            if (image.reduce(part.target()) >= 0) {
                return Optional.empty();
            }
            solution.add(run.takeTrack(part.target(), count));
        }
        return Optional.of(solution.terms());
    }

    private ResultSoFar<List<ModuleVector>> collect(Consumer<List<ModuleVector>> computation) {
        List<ModuleVector> found = new ArrayList<>();
        try {
            budget.check();
            computation.accept(found);
            return new ResultSoFar<>(found, null, true);
        } catch (StoppedException e) {
            return new ResultSoFar<>(found, e.stop(), true);
        } catch (OutOfMemoryError e) {
            return new ResultSoFar<>(found, Stop.MEMORY, true);
        }
    }

    /** The table and the accumulator of one computation, whose tracks lie in a free module of some rank. */
    private final class Run {
        private final ActionTable table = action.table(budget);
        private final Accumulator sum;

        Run(int trackRank) {
            sum = new Accumulator(action.algebra().field(), table.paths().size() * (rank + trackRank), budget);
        }

        SubmoduleSpan span(List<ModuleVector> generators) {
            SubmoduleSpan span = new SubmoduleSpan(action, table, rank, sum);
            List<ModuleVector> parts = generators.stream()
                    .flatMap(vector -> vector.uniformParts().stream())
                    .toList();
            span.generate(parts, (long) rank * table.paths().size());
            return span;
        }

        ModuleVector takeTrack(Vertex block, int trackRank) {
            return table.vec(block, sum.drain(action.one(), table.width(block, rank)), trackRank);
        }

        /**
         * Adds to {@code image} the image of each monomial of A^count, in ascending order. One that depends on earlier
         * ones is the tip of a member of the kernel, and its multiples are skipped; so {@code kernel} receives the
         * reduced basis. Returns the dimension of the kernel.
         */
        long mapMonomials(
                SubmoduleSpan image,
                int count,
                BiFunction<Integer, Vertex, ModuleVector> map,
                List<ModuleVector> kernel) {
            int before = image.dimension();
            int reported = -1;
            Map<Monomial, Sparse> waiting = new HashMap<>();
            for (Path path : table.paths()) {
                if (path.length() > reported) {
                    reported = path.length();
                    budget.report(reported, kernel.size(), waiting.size());
                }
                Vertex block = path.target();
                for (int i = count - 1; i >= 0; i--) {
                    Monomial monomial = new Monomial(i, path);
                    Sparse value = path.length() == 0
                            ? table.sparse(map.apply(i, block), rank, sum)
                            : waiting.remove(monomial);
                    if (value == null) {
                        continue;
                    }
                    sum.add(action.one(), value, 1, 0);
                    sum.add(table.width(block, rank) + table.column(monomial, count), action.one());
                    if (image.insert(block) == null) {
                        kernel.add(takeTrack(block, count));
                    } else {
                        extend(monomial, value, waiting);
                    }
                }
            }
            return (long) count * table.paths().size() - (image.dimension() - before);
        }

        private void extend(Monomial monomial, Sparse value, Map<Monomial, Sparse> waiting) {
            for (Arrow arrow : action.quiver().arrowsFrom(monomial.path().target())) {
                Path longer = monomial.path().times(action.quiver().path(arrow));
                if (action.isNormal(longer)) {
                    table.addProduct(value, arrow, rank, sum);
                    waiting.put(new Monomial(monomial.position(), longer), sum.drain(action.one(), 0));
                }
            }
        }

        /**
         * Keeps few of the vectors, which generate a module M of this dimension. A basis modulo M times the arrows goes
         * first. If the arrows are nilpotent, that generates M, and no shorter list does (Nakayama's lemma).
         */
        void prune(List<ModuleVector> vectors, int ofRank, long dimension) {
            SubmoduleSpan radical = new SubmoduleSpan(action, table, ofRank, sum);
            radical.generateByArrows(vectors, dimension);
            List<ModuleVector> candidates = new ArrayList<>(needed(radical, vectors, dimension));
            candidates.addAll(vectors);
            List<ModuleVector> kept = needed(new SubmoduleSpan(action, table, ofRank, sum), candidates, dimension);
            vectors.clear();
            vectors.addAll(kept);
        }

        private List<ModuleVector> needed(SubmoduleSpan span, List<ModuleVector> vectors, long dimension) {
            List<ModuleVector> kept = new ArrayList<>();
            for (ModuleVector vector : vectors) {
                if (span.dimension() < dimension && span.generate(List.of(vector), dimension)) {
                    kept.add(vector);
                }
            }
            return kept;
        }
    }
}
