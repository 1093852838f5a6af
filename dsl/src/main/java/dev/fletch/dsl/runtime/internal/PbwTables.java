package dev.fletch.dsl.runtime.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives a finite-dimensional quotient of a G-algebra an action table: its normal monomials are normal words. */
public final class PbwTables {
    private PbwTables() {}

    /** Returns the words that are not normal though all their parts are, as rules without a right side. */
    public static Rules obstructions(PbwAlgebra algebra) {
        Quiver quiver = algebra.quiver();
        PathAlgebra free = PathAlgebra.of(algebra.field(), quiver);
        Set<Path> normal =
                new LinkedHashSet<>(algebra.normalMonomials().stream().toList());
        List<Element> tips = new ArrayList<>(normal.isEmpty() ? List.of(free.one()) : List.of());
        for (Path path : normal) {
            for (Arrow arrow : quiver.arrows()) {
                Path longer = path.times(quiver.path(arrow));
                if (!normal.contains(longer) && normal.contains(longer.subpath(1, longer.length()))) {
                    tips.add(free.element(longer));
                }
            }
        }
        return new Rules(free, tips);
    }

    /** Fills the table with the products of {@code algebra}, whose normal words are {@code basis}. */
    public static ActionTable compute(Basis basis, Algebra algebra) {
        int[] firstRow = ActionTable.firstRows(basis);
        Map<Path, Integer> numbers = new HashMap<>();
        for (int path = 0; path < basis.dimension(); path++) {
            numbers.put(basis.path(path), path);
        }
        Map<Integer, Terms> rewritten = new HashMap<>();
        for (int path = 0; path < basis.dimension(); path++) {
            Element left = algebra.element(basis.path(path));
            for (Arrow arrow : algebra.quiver().arrows()) {
                Element product = left.times(algebra.element(algebra.quiver().path(arrow)));
                Terms terms = new Terms(new int[product.size()], new Scalar[product.size()]);
                for (int i = 0; i < product.size(); i++) {
                    terms.paths[i] = numbers.getOrDefault(product.path(i), -1);
                    terms.coefficients[i] = product.coefficient(i);
                }
                rewritten.put(ActionTable.row(basis, firstRow, path, arrow.index()), terms);
            }
        }
        return new ActionTable(basis, rewritten);
    }
}
