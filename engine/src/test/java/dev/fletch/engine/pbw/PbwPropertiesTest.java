package dev.fletch.engine.pbw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.internal.ActingSide;
import dev.fletch.engine.pbw.internal.BasisProblem;
import dev.fletch.engine.pbw.internal.BasisSolver;
import dev.fletch.engine.pbw.internal.ExponentWords;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Compares with plain methods that use nothing but products. */
@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF)
class PbwPropertiesTest {
    @Property(seed = "1")
    void productsAgreeWithRewritingInTheFreeAlgebra(@ForAll long seed) {
        Random random = new Random(seed);
        PbwAlgebra algebra = Samples.algebra(random);
        List<String> rules = new ArrayList<>();
        for (String pair : List.of("y*x", "z*x", "z*y")) {
            rules.add(pair + " = " + algebra.parse(pair));
        }
        // Under this order the tips of the rules are their left sides.
        PathOrder order = PathOrder.weighted(new int[] {2, 2, 3});
        QuotientAlgebra free = QuotientAlgebra.of(PathAlgebra.of(algebra.field(), Quiver.free("z", "y", "x"), order)
                .withRelations(rules.toArray(new String[0])));
        Element f = Samples.element(algebra, 3, random);
        Element g = Samples.element(algebra, 3, random);
        assertThat(free.parse(f.times(g).toString())).isEqualTo(free.parse("(" + f + ")*(" + g + ")"));
        PathAlgebra words = PathAlgebra.of(algebra.field(), algebra.quiver());
        assertThat(algebra.image(words.image(f).times(words.image(g)))).isEqualTo(f.times(g));
    }

    @Property(seed = "2")
    void basesMeetBuchbergersCriterionAndLieInTheIdeal(@ForAll long seed) {
        Random random = new Random(seed);
        PbwAlgebra algebra = Samples.algebra(random);
        List<Element> generators = Samples.elements(algebra, 2, 2 + random.nextInt(2), random);
        int side = random.nextInt(3);
        boolean right = side == 1;
        PbwSubmodule ideal = side == 2
                ? algebra.ideal(generators)
                : right ? algebra.rightIdeal(generators) : algebra.leftIdeal(generators);
        PbwBasis basis = ideal.basis();
        List<Element> elements = basis.elements();
        for (Element f : generators) {
            assertThat(divide(f, elements, right).isZero()).isTrue();
        }
        for (Element f : elements) {
            List<Element> others = new ArrayList<>(elements);
            others.remove(f);
            assertThat(divide(f, others, right)).isEqualTo(f.monic());
            for (Element g : others) {
                int[] lcm = algebra.exponents(f.tip());
                Arrays.setAll(lcm, v -> Math.max(lcm[v], algebra.exponents(g.tip())[v]));
                Element pair = multiple(f, lcm, right)
                        .orElseThrow()
                        .minus(multiple(g, lcm, right).orElseThrow());
                assertThat(divide(pair, elements, right).isZero()).isTrue();
            }
            for (Element x : side == 2 ? algebra.variables() : List.<Element>of()) {
                assertThat(divide(f.times(x), elements, false).isZero()).isTrue();
            }
            assertThat(expand(algebra, ideal.certificate(f).orElseThrow(), generators))
                    .isEqualTo(f);
        }
        Element f = Samples.element(algebra, 4, random);
        assertThat(basis.remainder(f)).isEqualTo(divide(f, elements, right));
        assertThat(ideal.certificate(f).isPresent()).isEqualTo(basis.contains(f));
        assertThat(BigInteger.valueOf(basis.normalMonomials().stream()
                        .takeWhile(m -> m.length() <= 6)
                        .count()))
                .isEqualTo(basis.normalMonomials().hilbert(6).stream().reduce(BigInteger.ZERO, BigInteger::add));
    }

