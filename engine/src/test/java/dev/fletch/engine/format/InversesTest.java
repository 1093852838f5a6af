package dev.fletch.engine.format;

import static dev.fletch.engine.format.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class InversesTest {
    private static final String EIGHT =
            "generators: a, b\ninvertible: a, b\nrelations: a^4 = 1, a^2 = b^2, b^-1*a*b = a^-1";
    private static final QuotientAlgebra QUATERNIONS =
            quotient("generators: j, i\nrelations: i^2 = -1, j^2 = -1, j*i = -i*j");

    private static Presentation presentation(String text) {
        return Declaration.parse(text).presentation();
    }

    private static QuotientAlgebra quotient(String text) {
        return QuotientAlgebra.of(presentation(text));
    }

    @Test
    void anInverseStandsJustAboveItsGenerator() {
        Presentation found = presentation("generators: a, b, c\ninvertible: c, a\norder: weighted(1, 2, 3)");
        assertThat(found.algebra().quiver()).hasToString("generators [a^-1, a, b, c^-1, c]");
        assertThat(found.algebra().order()).hasToString("weighted(1, 1, 2, 3, 3)");
        assertThat(found.relations()).hasToString("[a*a^-1 - 1, a^-1*a - 1, c*c^-1 - 1, c^-1*c - 1]");
    }

    @Test
    void productsOfInvertibleGeneratorsAreTurnedRound() {
        PathAlgebra free = presentation(EIGHT).algebra();
        assertThat(free.parseRelation("(-2a^2*b^-1)^-2")).hasToString("1/4*b*a^-2*b*a^-2");
        assertThat(free.parseRelation("(a*(b*(3*a)^-1)^2)⁻¹")).hasToString("9*a*b^-1*a*b^-1*a^-1");
        assertThat(free.parse("a^-1*a^-11*(a^-1)^-1")).hasToString("a^-12*a");
    }

    @Test
    void aProductIsInvertedAsWrittenAndNotAsReduced() {
        // In this infinite-dimensional algebra the normal form of a*b is c + 1.
        QuotientAlgebra algebra =
                quotient("generators: c, a, b\ninvertible: a, b\norder: totallex\nrelations: c = a*b - 1");
        assertThat(algebra.parse("(c + 1)*(a*b)^-1")).isEqualTo(algebra.one());
        QuotientAlgebra other = quotient("generators: a, c\ninvertible: a\nrelations: a = c + 1");
        assertThat(other.parse("a")).hasToString("c + 1");
        assertThat(other.parse("(a^2)^-1*(c + 1)^2")).isEqualTo(other.one());
        assertThatThrownBy(() -> other.parse("(c + 2)^-1")).hasMessageContaining("finite dimension");
    }

    @Test
    void theQuaternionGroupHasEightElements() {
        QuotientAlgebra group = quotient(EIGHT);
        assertThat(group.dimension()).contains(BigInteger.valueOf(8));
        assertThat(group.parse("(a*b)^-1")).isEqualTo(group.parse("b*a"));
        assertThatThrownBy(() -> group.parse("(1 + a^2)^-1")).hasMessageContaining("not a unit");
    }

    @Test
    void anInvertibleArrowJoinsItsEnds() {
        QuotientAlgebra matrices = quotient("arrows: a: u -> v\ninvertible: a");
        assertThat(matrices.dimension()).contains(BigInteger.valueOf(4));
        assertThat(matrices.parse("a*a^-1 + 2*(a)^-1*a")).hasToString("u + 2*v");
        assertThatThrownBy(() -> matrices.parse("(a*a)^-1")).hasMessageContaining("0 is not a unit");
        assertThat(presentation("arrows: a: u -> v").algebra().parse("(2 + a)^-1"))
                .hasToString("-1/4*a + 1/2*u + 1/2*v");
    }

    @Property(tries = 30, seed = "13")
    void theInverseOfAQuaternionIsItsConjugateOverItsNorm(
            @ForAll @Size(4) List<@IntRange(min = 1, max = 9) Integer> parts) {
        String vector = "(%d*i + %d*j + %d*i*j)".formatted(parts.get(1), parts.get(2), parts.get(3));
        int norm = parts.stream().mapToInt(part -> part * part).sum();
        Element expected = QUATERNIONS.parse(parts.get(0) + " - " + vector).div(norm);
        assertThat(QUATERNIONS.parse("(" + parts.get(0) + " + " + vector + ")^-1"))
                .isEqualTo(expected);
    }

    @Test
    void relationsInvertOnlyInvertibleGenerators() {
        refused(Format.QUIVER, "generators: a, b\ninvertible: a\nrelations: (a*b)^-1", 3, "(a*b)", "invertible");
        refused(Format.QUIVER, "generators: a\ninvertible: a\nrelations: (1 + a)^-1", 3, "(1 + a)");
        refused(Format.QUIVER, "generators: a\ninvertible: a\nrelations: 1/a", 3, "a^-1");
        refused(Format.QUIVER, "generators: a, a^-1", 1, "under invertible");
        refused(Format.QUIVER, "pbw: a\ninvertible: a", 2, "G-algebra");
    }

    @Test
    void aPresentationWithInversesReadsBack() {
        Presentation group = presentation(EIGHT);
        assertThat(presentation(Declaration.of(group).toString())).isEqualTo(group);
    }

    @Test
    void constructionsNameTheirNewArrowsPlainly() {
        Presentation three = presentation("generators: a\ninvertible: a\nrelations: a^3 = 1");
        Presentation enveloping =
                presentation(Declaration.of(Constructions.enveloping(three)).toString());
        assertThat(QuotientAlgebra.of(enveloping).dimension()).contains(BigInteger.valueOf(9));
    }

    @Test
    void otherSystemsGetAnInverseAsAGeneratorOfItsOwn() {
        for (Format format : List.of(Format.QPA, Format.SINGULAR)) {
            Declaration back = format.parse(format.write(Declaration.parse(EIGHT + ", a^-12 = 1")));
            assertThat(QuotientAlgebra.of(back.presentation()).dimension()).contains(BigInteger.valueOf(8));
        }
    }

    @Test
    void withoutItsRelationsAnInverseIsOnlyAName() {
        PathAlgebra alone = PathAlgebra.of(Fields.Q, Quiver.free("a^-1", "b"));
        assertThat(alone.parse("a^-2*b")).hasToString("a^-2*b");
        assertThat(Declaration.of(alone.withRelations("a^-2*b")).items(Key.RELATIONS))
                .containsExactly("a_inv^2*b");
        assertThatThrownBy(() -> presentation(EIGHT).algebra().parse("a").inverse())
                .isInstanceOf(ArithmeticException.class);
    }
}
