package dev.fletch.engine.module;

import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.internal.Budget;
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
final class LinearSolver implements Solver {
    private final Ring ring;
    private final int rank;
    private final Budget budget;

    LinearSolver(Ring ring, int rank, Budget budget) {
        this.ring = ring;
        this.rank = rank;
        this.budget = budget;
    }

    // The submodule is the kernel of the map onto the factor module.
    @Override
    public Computed<List<Vec>> basis(List<Vec> generators) {
        return collect(found -> {
            Run run = new Run(rank);
            run.mapMonomials(run.span(generators), rank, ring::unit, found);
        });
    }

    @Override
    public Computed<List<Vec>> kernel(List<Vec> generators, List<Vec> modulo) {
        return collect(found -> {
            int count = generators.size();
            Run run = new Run(count);
            long dimension = run.mapMonomials(
                    run.span(modulo), count, (i, v) -> generators.get(i).endingAt(v), found);
            run.prune(found, count, dimension);
        });
    }

    @Override
    public Computed<List<Vec>> intersection(List<Vec> first, List<Vec> second) {
        return collect(found -> {
            Run run = new Run(rank);
            Echelon one = run.span(first);
            Echelon both = run.span(second);
            for (Vertex block : ring.quiver().vertices()) {
                int width = run.table.width(block, rank);
                for (Sparse row : one.rows(block)) {
                    run.sum.add(ring.one(), row, 1, 0);
                    run.sum.add(ring.one(), row, 1, width);
                    if (both.insert(block) == null) {
                        found.add(run.takeTrack(block, rank).monic());
                    }
                }
            }
            // Short paths first, since those tend to generate the rest.
            found.sort(Comparator.comparing(vector -> vector.monomial(vector.size() - 1), ring.order()));
            run.prune(found, rank, found.size());
        });
    }

    @Override
    public Optional<Vec> express(List<Vec> generators, Vec target, boolean track) {
        int count = track ? generators.size() : 0;
        Run run = new Run(count);
        Echelon image = run.span(track ? List.of() : generators);
        run.mapMonomials(image, count, (i, v) -> generators.get(i).endingAt(v), new ArrayList<>());
        Sum solution = new Sum(ring);
        for (Vec part : target.uniformParts()) {
            run.sum.add(ring.one().unaryMinus(), run.table.sparse(part, rank, run.sum), 1, 0);
            if (image.reduce(part.target()) >= 0) {
                return Optional.empty();
            }
            solution.add(run.takeTrack(part.target(), count));
        }
        return Optional.of(solution.terms());
    }

    private Computed<List<Vec>> collect(Consumer<List<Vec>> computation) {
        List<Vec> found = new ArrayList<>();
        try {
            budget.check();
            computation.accept(found);
            return new Computed<>(found, null, true);
        } catch (StoppedException e) {
            return new Computed<>(found, e.stop(), true);
        } catch (OutOfMemoryError e) {
            return new Computed<>(found, Stop.MEMORY, true);
        }
    }

    /** The table and the accumulator of one computation, whose tracks lie in a free module of some rank. */
    private final class Run {
        private final ActionTable table = ring.table(budget);
        private final Accumulator sum;

        Run(int trackRank) {
            sum = new Accumulator(ring.algebra().field(), table.paths().size() * (rank + trackRank), budget);
        }

        Echelon span(List<Vec> generators) {
            Echelon span = new Echelon(ring, table, rank, sum);
            List<Vec> parts = generators.stream()
                    .flatMap(vector -> vector.uniformParts().stream())
                    .toList();
            span.generate(parts, (long) rank * table.paths().size());
            return span;
        }

        Vec takeTrack(Vertex block, int trackRank) {
            return table.vec(block, sum.drain(ring.one(), table.width(block, rank)), trackRank);
        }

        /**
         * Adds to {@code image} the image of each monomial of A^count, in ascending order. One that depends on earlier
         * ones is the tip of a member of the kernel, and its multiples are skipped; so {@code kernel} receives the
         * reduced basis. Returns the dimension of the kernel.
         */
        long mapMonomials(Echelon image, int count, BiFunction<Integer, Vertex, Vec> map, List<Vec> kernel) {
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
                    sum.add(ring.one(), value, 1, 0);
                    sum.add(table.width(block, rank) + table.column(monomial, count), ring.one());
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
            for (Arrow arrow : ring.quiver().arrowsFrom(monomial.path().target())) {
                Path longer = monomial.path().times(ring.quiver().path(arrow));
                if (ring.isNormal(longer)) {
                    table.addProduct(value, arrow, rank, sum);
                    waiting.put(new Monomial(monomial.position(), longer), sum.drain(ring.one(), 0));
                }
            }
        }

        /**
         * Keeps few of the vectors, which generate a module M of this dimension. A basis modulo M times the arrows goes
         * first. If the arrows are nilpotent, that generates M, and no shorter list does (Nakayama's lemma).
         */
        void prune(List<Vec> vectors, int ofRank, long dimension) {
            Echelon radical = new Echelon(ring, table, ofRank, sum);
            radical.generateByArrows(vectors, dimension);
            List<Vec> candidates = new ArrayList<>(needed(radical, vectors, dimension));
            candidates.addAll(vectors);
            List<Vec> kept = needed(new Echelon(ring, table, ofRank, sum), candidates, dimension);
            vectors.clear();
            vectors.addAll(kept);
        }

        private List<Vec> needed(Echelon span, List<Vec> vectors, long dimension) {
            List<Vec> kept = new ArrayList<>();
            for (Vec vector : vectors) {
                if (span.dimension() < dimension && span.generate(List.of(vector), dimension)) {
                    kept.add(vector);
                }
            }
            return kept;
        }
    }
}
