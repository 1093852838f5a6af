package dev.fletch.engine.homology.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Arrow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Spaces of module maps, and their derived functors. A map is the list of the images of a basis. */
public final class Homs {
    private static final int ATTEMPTS = 32;

    private Homs() {}

    /** Returns a basis of Hom, by solving f(m*a) = f(m)*a for the entries of f. */
    public static List<List<Vec>> basis(Representation from, Representation to, Accumulator sum) {
        Blocks unknowns = new Blocks(from.dimension(), i -> to.dimension(from.vertexOf(i)));
        List<Arrow> arrows = from.quiver().arrows();
        // An equation for each arrow, basis vector of the first module at its source, and of the second at its target.
        Blocks equations = new Blocks(
                arrows.size(),
                a -> Accumulator.width(
                        (long) from.dimension(arrows.get(a).source().index())
                                * to.dimension(arrows.get(a).target().index())));
        Representation dual = from.dual(from.quiver().opposite(), sum);
        List<Vec> rows = new ArrayList<>();
        for (int i = 0; i < from.dimension(); i++) {
            int vertex = from.vertexOf(i);
            for (int j = 0; j < to.dimension(vertex); j++) {
                for (Arrow arrow : from.arrowsAt(i)) {
                    int target = arrow.target().index();
                    int start = equations.start(arrow.index()) + (i - from.start(vertex)) * to.dimension(target);
                    sum.subtract(to.rows(arrow).get(j), start - to.start(target));
                }
                for (Arrow reversed : dual.arrowsAt(i)) {
                    Vec sources = dual.image(i, reversed);
                    for (int k = 0; k < sources.size(); k++) {
                        int local =
                                sources.column(k) - from.start(reversed.target().index());
                        sum.add(equations.start(reversed.index()) + local * to.dimension(vertex) + j, sources, k);
                    }
                }
                rows.add(sum.take());
            }
        }
        List<List<Vec>> maps = new ArrayList<>();
        for (Vec solution : Echelon.kernel(rows, sum)) {
            sum.budget().spend(from.dimension());
            List<Vec> map = new ArrayList<>(Collections.nCopies(from.dimension(), Vec.ZERO));
            for (Blocks.Part part : unknowns.split(solution)) {
                int start = to.start(from.vertexOf(part.block()));
                map.set(part.block(), part.value().renumbered(column -> column + start));
            }
            maps.add(map);
        }
        return maps;
    }

    /** Returns true only if it finds an isomorphism, among some combinations of maps that depend on no seed. */
    static boolean findIsomorphism(Representation from, Representation to, Accumulator sum) {
        if (!Arrays.equals(from.dimensions(), to.dimensions())) {
            return false;
        }
        List<List<Vec>> maps = basis(from, to, sum);
        Random random = new Random(0);
        boolean large = sum.field().characteristic() == 0 || sum.field().characteristic() > 100;
        for (int attempt = 0; attempt < (large ? 2 : ATTEMPTS); attempt++) {
            List<Scalar> factors = maps.stream()
                    .map(map -> sum.field().of(random.nextInt(1000)))
                    .toList();
            List<Vec> rows = new ArrayList<>();
            for (int i = 0; i < from.dimension(); i++) {
                for (int m = 0; m < maps.size(); m++) {
                    sum.add(maps.get(m).get(i), 0, factors.get(m));
                }
                rows.add(sum.take());
            }
            if (Echelon.rank(rows, sum) == from.dimension()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the dimensions of the cohomology of Hom(resolution, module) from step 0 to {@code length}. */
    public static List<Integer> ext(Steps steps, Algebra algebra, Representation module, int length, Accumulator sum) {
        List<Integer> dimensions = new ArrayList<>();
        int before = 0;
        for (int n = 0; n <= length; n++) {
            sum.budget().spend(1);
            List<Summand> term = steps.term(n, Steps.ALL, sum);
            // Into a semisimple module, the differentials of a minimal resolution give zero.
            boolean zero =
                    term.isEmpty() || (steps.isMinimal() && module.arrowImages().isEmpty());
            int rank = zero ? 0 : Echelon.rank(coboundary(steps, n, algebra, module, sum), sum);
            dimensions.add(cochains(term, module).width() - rank - before);
            before = rank;
        }
        return List.copyOf(dimensions);
    }

    private static Blocks cochains(List<Summand> term, Representation module) {
        return new Blocks(term.size(), i -> module.dimension(term.get(i).vertex()));
    }

    private static List<Vec> coboundary(Steps steps, int n, Algebra algebra, Representation module, Accumulator sum) {
        List<Summand> term = steps.term(n, Steps.ALL, sum);
        List<Summand> next = steps.term(n + 1, Steps.ALL, sum);
        List<Map<Integer, Element>> differential = steps.differential(n + 1, algebra, sum);
        List<Map<Integer, Element>> columns = new ArrayList<>();
        term.forEach(summand -> columns.add(new HashMap<>()));
        for (int g = 0; g < next.size(); g++) {
            int row = g;
            differential.get(g).forEach((i, f) -> columns.get(i).put(row, f));
        }
        Blocks blocks = cochains(next, module);
        List<Vec> rows = new ArrayList<>();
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
