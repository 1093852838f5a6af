package dev.fletch.engine.groebner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Progress;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.automaton.NormalPaths;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.internal.CompletionEngine;
import dev.fletch.engine.groebner.internal.CompletionOutcome;
import dev.fletch.engine.groebner.internal.ReductionMethod;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.lifting.Primes;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    private static final PathAlgebra FREE = PathAlgebra.of(Fields.Q, Quiver.free("x", "y"));
    private static final Presentation ENDLESS = FREE.withRelations("x^2 - x*y");

    private static CompletionOutcome run(
            Presentation presentation, Limits limits, ReductionMethod method, Primes primes) {
        return new CompletionEngine(presentation, Budget.start(limits), method, primes).run(null, null);
    }

    private static List<Long> hilbert(Presentation presentation, CompletionOutcome outcome, int length) {
        return NormalPaths.avoiding(
                        presentation.algebra().quiver(),
                        outcome.elements().stream().map(Element::tip).toList())
                .hilbert(length)
                .stream()
                .map(BigInteger::longValue)
                .toList();
    }

    @Test
    void anInfiniteBasisComesBackPartial() {
        // By induction on n, the basis is x*y^n*x - x*y^(n+1).
        PartialBasis partial = (PartialBasis) Groebner.complete(ENDLESS);
        assertThat(partial.stop()).isEqualTo(Stop.DEGREE);
        assertThat(partial.elements()).hasSize(partial.degree() - 1);
        for (int n = 0; n < partial.elements().size(); n++) {
            assertThat(partial.elements().get(n)).isEqualTo(FREE.parse("x*y^" + n + "*(x - y)"));
        }
        assertThatThrownBy(partial::orThrow).isInstanceOf(StoppedException.class);
    }

    @Test
    void aPartialBasisAnswersOnlyWhatItCanProve() {
        PartialBasis graded =
                (PartialBasis) Groebner.complete(ENDLESS, Limits.none().withMaxDegree(4));
        assertThat(graded.membership(FREE.parse("y^7*(x^2 - x*y)"))).isEqualTo(Membership.YES);
        assertThat(graded.membership(FREE.parse("x*y^3 + y^9"))).isEqualTo(Membership.NO);
        assertThat(graded.membership(FREE.parse("x*y^5*(x - y)"))).isEqualTo(Membership.UNKNOWN);
        assertThat(graded.normalForm(FREE.parse("x^4"))).contains(FREE.parse("x*y^3"));
        assertThat(graded.normalForm(FREE.parse("x^7"))).isEmpty();

        // The overlap x*y*x shows x to be in the ideal, and then 1.
        Presentation hidden = FREE.withRelations("x*y - 1", "y*x");
        assertThat(Groebner.complete(hidden, Limits.none().withMaxDegree(2)).membership(FREE.one()))
                .isEqualTo(Membership.UNKNOWN);
        assertThat(Groebner.complete(hidden).elements()).containsExactly(FREE.one());
    }

    @Test
    void eachLimitNamesItself() {
        assertThat(stop(Limits.none().withMaxSteps(10_000))).isEqualTo(Stop.STEPS);
        assertThat(stop(Limits.none().withTimeout(Duration.ofMillis(20)))).isEqualTo(Stop.TIME);
        AtomicBoolean cancelled = new AtomicBoolean();
        assertThat(stop(Limits.none().withCancellation(cancelled::get).withProgress(p -> cancelled.set(p.size() > 5))))
                .isEqualTo(Stop.CANCELLED);
        System.gc();
        Completion large = Groebner.complete(
                generic(Fields.gf(32003), 4, 4), Limits.standard().withMaxMemory(1 << 20));
        assertThat(((PartialBasis) large).stop()).isEqualTo(Stop.MEMORY);
    }

    private static Stop stop(Limits limits) {
        return ((PartialBasis) Groebner.complete(ENDLESS, limits)).stop();
    }

    @ParameterizedTest
    @EnumSource(ReductionMethod.class)
    void anInterruptCancelsEveryThreadAndKeepsItsFlag(ReductionMethod method) {
        Thread caller = Thread.currentThread();
        Limits limits = Limits.none().withThreads(2).withProgress(progress -> {
            if (progress.degree() == 6) {
                caller.interrupt();
            }
        });
        CompletionOutcome outcome = run(generic(Fields.gf(32003), 4, 4), limits, method, new Primes(1));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.stop()).isEqualTo(Stop.CANCELLED);
        assertThat(outcome.degree()).isEqualTo(5);
    }

    @Test
    void progressFollowsTheDegrees() {
        List<Progress> seen = new ArrayList<>();
        Groebner.complete(ENDLESS, Limits.none().withMaxDegree(5).withProgress(seen::add));
        assertThat(seen).extracting(Progress::degree).containsExactly(2, 3, 4, 5);
        assertThat(seen).extracting(Progress::size).containsExactly(0, 1, 2, 3);
    }

    @Test
    void smallBasesAreCertified() {
        Presentation weyl = FREE.withRelations("x*y - y*x - 1");
        assertThat(Groebner.complete(weyl).isCertified()).isTrue();
        assertThat(Groebner.complete(weyl, Limits.none().withCertification(true))
                        .isCertified())
                .isTrue();
        assertThat(Groebner.complete(generic(Fields.gf(7), 2, 4)).isCertified()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(ReductionMethod.class)
    void aCoefficientThatAnyOfThePrimesDividesSurvives(ReductionMethod method) {
        int[] primes = {2147483647, 2147483629, 2147483587, 2147483579, 2147483563, 2147483549};
        for (int mask = 1; mask < 1 << primes.length; mask++) {
            // The two primes that see every row cannot both be fooled, since users cannot know them.
            if ((mask & 0b110) == 0b110 || (mask & 0b101) == 0b101) {
                continue;
            }
            BigInteger c = BigInteger.ONE;
            for (int i = 0; i < primes.length; i++) {
                c = c.multiply(BigInteger.valueOf((mask >> i & 1) == 0 ? 1 : primes[i]));
            }
            Presentation presentation =
                    FREE.withRelations("x^2 + x*y + y^2", "x^2 + (1 + " + c + ")*x*y + y^2 + " + (mask % 3) + "*y*x");
            assertThat(run(presentation, Limits.standard().withMaxDegree(5), method, new Primes(mask, primes))
                            .elements())
                    .isEqualTo(
                            Buchberger.complete(presentation, 5).orElseThrow().basis());
        }
    }

    @Test
    void termsThatVanishInTheProbeAloneSurvive() {
        // The second prime probes. It sees only the tip, so the other columns are left out at first.
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, Quiver.free("x", "y", "z"));
        Element relation = algebra.parse("x*y + 2147483629*(y + z)^2");
        Primes primes = new Primes(1, 2147483647, 2147483629);
        CompletionOutcome outcome =
                run(Presentation.of(algebra, List.of(relation)), Limits.standard(), ReductionMethod.F4, primes);
        assertThat(outcome.stop()).isNull();
        assertThat(outcome.elements()).containsExactly(relation);
    }

    @ParameterizedTest
    @EnumSource(ReductionMethod.class)
    void genericQuadraticRelationsHaveAnicksSeries(ReductionMethod method) {
        // For r <= n^2/4 generic relations on n generators the series is 1/(1 - n*t + r*t^2).
        Limits limits = Limits.standard().withThreads(2).withMaxDegree(7);
        Presentation modular = generic(Fields.gf(32003), 4, 4);
        assertThat(hilbert(modular, run(modular, limits, method, new Primes(1)), 7))
                .containsExactly(1L, 4L, 12L, 32L, 80L, 192L, 448L, 1024L);
    }

    @ParameterizedTest
    @EnumSource(ReductionMethod.class)
    void largeCoefficientsAreLiftedFromManyPrimes(ReductionMethod method) {
        Presentation rational = generic(Fields.Q, 5, 8);
        Limits limits = Limits.standard().withThreads(2).withMaxDegree(3);
        List<Element> basis = run(rational, limits, method, new Primes(1)).elements();
        assertThat(basis).anyMatch(f -> f.coefficient(1).toString().length() > 150);
        // Eight relations, and 125 - 2*5*8 normal paths of length 3, so the ideal is no larger than it should be.
        assertThat(basis.stream().filter(f -> f.degree() == 2)).hasSize(8);
        assertThat(hilbert(rational, CompletionOutcome.complete(basis, false), 3))
                .endsWith(45L);
        for (Element relation : rational.relations()) {
            for (String generator : List.of("x0", "x4")) {
                Element multiple = relation.times(rational.algebra().parse(generator));
                Element other = rational.algebra().parse(generator).times(relation);
                assertThat(Division.of(multiple.plus(other), basis).remainder().isZero())
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3, 65537})
    void theFominKirillovAlgebraE4HasItsKnownSeries(int characteristic) {
        // (1 + t)^2 (1 + t + t^2)^2 (1 + t + t^2 + t^3)^2, in every characteristic.
        Presentation presentation = fominKirillov(characteristic == 0 ? Fields.Q : Fields.gf(characteristic), 4);
        for (ReductionMethod method : ReductionMethod.values()) {
            CompletionOutcome outcome = run(presentation, Limits.standard().withThreads(2), method, new Primes(1));
            assertThat(outcome.stop()).isNull();
            assertThat(hilbert(presentation, outcome, 13))
                    .containsExactly(1L, 6L, 19L, 42L, 71L, 96L, 106L, 96L, 71L, 42L, 19L, 6L, 1L, 0L);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 65537})
    void largeBlocksAgreeWithTheSeriesOfE5(int characteristic) {
        // The series is [4]^4 [5]^2 [6]^4, where [k] = 1 + t + ... + t^(k-1).
        Presentation presentation = fominKirillov(characteristic == 0 ? Fields.Q : Fields.gf(characteristic), 5);
        Limits limits = Limits.standard().withThreads(2).withMaxDegree(8);
        List<Element> first = null;
        for (ReductionMethod method : ReductionMethod.values()) {
            CompletionOutcome outcome = run(presentation, limits, method, new Primes(1));
            assertThat(hilbert(presentation, outcome, 8))
                    .containsExactly(1L, 10L, 55L, 220L, 711L, 1960L, 4761L, 10410L, 20796L);
            first = first == null ? outcome.elements() : first;
            assertThat(outcome.elements()).isEqualTo(first);
        }
    }

    @Test
    void anEliminationOrderMayMakePathsFarLonger() {
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, Quiver.free("x", "y", "z"), PathOrder.TOTALLEX);
        Completion basis = Groebner.complete(algebra.withRelations("x - y^20", "y - z^20", "x + y + z"), Limits.none());
        assertThat(basis.elements())
                .extracting(Element::toString)
                .containsExactly("z^400 + z^20 + z", "y - z^20", "x + z^20 + z");
    }

    @Test
    void coefficientsThatSwellOnTheWayDoNotHoldUpASmallBasis() {
        Limits limits = Limits.none().withMaxSteps(200_000_000);
        for (int seed = 0; seed < 6; seed++) {
            // The oracle would swell too, so it works modulo a prime.
            SplittableRandom random = new SplittableRandom(seed);
            String[] texts = new String[3];
            for (int r = 0; r < texts.length; r++) {
                texts[r] = random.nextLong(1, 1L << 60) + "*x";
                for (String word : List.of("y", "x*y", "y*x", r == 0 ? "x^2*y" : r == 1 ? "y^2*x" : "x*y*x")) {
                    texts[r] += " + " + random.nextLong(1, 1L << 60) + "*" + word;
                }
            }
            PathAlgebra modular = PathAlgebra.of(Fields.gf(1_000_003), FREE.quiver());
            List<Element> expected = Buchberger.complete(modular.withRelations(texts), 8)
                    .orElseThrow()
                    .basis();
            assertThat(Groebner.complete(FREE.withRelations(texts), limits)
                            .orThrow()
                            .elements())
                    .extracting(f -> modular.parse(f.toString()))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aLongPowerHasOneOverlapToResolve() {
        assertThat(Groebner.complete(FREE.withRelations("x^30000 - 1", "y"), Limits.standard())
                        .orThrow()
                        .normalPaths()
                        .dimension())
                .contains(BigInteger.valueOf(30000));
    }

    @Test
    void theCoxeterGroupH4HasOrder14400() {
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, Quiver.free("a", "b", "c", "d"));
        Presentation group = algebra.withRelations(
                "a^2 = 1",
                "b^2 = 1",
                "c^2 = 1",
                "d^2 = 1",
                "(a*b)^5 = 1",
                "(b*c)^3 = 1",
                "(c*d)^3 = 1",
                "(a*c)^2 = 1",
                "(a*d)^2 = 1",
                "(b*d)^2 = 1");
        assertThat(Groebner.complete(group).orThrow().normalPaths().dimension()).contains(BigInteger.valueOf(14400));
    }

    private static Presentation generic(Field field, int generators, int relations) {
        SplittableRandom random = new SplittableRandom(7);
        List<String> names = new ArrayList<>();
        while (names.size() < generators) {
            names.add("x" + names.size());
        }
        String[] texts = new String[relations];
        for (int r = 0; r < relations; r++) {
            StringBuilder text = new StringBuilder("0");
            names.forEach(a -> names.forEach(b -> text.append(" + " + random.nextInt(1, 1000) + "*" + a + "*" + b)));
            texts[r] = text.toString();
        }
        return PathAlgebra.of(field, Quiver.free(names)).withRelations(texts);
    }

    private static Presentation fominKirillov(Field field, int n) {
        List<String> names = new ArrayList<>();
        List<String> relations = new ArrayList<>();
        for (int i = 1; i <= n; i++) {
            for (int j = i + 1; j <= n; j++) {
                String ij = "x" + i + j;
                for (String other : names) {
                    if (!other.contains(String.valueOf(i)) && !other.contains(String.valueOf(j))) {
                        relations.add("%1$s*%2$s - %2$s*%1$s".formatted(ij, other));
                    }
                }
                names.add(ij);
                relations.add(ij + "^2");
                for (int k = j + 1; k <= n; k++) {
                    relations.add("%1$s*%2$s - %2$s*%3$s - %3$s*%1$s".formatted(ij, "x" + j + k, "x" + i + k));
                    relations.add("%2$s*%1$s - %3$s*%2$s - %1$s*%3$s".formatted(ij, "x" + j + k, "x" + i + k));
                }
            }
        }
        return PathAlgebra.of(field, Quiver.free(names)).withRelations(relations.toArray(new String[0]));
    }
}
