package dev.fletch.engine.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class RecursiveOrderTest {
    private static final Quiver FREE = Quiver.free("x", "y", "z");
    private static final List<String> ORDERS =
            List.of("recursive", "recursiveleft", "recursive(0, 0, 1)", "recursiveleft(1, 1, 1; 0, 2, 0)");

    @Property(seed = "1", tries = 1000)
    void theOrderFollowsItsDefinition(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Path u = draws.path(FREE, 6);
        Path v = draws.path(FREE, 6);
        assertThat(PathOrder.RECURSIVE.compare(u, v) > 0).isEqualTo(greater(u, v));
        assertThat(PathOrder.RECURSIVE.compare(u, v) < 0).isEqualTo(greater(v, u));
    }

    private static boolean greater(Path u, Path v) {
        if (u.length() == 0 || v.length() == 0) {
            return u.length() > 0;
        }
        Path shortU = u.subpath(0, u.length() - 1);
        Path shortV = v.subpath(0, v.length() - 1);
        int a = u.arrowIndex(shortU.length());
        int b = v.arrowIndex(shortV.length());
        if (a == b) {
            return greater(shortU, shortV);
        }
        return a < b ? greater(u, shortV) : shortU.equals(v) || greater(shortU, v);
    }

    @Property(seed = "2")
    void theOppositeOrderComparesReversedPathsAndReadsBack(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathOrder order = PathOrder.parse(draws.oneOf(ORDERS));
        PathOrder opposite = PathOrder.parse(order.opposite(FREE).toString());
        Path u = draws.path(FREE, 6);
        Path v = draws.path(FREE, 6);
        assertThat(opposite.compare(u.reversedIn(FREE), v.reversedIn(FREE))).isEqualTo(order.compare(u, v));
        assertThat(opposite.opposite(FREE)).isEqualTo(order);
    }

    @Property(seed = "3")
    void anyRelationsReachTheOraclesBasis(@ForAll long seed) {
        Draws draws = new Draws(seed);
        boolean free = draws.below(2) == 0;
        PathOrder order = PathOrder.parse(draws.oneOf(free ? ORDERS : ORDERS.subList(0, 2)));
        PathAlgebra algebra = PathAlgebra.of(draws.field(), free ? FREE : draws.quiver(), order);
        Presentation presentation = Presentation.of(algebra, draws.elements(algebra, 1 + draws.below(3), 2));
        Optional<Buchberger.Result> expected = Buchberger.complete(presentation, 6);
        Assume.that(expected.isPresent() && expected.get().complete());
        GroebnerBasis basis = Groebner.complete(presentation, Limits.standard()).orThrow();
        assertThat(basis.elements())
                .as("%s", presentation)
                .isEqualTo(expected.get().basis());
        assertThat(basis.isCertified()).isTrue();
    }

    @Example
    void conjugationMayLengthenAWord() {
        // In the Baumslag-Solitar group with b*a = a*b^2, moving b past a^n doubles it n times.
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, Quiver.free("A", "a", "B", "b"), PathOrder.RECURSIVE);
        GroebnerBasis basis = Groebner.complete(
                        algebra.withRelations("a*A = 1", "A*a = 1", "b*B = 1", "B*b = 1", "A*b*a = b^2"))
                .orThrow();
        Element word = algebra.parse("b*a^6");
        assertThat(basis.remainder(word)).isEqualTo(algebra.parse("a^6*b^64"));
    }
}
