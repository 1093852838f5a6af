package dev.fletch.engine.quotient;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.Stop;
import dev.fletch.engine.StoppedException;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.PartialBasis;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OnDemandAlgebraTest {
    private static Presentation presentation(String relations) {
        return Declaration.parse("generators: x, y\nrelations: " + relations).presentation();
    }

    @Test
    void threadsShareABasisThatGrowsAsFarAsTheyNeed() {
        // By induction from x*x = x*(-y), an x after the first acts as -y.
        OnDemandAlgebra algebra = OnDemandAlgebra.of(presentation("x*x + x*y"), Limits.none());
        IntStream.range(2, 40)
                .parallel()
                .forEach(n -> assertEquals(
                        algebra.parse("x*(-y)^" + (n + 1)),
                        algebra.parse("x*(-y)^" + n).times(algebra.parse("x"))));
        assertTrue(((PartialBasis) algebra.basisSoFar()).degree() < 100);
        assertEquals("[1, 2, 3, 4]", algebra.hilbert(3, Limits.none()).toString());
    }

    @Test
    void aLimitStopsOneOperationAndNotTheAlgebra() {
        OnDemandAlgebra algebra =
                OnDemandAlgebra.of(presentation("x*y*x - y*x*y"), Limits.none().withMaxDegree(8));
        assertEquals(
                Stop.DEGREE,
                assertThrows(StoppedException.class, () -> algebra.parse("(x*y)^5"))
                        .stop());
        assertThrows(StoppedException.class, algebra::dimension);
        assertEquals(algebra.parse("(x*y)^3*x"), algebra.parse("x*(x*y)^3"));
    }

    @Test
    void invariantsComeFromTheWholeBasis() {
        OnDemandAlgebra exterior = OnDemandAlgebra.of(presentation("x*x, y*y, x*y + y*x"), Limits.none());
        assertEquals(exterior.parse("1 - x"), exterior.parse("1 + x").inverse());
        assertEquals(Optional.of(BigInteger.valueOf(4)), exterior.dimension());
        OnDemandAlgebra braids = OnDemandAlgebra.of(presentation("x*y*x - y*x*y"), Limits.standard());
        assertEquals("1/(1 - 2*t + t^3)", braids.hilbertSeries(Limits.none()).toString());
        assertThrows(InputException.class, () -> OnDemandAlgebra.of(presentation("x*y - 1"), Limits.none()));
    }
}
