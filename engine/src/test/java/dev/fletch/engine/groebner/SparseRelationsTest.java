package dev.fletch.engine.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.internal.CompletionEngine;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import dev.fletch.engine.groebner.internal.ReductionMethod;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** F4 on few relations of few terms, whose bases have long elements, against action tables and the oracle. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SparseRelationsTest {
    private static final List<String> NAMES = List.of("x", "y", "z", "s", "t");
    private static final String[] CUBICS_AND_A_QUARTIC = {
        "x*z*x + 2*y*x*x - 3*y*x*y + 2*y*y*z",
        "2*x*x*z + 3*x*y*x + 2*z*x*y - 3*z*x*z",
        "3*x*y*x*z - 3*x*y*y*x - 3*x*z*z*y + 2*y*z*z*x"
    };

    @Property(seed = "1", tries = 30)
    void scoutedRowsGiveTheBasisOfAllTheRows(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Field field = draws.oneOf(List.of(Fields.gf(5), Fields.gf(32003), Fields.gf(Integer.MAX_VALUE), Fields.Q));
        PathAlgebra algebra = PathAlgebra.of(field, Quiver.free(NAMES.subList(0, 3)));
        Random random = new Random(seed);
        Presentation presentation = algebra.withRelations(
                relation(random, 3, 3, 2), relation(random, 3, 3 + draws.below(2), 2), relation(random, 3, 4, 2));
        Limits limits = Limits.none().withMaxDegree(field.equals(Fields.Q) ? 9 : 10);
        assertThat(complete(presentation, limits.withThreads(1 + draws.below(2)), ReductionMethod.F4)
                        .elements())
                .as("%s", presentation)
                .isEqualTo(complete(withEveryRow(presentation), limits, ReductionMethod.TABLES)
                        .elements());
    }

    @Test
    void genericRelationsNeedFewRows() {
        Presentation presentation =
                PathAlgebra.of(Fields.gf(32003), Quiver.free("x", "y", "z")).withRelations(CUBICS_AND_A_QUARTIC);
        Limits limits = Limits.none().withMaxDegree(11).withThreads(1);
        Budget few = Budget.start(limits);
        Budget all = Budget.start(limits);
        assertThat(complete(presentation, few, ReductionMethod.F4).elements())
                .isEqualTo(complete(withEveryRow(presentation), all, ReductionMethod.F4)
                        .elements());
        assertThat(few.steps()).isLessThan(all.steps() * 2 / 3);
    }

    @Property(seed = "2", tries = 40)
    void relationsThatRearrangeTheirLettersGiveTheBasisOfTheTables(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Random random = new Random(seed);
        int generators = 2 + draws.below(4);
        PathAlgebra algebra = PathAlgebra.of(draws.field(), Quiver.free(NAMES.subList(0, generators)));
        String[] relations = new String[generators + draws.below(3)];
        for (int r = 0; r < relations.length; r++) {
            List<String> word = word(random, generators, 3 + draws.below(2));
            relations[r] = String.join("*", word);
            for (int term = 0; term < 2; term++) {
                Collections.shuffle(word, random);
                relations[r] += " - " + (1 + draws.below(3)) + "*" + String.join("*", word);
            }
        }
        Presentation presentation = algebra.withRelations(relations);
        Limits limits = Limits.none().withMaxDegree(10);
        assertThat(complete(presentation, limits, ReductionMethod.F4).elements())
                .as("%s", presentation)
                .isEqualTo(
                        complete(presentation, limits, ReductionMethod.TABLES).elements());
    }

    @Property(seed = "3", tries = 60)
    void proofsInLongNumbersGiveTheOraclesBasis(@ForAll long seed) {
        Draws draws = new Draws(seed);
        Random random = new Random(seed);
        int bits = draws.oneOf(List.of(20, 45, 70, 300));
        String lower = draws.below(3) == 0 ? " + " + relation(random, 2, 2, bits) : "";
        Presentation presentation = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"))
                .withRelations(relation(random, 2, 3, bits) + lower, relation(random, 2, 4, bits));
        int degree = lower.isEmpty() ? 6 : 5;
        Optional<Buchberger.Result> expected = Buchberger.complete(presentation, degree);
        Assume.that(expected.isPresent());
        Limits limits = Limits.none().withMaxDegree(degree).withCertification(true);
        CompletionOutcome outcome = complete(presentation, limits, ReductionMethod.F4);
        assertThat(outcome.certified()).isTrue();
        assertThat(outcome.elements())
                .as("%s", presentation)
                .isEqualTo(expected.get().basis());
    }

    @Test
    void elementsOfABasisBehaveLikeTheirCopies() {
        for (Field field : List.of(Fields.Q, Fields.gf(32003))) {
            PathAlgebra algebra = PathAlgebra.of(field, Quiver.free("x", "y", "z"));
            Element x = algebra.parse("x");
            Limits limits = Limits.none().withMaxDegree(7);
            List<Element> basis = Groebner.complete(algebra.withRelations(CUBICS_AND_A_QUARTIC), limits)
                    .elements();
            assertThat(basis).hasSizeGreaterThan(10);
            for (Element f : basis) {
                Element copy = algebra.parse(f.toString());
                assertThat(f).isEqualTo(copy).hasSameHashCodeAs(copy);
                assertThat(f.terms()).isEqualTo(copy.terms());
                assertThat(f.times(3).plus(x).times(x))
                        .isEqualTo(copy.times(3).plus(x).times(x));
                assertThat(f.degree()).isEqualTo(copy.degree());
                assertThat(f.coefficient(x.tip())).isEqualTo(field.zero());
                copy.terms()
                        .forEach(
                                (path, value) -> assertThat(f.coefficient(path)).isEqualTo(value));
            }
        }
    }

    @Test
    void aBasisCanBeReadAfterAnInterrupt() {
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, Quiver.free("x", "y", "z"));
        List<Element> basis = Groebner.complete(
                        algebra.withRelations(CUBICS_AND_A_QUARTIC),
                        Limits.none().withMaxDegree(10))
                .elements();
        Thread.currentThread().interrupt();
        try {
            assertThat(basis).allMatch(f -> !f.coefficient(f.size() - 1).isZero());
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static List<String> word(Random random, int generators, int length) {
        List<String> word = new ArrayList<>();
        while (word.size() < length) {
            word.add(NAMES.get(random.nextInt(generators)));
        }
        return word;
    }

    private static String relation(Random random, int generators, int length, int bits) {
        StringBuilder relation = new StringBuilder("0");
        for (int term = 0; term < 4; term++) {
            relation.append(random.nextBoolean() ? " + " : " - ")
                    .append(new BigInteger(bits, random).max(BigInteger.ONE))
                    .append('*')
                    .append(String.join("*", word(random, generators, length)));
        }
        return relation.toString();
    }

    // Copies of the relations generate the same ideal, but put the bound of Golod and Shafarevich out of reach.
    private static Presentation withEveryRow(Presentation presentation) {
        List<Element> copies = new ArrayList<>(presentation.relations());
        copies.addAll(presentation.relations());
        return Presentation.of(presentation.algebra(), copies);
    }

    private static CompletionOutcome complete(Presentation presentation, Limits limits, ReductionMethod method) {
        return complete(presentation, Budget.start(limits), method);
    }

    private static CompletionOutcome complete(Presentation presentation, Budget budget, ReductionMethod method) {
        return new CompletionEngine(presentation, budget, method, new Primes(1)).run(null, null);
    }
}
