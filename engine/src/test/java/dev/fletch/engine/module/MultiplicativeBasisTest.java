package dev.fletch.engine.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MultiplicativeBasisTest {
    private static MultiplicativeBasis table(String basis, String... rows) {
        return MultiplicativeBasis.of(
                List.of(basis.split(" ", -1)),
                Stream.of(rows).map(row -> List.of(row.split(" ", -1))).toList());
    }

    @Test
    void commutingSquaresOfZeroGiveTheirRelations() {
        MultiplicativeBasis basis = table("xy x y e", "0 0 0 xy", "0 0 xy x", "0 xy 0 y", "xy x y e");
        assertThat(basis.presentation(Fields.Q).relations()).hasToString("[y^2, x*y - y*x, x^2]");
        assertThat(basis.path("xy")).hasToString("y*x");
    }

    @Test
    void triangularMatricesAreAPathAlgebra() {
        MultiplicativeBasis basis = table("e12 e11 e22", "0 0 e12", "e12 e11 0", "0 0 e22");
        assertThat(basis.quiver().arrows()).hasToString("[e12: e11 -> e22]");
        assertThat(basis.presentation(Fields.Q).relations()).isEmpty();
    }

    @Property(tries = 40, seed = "1")
    void theTableOfAMonomialAlgebraIsPresentedAgain(@ForAll long seed) {
        Draws draws = new Draws(seed);
        PathAlgebra free = draws.algebra();
        List<Element> relations = new ArrayList<>(
                Constructions.truncated(free.field(), free.quiver(), 3).relations());
        relations.add(free.element(draws.path(free.quiver(), 2)));
        relations.removeIf(f -> f.degree() == 0);
        QuotientAlgebra algebra = QuotientAlgebra.of(Presentation.of(free, relations));
        List<Element> basis = algebra.normalPaths().stream()
                .sorted(free.order().reversed())
                .map(algebra::element)
                .toList();
        Function<Element, String> name = f -> f.isZero() ? "0" : "b" + basis.indexOf(f);
        Presentation found = MultiplicativeBasis.of(
                        basis.stream().map(name).toList(),
                        basis.stream()
                                .map(f -> basis.stream().map(f::times).map(name).toList())
                                .toList())
                .presentation(free.field());
        GroebnerBasis again = Groebner.complete(found).orThrow();
        assertThat(again.elements()).isEqualTo(found.relations());
        assertThat(again.normalPaths().hilbert(3))
                .isEqualTo(algebra.normalPaths().hilbert(3));
    }

    @Test
    void aTableWithNoSuchPresentationIsRefusedWithTheReason() {
        assertThatThrownBy(() -> table("g e", "e g", "g e"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("g*g = e is less than its factor g");
        assertThatThrownBy(() -> table("p e", "p p", "p e")).hasMessageContaining("identity");
        assertThatThrownBy(() -> table("x", "0")).hasMessageContaining("identity");
        assertThatThrownBy(() -> table("a b", "b a", "b b")).hasMessageContaining("not associative");
        assertThatThrownBy(() -> table("x e", "2x x", "x e")).hasMessageContaining("not multiplicative");
        assertThatThrownBy(() -> table("x e", "0 x")).hasMessageContaining("1 rows");
        assertThatThrownBy(() -> table("z x y e", "0 0 0 z", "0 z z x", "0 0 0 y", "z x y e"))
                .hasMessageContaining("No order is admissible");
    }
}
