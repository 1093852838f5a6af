package dev.fletch.dsl.runtime.internal;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.pbw.Commutation;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.internal.rules.RewritingRules;
import dev.fletch.engine.quotient.internal.table.ActionTable;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gives a finite-dimensional quotient of a G-algebra an action table: its normal monomials are normal words. */
public final class PbwTables {
    private PbwTables() {}

    /** Returns the words that are not normal though all their parts are, as rules without a right side. */
    public static RewritingRules obstructions(PbwAlgebra algebra) {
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
        return new RewritingRules(free, tips);
    }

    /** Returns the relations, and the commutation rules as elements of the free algebra. */
    public static List<Element> rules(PbwAlgebra algebra) {
        PathAlgebra free = PathAlgebra.of(algebra.field(), algebra.quiver());
        List<Element> rules = new ArrayList<>(algebra.relations());
        for (Commutation rule : algebra.commutation()) {
            Path word =
                    algebra.quiver().path(rule.later().index(), rule.earlier().index());
            rules.add(free.element(word).minus(free.image(rule.product())));
        }
        return rules;
    }

    /** Fills the table with the products of {@code algebra}, whose normal words are {@code basis}. */
    public static ActionTable compute(PathNumbering basis, Algebra algebra) {
        Accumulator sum = Accumulator.of(algebra.field(), Budget.unlimited());
        Element[] normal = new Element[basis.dimension()];
        Arrays.setAll(normal, path -> algebra.element(basis.path(path)));
        return new ActionTable(basis, (path, arrow) -> {
            Element product =
                    normal[path].times(algebra.element(algebra.quiver().path(arrow)));
            for (int i = 0; i < product.size(); i++) {
                sum.add(basis.indexOf(product.path(i)), product.coefficient(i));
            }
            return sum.take();
        });
    }
}
