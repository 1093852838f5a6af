package dev.fletch.engine.quotient.internal.packed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The expected values come from plain division by the basis. */
class PackedElementTest {
    // Small algebras in the letters a and b: a fermion, a group, a Hecke algebra, and some on one letter.
    private static final List<String> SITES = List.of(
            "a^2, b^2, a*b + b*a - 1",
            "a^2 - 1, b^2 - 1, a*b*a - b*a*b",
            "a^2 - a - 2, b^2 - b - 2, a*b*a - b*a*b",
            "a^4 - 3*a^2, b",
            "a^2 - 1, b^3, a*b + b*a",
            "a^2, b^2, a*b - 2*b*a");

    private static @Nullable PackedMonomials packing(GroebnerBasis basis) {
        PathAlgebra free = basis.presentation().algebra();
        return PackedMonomials.of(free, basis.elements(), false, path -> basis.remainder(free.element(path)));
    }

    private static GroebnerBasis basis(String text) {
        return Groebner.complete(Declaration.parse(text).presentation()).orThrow();
    }

    private static void check(GroebnerBasis basis, PackedMonomials monomials, int length, Draws draws) {
        PathAlgebra free = basis.presentation().algebra();
        Element f = basis.remainder(draws.element(free, length));
        Element g = basis.remainder(draws.element(free, length).plus(f.times(draws.element(free, 1))));
        PackedElement a = PackedElement.of(monomials, f);
        PackedElement b = PackedElement.of(monomials, g);
        Element product = basis.remainder(f.times(g));
        assertThat(a.times(b).toElement()).isEqualTo(product);
        assertThat(a.plus(b).toElement()).isEqualTo(f.plus(g));
        assertThat(a.times(b).sameAs(PackedElement.of(monomials, product))).isTrue();
        assertThat(a.times(b).hash())
                .isEqualTo(PackedElement.of(monomials, product).hash());
        assertThat(a.sameAs(b)).isEqualTo(f.equals(g));
    }

    @Property(tries = 150, seed = "5", maxDiscardRatio = 5)
    void randomSitesInRandomOrdersMultiplyAsTheRulesDo(@ForAll long seed) {
        Draws draws = new Draws(seed);
        int count = 2 + draws.below(2);
        List<String> letters = new ArrayList<>();
        List<String> relations = new ArrayList<>();
        for (int s = 0; s < count; s++) {
            relations.addAll(List.of(draws.oneOf(SITES)
                    .replace("a", "a" + s)
                    .replace("b", "b" + s)
                    .split(", ", -1)));
            for (int t = 0; t < s; t++) {
                String sign = draws.below(3) == 0 ? " + " : " - ";
                for (String earlier : List.of("a" + t, "b" + t)) {
                    for (String later : List.of("a" + s, "b" + s)) {
                        relations.add(earlier + "*" + later + sign + later + "*" + earlier);
                    }
                }
            }
            letters.addAll(List.of("a" + s, "b" + s));
        }
        if (draws.below(2) == 0) {
            Collections.shuffle(letters, new Random(seed));
        }
        Quiver quiver = Quiver.free(letters);
        Completion completion = Groebner.complete(
                PathAlgebra.of(draws.field(), quiver, draws.order(quiver))
                        .withRelations(relations.toArray(new String[0])),
                Limits.none().withMaxDegree(8));
        PackedMonomials monomials = completion instanceof GroebnerBasis whole ? packing(whole) : null;
        Assume.that(monomials != null);
        for (int round = 0; round < 4; round++) {
            check(completion.orThrow(), monomials, 6, draws);
        }
    }

    @Test
    void interleavedFermionsTakeSeveralMachineWords() {
        GroebnerBasis basis = basis("field: GF(101)\npreset: fermions(35)");
        PackedMonomials monomials = Objects.requireNonNull(packing(basis));
        assertThat(monomials.width).isEqualTo(2);
        Draws draws = new Draws(1);
        for (int round = 0; round < 60; round++) {
            check(basis, monomials, 14, draws);
        }
    }

    @Test
    void theBuildersProductsComeToBePackedAndStayTheSame() {
        GroebnerBasis basis = basis("field: Q[i]/(i^2 + 1)\npreset: pauli(12)");
        QuotientAlgebra algebra = QuotientAlgebra.of(basis);
        Element h = algebra.parse(IntStream.range(1, 12)
                .mapToObj(k -> "X%d*X%d + 2*Y%1$d*Y%2$d + Z%1$d".formatted(k, k + 1))
                .collect(Collectors.joining(" + ")));
        Element free = algebra.pathAlgebra().image(h);
        for (int round = 0; round < 3; round++) {
            assertThat(algebra.pathAlgebra().image(h.times(h))).isEqualTo(basis.remainder(free.times(free)));
        }
    }

    @Test
    void infiniteSitesAndOtherFactorsAreNotPacked() {
        assertThat(packing(basis("generators: x, y\nrelations: x^2, x*y = y*x")))
                .isNull();
        assertThat(packing(basis("generators: x, y\nrelations: x^2, y^2, x*y = 2*y*x")))
                .isNull();
    }
}