    @Property(seed = "3")
    void syzygiesAreTheWholeKernel(@ForAll long seed) {
        Random random = new Random(seed);
        PbwAlgebra ambient = Samples.algebra(random);
        PbwAlgebra algebra = random.nextBoolean() ? ambient : ambient.quotient("y^3");
        boolean right = random.nextBoolean();
        List<Element> generators = Samples.elements(algebra, 2, 2, random);
        Element a = Samples.element(algebra, 1, random);
        Element b = Samples.element(algebra, 1, random);
        generators.add(act(a, generators.get(0), right).plus(act(b, generators.get(1), right)));
        PbwSubmodule ideal = right ? algebra.rightIdeal(generators) : algebra.leftIdeal(generators);
        PbwBasis syzygies = ideal.syzygies();
        for (List<Element> row : syzygies.rows()) {
            Element sum = algebra.zero();
            for (int i = 0; i < row.size(); i++) {
                sum = sum.plus(act(row.get(i), generators.get(i), right));
            }
            assertThat(sum.isZero()).isTrue();
        }
        assertThat(syzygies.contains(List.of(a, b, algebra.one().unaryMinus()))).isTrue();
        // The rows modulo their syzygies are the ideal, so the dimensions add up.
        algebra.dimension()
                .ifPresent(whole -> assertThat(
                                syzygies.normalMonomials().dimension().orElseThrow())
                        .isEqualTo(whole.subtract(
                                ideal.basis().normalMonomials().dimension().orElseThrow())));
    }

    @Property(seed = "4", tries = 150)
    void changingTheOrderGivesTheBasisUnderThatOrder(@ForAll long seed) {
        Random random = new Random(seed);
        String order = List.of("lex", "weighted(1, 0, 0; 1, 1, 1)").get(random.nextInt(2));
        List<String> rules = List.of("y*x = x*y", "y*x = x*y - z", "z*y = 3*y*z", "y*x = x*y + y^3");
        PbwAlgebra algebra = PbwAlgebra.of(
                Fields.gf(101),
                List.of("x", "y", "z"),
                MonomialOrder.parse(order),
                List.of(rules.get(random.nextInt(rules.size()))));
        int rank = 1 + random.nextInt(2);
        ActingSide side = random.nextBoolean() ? ActingSide.LEFT : ActingSide.RIGHT;
        List<List<Element>> rows = new ArrayList<>();
        for (int i = random.nextInt(3); i < 3 * rank + 1; i += rank) {
            rows.add(Samples.elements(algebra, rank, 2, random));
        }
        BasisProblem problem = new BasisProblem(
                side.view(algebra.structure()),
                rows.stream().map(row -> side.view(ExponentWords.terms(row))).toList(),
                BasisProblem.Goal.LEFT);
        assertThat(BasisSolver.byConversion(problem, Budget.unlimited()).basis())
                .map(g -> ExponentWords.row(algebra, side.view(g), rank))
                .isEqualTo(new PbwSubmodule(algebra, side, rank, rows).basis().rows());
    }

    private static Element expand(PbwAlgebra algebra, List<Cofactor> cofactors, List<Element> generators) {
        Element sum = algebra.zero();
        for (Cofactor c : cofactors) {
            sum = sum.plus(c.left().times(generators.get(c.generator())).times(c.right()));
        }
        return sum;
    }

    private static Element act(Element scalar, Element f, boolean right) {
        return right ? f.times(scalar) : scalar.times(f);
    }

    private static Optional<Element> multiple(Element g, int[] tip, boolean right) {
        PbwAlgebra algebra = (PbwAlgebra) g.algebra();
        int[] quotient = algebra.exponents(g.tip());
        Arrays.setAll(quotient, v -> tip[v] - quotient[v]);
        return Arrays.stream(quotient).anyMatch(e -> e < 0)
                ? Optional.empty()
                : Optional.of(act(algebra.monomial(quotient), g, right).monic());
    }

    private static Element divide(Element f, List<Element> divisors, boolean right) {
        PbwAlgebra algebra = (PbwAlgebra) f.algebra();
        Element rest = f;
        Element remainder = algebra.zero();
        while (!rest.isZero()) {
            Path tip = rest.tip();
            Scalar c = rest.tipCoefficient();
            Optional<Element> step = divisors.stream()
                    .flatMap(g -> multiple(g, algebra.exponents(tip), right).stream())
                    .findFirst();
            if (step.isEmpty()) {
                remainder = remainder.plus(algebra.element(tip).times(c));
            }
            rest = rest.minus(step.orElse(algebra.element(tip)).times(c));
        }
        return remainder;
    }
}
