package dev.fletch.engine.module;

import dev.fletch.engine.Draws;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Algebras and rows for the tests. */
final class Examples {
    private Examples() {}

    static PathAlgebra free(String... generators) {
        return PathAlgebra.of(Fields.Q, Quiver.free(generators));
    }

    static QuotientAlgebra xyModulo(String... relations) {
        return QuotientAlgebra.of(free("x", "y").withRelations(relations));
    }

    /** The quiver of Examples 4.3 and 4.7 of Attan and Mialebama. */
    static PathAlgebra attan(PathOrder order) {
        Quiver quiver = Quiver.builder()
                .vertex("v1")
                .vertex("v2")
                .vertex("v3")
                .arrow("t", "v2", "v3")
                .arrow("z", "v1", "v2")
                .arrow("y", "v3", "v1")
                .arrow("x", "v3", "v3")
                .build();
        return PathAlgebra.of(Fields.Q, quiver, order);
    }

    /** Returns a quotient of dimension at most 30. Its arrows need not be nilpotent, and vertices may vanish. */
    static QuotientAlgebra finite(Draws draws) {
        if (draws.below(6) == 0) {
            PathAlgebra free = PathAlgebra.of(draws.field(), Quiver.free("x", "y"));
            return QuotientAlgebra.of(draws.oneOf(List.of(
                    free.withRelations("x^2 = 1", "y^3 = 1", "x*y*x*y = 1"),
                    free.withRelations("x^2", "y^2", "x*y + y*x = 1"),
                    free.withRelations("x^2 = x", "y^2 = y", "x*y*x = y*x*y"))));
        }
        while (true) {
            PathAlgebra free = draws.algebra();
            List<Element> relations =
                    new ArrayList<>(Constructions.truncated(free.field(), free.quiver(), 3 + draws.below(2))
                            .relations());
            for (int left = draws.below(4); left > 0; left--) {
                Element f = draws.element(free, 2);
                relations.add(draws.below(8) == 0 ? f : f.times(arrows(free)));
            }
            QuotientAlgebra algebra = QuotientAlgebra.of(Presentation.of(free, relations));
            if (algebra.dimension().orElseThrow().intValue() <= 30) {
                return algebra;
            }
        }
    }

    private static Element arrows(Algebra algebra) {
        return algebra.quiver().arrows().stream()
                .map(a -> algebra.element(algebra.quiver().path(a)))
                .reduce(algebra.zero(), Element::plus);
    }

    /** Returns elements that mostly have no vertex as a term, so that they seldom generate everything. */
    static List<Element> elements(Draws draws, Algebra algebra, int count) {
        return draws.elements(algebra, count, 2).stream()
                .map(f -> draws.below(4) == 0 ? f : f.times(arrows(algebra)))
                .toList();
    }

    static List<Row> rows(Draws draws, Algebra algebra, int count, int rank) {
        return IntStream.range(0, count)
                .mapToObj(i -> Row.of(elements(draws, algebra, rank)))
                .toList();
    }

    static List<Row> rows(List<Element> elements) {
        return elements.stream().map(f -> Row.of(f)).toList();
    }

    static boolean divides(Side side, Monomial divisor, Monomial multiple) {
        return divisor.position() == multiple.position()
                && (side == Side.RIGHT
                        ? multiple.path().startsWith(divisor.path())
                        : multiple.path().endsWith(divisor.path()));
    }

    static List<Monomial> monomials(Row row) {
        return IntStream.range(0, row.size())
                .boxed()
                .flatMap(i -> row.get(i).terms().keySet().stream().map(path -> new Monomial(i, path)))
                .toList();
    }
}
