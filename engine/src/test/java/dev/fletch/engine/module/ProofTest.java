package dev.fletch.engine.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.groebner.Overlap;
import dev.fletch.engine.groebner.internal.products.ProductSearch;
import dev.fletch.engine.groebner.internal.products.RelationMultiple;
import dev.fletch.engine.homology.Constructions;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProofTest {
    private static final PathAlgebra XY = Examples.free("x", "y");

    @Property(tries = 100, seed = "1")
    void membersGetCertificatesThatCheckAndOthersNone(@ForAll long seed) {
        Draws draws = new Draws(seed);
        QuotientAlgebra algebra = Examples.finite(draws);
        PathAlgebra free = algebra.pathAlgebra();
        Element f = draws.element(free, 4);
        List<Element> elements = List.of(f, f.minus(algebra.basis().remainder(f)), free.zero());
        List<Proof> proofs = Proof.ofAll(algebra.presentation(), elements, Limits.none());
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            assertThat(proofs.get(i).verdict()).isEqualTo(algebra.basis().contains(element) ? Verdict.YES : Verdict.NO);
            proofs.get(i)
                    .certificate()
                    .ifPresent(c -> assertThat(new Certificate(algebra.presentation(), element, c.summands()).check())
                            .isTrue());
        }
    }

    @Test
    void relationsAreCountedAsWritten() {
        Proof proof = Proof.of(XY.withRelations("0", "2*x", "2*x"), XY.parse("y*x*y"));
        assertThat(proof).hasToString("y*x*y = 1/2*y*r1*y");
    }

    @Test
    void anInfiniteBasisDoesNotHoldUpAProof() {
        Presentation braid = XY.withRelations("x*y*x = y*x*y");
        assertThat(Proof.of(braid, XY.parse("x*y^40*x*y - y*x*y^2*x^39"), Limits.none())
                        .certificate()
                        .orElseThrow()
                        .check())
                .isTrue();
        assertThat(Proof.of(braid, XY.parse("x*y^9*x*y"), Limits.none()).verdict())
                .isEqualTo(Verdict.NO);
        Proof cut = Proof.of(braid, XY.parse("x*y^9*x*y"), Limits.none().withMaxDegree(5));
        assertThat(cut.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(cut.stop()).contains(Stop.DEGREE);
    }

    @Test
    void certificatesStayWithinReachUnderAnEliminationOrder() {
        Presentation presentation = PathAlgebra.of(Fields.Q, Quiver.free("a", "b", "c"), PathOrder.TOTALLEX)
                .withRelations("b*a*c + 5*a*b + b^2*c", "b^2 - b*a", "2*c*b*a - b^2 + b*c", "5*c^2*b");
        List<Element> basis = Groebner.complete(presentation).orThrow().elements();
        assertThat(Proof.ofAll(presentation, basis, Limits.none().withMaxSteps(2_000_000)))
                .hasSize(8)
                .allMatch(proof -> proof.certificate().orElseThrow().check());
    }

    // The history of a completion gives tens of thousands of summands for these.
    @Test
    void certificatesOfACollapseAreShort() {
        PathAlgebra modular = PathAlgebra.of(Fields.gf(32003), XY.quiver());
        for (Presentation presentation : List.of(
                modular.withRelations(
                        "7*x^2*y + 8*y*x^2 + 3*y^2*x - 9*x^2", "y*x*y + y^2*x + 4", "-5*x*y*x + 5*y^2*x + 7"),
                XY.withRelations(
                        "x*y^2 + 4*y^2*x + 3*y", "-7*x*y*x - 6*y*x*y + x^2 - 4*y", "9*x^2*y - 2*y*x^2 - y - 8"))) {
            Certificate certificate = Proof.of(
                            presentation, presentation.algebra().one())
                    .certificate()
                    .orElseThrow();
            assertThat(certificate.check()).isTrue();
            assertThat(certificate.summands()).hasSizeLessThan(83);
        }
    }

    @Property(tries = 60, seed = "3")
    void productsReachEverySumOfProductsWithinItsDegree(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Presentation presentation = Examples.finite(draws).presentation();
        PathAlgebra free = presentation.algebra();
        Element goal = free.zero();
        int degree = 0;
        for (Element relation : presentation.relations()) {
            goal = goal.plus(draws.element(free, 1).times(relation).times(draws.element(free, 1)));
            degree = Math.max(degree, relation.degree() + 2);
        }
        ProductSearch.Found found = Objects.requireNonNull(
                new ProductSearch(free, presentation.relations(), List.of(goal)).find(Budget.unlimited()));
        Element sum = free.zero();
        for (RelationMultiple multiple : found.multiples()) {
            Element product = free.element(multiple.left())
                    .times(presentation.relations().get(multiple.relation()))
                    .times(free.element(multiple.right()));
            assertThat(product.degree()).isLessThanOrEqualTo(degree);
            sum = sum.plus(product.times(multiple.coefficient()));
        }
        assertThat(sum).isEqualTo(goal);
    }

    @Test
    void aSumThatHoldsOnlyModuloThePrimeIsRefused() {
        int prime = new Primes(0).lifting(0).value();
        List<Element> relations = List.of(XY.parse("x + " + prime + "*y"));
        assertThat(new ProductSearch(XY, relations, List.of(XY.parse("x"))).find(Budget.unlimited()))
                .isNull();
    }

    @Test
    void theCheckerRefusesAFalseClaim() {
        Presentation presentation = XY.withRelations("x*y");
        assertThat(new Certificate(
                                presentation,
                                XY.parse("x*y*x"),
                                List.of(new Certificate.Summand(XY.parse("x"), 0, XY.one())))
                        .check())
                .isFalse();
        assertThatThrownBy(() -> new Certificate(
                        presentation, XY.zero(), List.of(new Certificate.Summand(XY.one(), 1, XY.one()))))
                .hasMessageContaining("no relation 1");
    }

    // The Koszul complex of k[x1, ..., xn] has one relation among the commutators for each three variables.
    @Test
    void commutatorsHaveTheJacobiSyzygies() {
        List<TwoSidedSyzygy> syzygies = TwoSidedSyzygy.of(Groebner.complete(Constructions.polynomial(Fields.Q, 5)))
                .orThrow();
        assertThat(syzygies)
                .hasSize(10)
                .allMatch(s -> s.identity().check() && s.identity().summands().size() >= 3);
    }

    @Property(tries = 40, seed = "2")
    void everyOverlapOfABasisLifts(@ForAll long seed) {
        GroebnerBasis basis = Examples.finite(new Draws(seed)).basis();
        int overlaps = basis.elements().stream()
                .flatMap(f -> basis.elements().stream().map(g -> Overlap.between(f, g)))
                .mapToInt(List::size)
                .sum();
        assertThat(TwoSidedSyzygy.of(basis).orThrow())
                .hasSize(overlaps)
                .allMatch(s -> s.identity().element().isZero()
                        && !s.identity().summands().isEmpty()
                        && s.identity().check());
    }
}
