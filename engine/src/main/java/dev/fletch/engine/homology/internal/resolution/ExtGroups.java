package dev.fletch.engine.homology.internal.resolution;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.homology.internal.representation.Representation;
import dev.fletch.engine.internal.lifting.LiftedMatrices;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.ColumnBlocks;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The derived functors of Hom. */
public final class ExtGroups {
    private ExtGroups() {}

    /** Returns the dimensions of the cohomology of Hom(resolution, module) from step 0 to {@code length}. */
    public static List<Integer> dimensions(
            LazyResolution steps, Algebra algebra, Representation module, int length, Accumulator sum) {
        List<Integer> dimensions = new ArrayList<>();
        int before = 0;
        for (int n = 0; n <= length; n++) {
            sum.budget().spend(1);
            List<Summand> term = steps.summands(n, LazyResolution.ALL, sum);
            // Into a semisimple module, the differentials of a minimal resolution give zero.
            boolean zero =
                    term.isEmpty() || (steps.isMinimal() && module.arrowImages().isEmpty());
            int rank = zero ? 0 : LiftedMatrices.rank(coboundary(steps, n, algebra, module, sum), sum);
            dimensions.add(cochains(term, module).width() - rank - before);
            before = rank;
        }
        return List.copyOf(dimensions);
    }

    private static ColumnBlocks cochains(List<Summand> term, Representation module) {
        return new ColumnBlocks(term.size(), i -> module.dimension(term.get(i).vertex()));
    }

    private static List<SparseVector> coboundary(
            LazyResolution steps, int n, Algebra algebra, Representation module, Accumulator sum) {
        List<Summand> term = steps.term(n, LazyResolution.ALL, sum);
        List<Summand> next = steps.term(n + 1, LazyResolution.ALL, sum);
        List<Map<Integer, Element>> differential = steps.differential(n + 1, algebra, sum);
        List<Map<Integer, Element>> columns = new ArrayList<>();
        term.forEach(summand -> columns.add(new HashMap<>()));
        for (int g = 0; g < next.size(); g++) {
            int row = g;
            differential.get(g).forEach((i, f) -> columns.get(i).put(row, f));
        }
        ColumnBlocks blocks = cochains(next, module);
        List<SparseVector> rows = new ArrayList<>();
        for (int i = 0; i < term.size(); i++) {
            for (int index : module.basis(term.get(i).vertex()).toArray()) {
                columns.get(i)
                        .forEach((g, f) -> sum.add(
                                module.times(index, f, sum.spare()),
                                blocks.start(g) - module.start(next.get(g).vertex())));
                rows.add(sum.take());
            }
        }
        return rows;
    }
}
