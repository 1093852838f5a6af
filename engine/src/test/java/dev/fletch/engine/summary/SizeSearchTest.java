package dev.fletch.engine.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.groebner.GroebnerBasis;
import dev.fletch.engine.groebner.internal.SideSearches.Turn;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Ideal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeSearchTest {
    private static final Limits LIMITS = Limits.none().withMaxSteps(8_000_000).withThreads(1);

    private static Presentation presentation(String text) {
        return Declaration.parse(text.replace("; ", "\n")).presentation();
    }

    private static InfinityProof proof(Presentation presentation) {
        InfinitySearch search = new InfinitySearch(presentation);
        Turn turn = Turn.GOING;
        while (turn != Turn.ENDED) {
            turn = search.advance(Budget.unlimited());
        }
        return search.found();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "generators: x, y, z; relations: x*x + y*z + z^5, y*y + z*x | Golod | true",
                "generators: x, y; relations: x*x + x*y + y*x + y*y | Golod | false",
                "arrows: a: 1 -> 2, b: 1 -> 2, c: 2 -> 1, d: 2 -> 1; relations: a*c + b*d + a*d + b*c | Golod | true",
                "generators: x, y; relations: x^2 - y^2, x^2 + y^2, x^3 | every term | false",
                "generators: a, b, c; invertible: a, b, c; relations: b*a = a*b*c, c*a = a*c, c*b = b*c | commutative | false",
                "generators: x, y, z; relations: x*y - y*x - 1 - z, z*z - z | quotient by z | false"
            })
    void eachProofIsNamed(String text, String name, boolean exponential) {
        InfinityProof proof = proof(presentation(text));
        assertTrue(proof.reason().contains(name), proof.reason());
        assertEquals(exponential, proof.exponential());
    }

    @Test
    void noProofContradictsAFiniteBasis() {
        assertNull(proof(presentation("generators: x, y; relations: x*x, y*y, x*y + y*x")));
        assertNull(proof(presentation("arrows: a: 1 -> 2, b: 1 -> 2, c: 2 -> 3")));
        Random random = new Random(4);
        List<String> terms = List.of("x", "x*x", "x*y", "y*x", "y*y", "x*y*x", "y*y*y", "1");
        for (int trial = 0; trial < 100; trial++) {
            String relations = IntStream.range(0, 1 + trial % 3)
                    .mapToObj(i -> terms.get(random.nextInt(8)) + " + 2*" + terms.get(random.nextInt(8)))
                    .collect(Collectors.joining(", "));
            Presentation presentation = presentation("field: GF(5); generators: x, y; relations: " + relations);
            InfinityProof proof = proof(presentation);
            if (proof != null
                    && Groebner.complete(presentation, LIMITS.withMaxDegree(10)) instanceof GroebnerBasis basis) {
                assertFalse(basis.normalPaths().isFinite(), relations);
                assertTrue(!proof.exponential() || basis.normalPaths().growth().isEmpty(), relations);
            }
        }
    }

    @Test
    void anotherOrderGivesTheSeriesButNoWitness() {
        // With z above x the one tip is z*x, which has no overlap with itself.
        Presentation presentation = presentation("field: GF(32003); generators: x, y, z; relations: x*x + 3*y*x + z*x");
        AlgebraSummary summary = AlgebraSummary.of(Ideal.of(presentation), Limits.standard());
        assertEquals("1/(1 - 3*t + t^2)", summary.hilbertSeries().orElseThrow().toString());
        assertTrue(summary.isInfinite() && summary.proof().orElseThrow().startsWith("a finite basis under"));
        assertEquals(Optional.empty(), summary.witness());
        assertEquals(Optional.empty(), summary.stop());
        assertEquals(Optional.of(Stop.DEGREE), summary.basis().stop());
        assertEquals(1, OrderSearch.finiteBasis(presentation, LIMITS).elements().size());
    }

    @Test
    void countsOfAnotherOrderAreKeptBackWhereTheyMayDiffer() {
        String group = "generators: b, a; invertible: a, b; relations: b*a*b = a*b*a";
        AlgebraSummary weighted = AlgebraSummary.of(Ideal.of(presentation(group + "; order: weighted(2, 1)")), LIMITS);
        assertTrue(weighted.isInfinite() && weighted.growsExponentially());
        assertEquals(List.of(), weighted.hilbert());
        assertEquals(Optional.empty(), weighted.hilbertSeries());
        AlgebraSummary plain = AlgebraSummary.of(Ideal.of(presentation(group)), LIMITS);
        assertEquals(Optional.of("a regular basis"), plain.proof());
        assertEquals("[1, 4, 12, 30, 68]", plain.hilbert(4, LIMITS).toString()); // as KBMAG counts them
    }

    @Test
    void aDegreeLimitLeavesTheSearchesOut() {
        Presentation braids = presentation("generators: b, a; relations: b*a*b = a*b*a");
        assertFalse(
                AlgebraSummary.of(Ideal.of(braids), LIMITS.withMaxDegree(20)).isInfinite());
        assertThrows(StoppedException.class, () -> OrderSearch.finiteBasis(braids, LIMITS.withMaxDegree(20)));
    }
}
