package dev.fletch.engine.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import java.math.BigInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ResidueTest {
    @Provide
    Arbitrary<Integer> primes() {
        return Arbitraries.of(2, 3, 32003, 65537, 2147483629, Integer.MAX_VALUE);
    }

    @Property(tries = 500, seed = "1")
    void arithmeticAgreesWithBigInteger(@ForAll("primes") int p, @ForAll long a, @ForAll long b) {
        Field field = Fields.gf(p);
        Scalar x = field.of(a);
        Scalar y = field.of(BigInteger.valueOf(b));
        BigInteger bigA = BigInteger.valueOf(a);
        BigInteger bigB = BigInteger.valueOf(b);
        assertResidue(x.plus(y), bigA.add(bigB));
        assertResidue(x.minus(y), bigA.subtract(bigB));
        assertResidue(x.times(y), bigA.multiply(bigB));
        if (b % p != 0) {
            assertResidue(x.div(y), bigA.multiply(bigB.modInverse(BigInteger.valueOf(p))));
        }
    }

    @Test
    void wilsonsTheoremHolds() {
        Field field = Fields.gf(32003);
        assertThat(IntStream.range(1, 32003).mapToObj(field::of).reduce(field.one(), Scalar::times))
                .hasToString("-1");
    }

    @Test
    void textIsTheRepresentativeNearestZero() {
        assertThat(IntStream.range(0, 5).mapToObj(n -> Fields.gf(5).of(n).toString()))
                .containsExactly("0", "1", "2", "-2", "-1");
        assertThat(Fields.gf(2).of(-1)).hasToString("1");
    }

    @Test
    void fieldsWithOnePrimeShareTheirElementsAndOthersDoNot() {
        assertThat(Fields.gf(7).of(9))
                .isEqualTo(Fields.gf(7).of(2))
                .isNotEqualTo(Fields.gf(5).of(2));
        assertThatThrownBy(() -> Fields.gf(7).one().times(Fields.gf(5).one()))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aMultipleOfThePrimeIsNoDenominator() {
        assertThatThrownBy(() -> Fields.gf(7).of(1, 14)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void onlyPrimesBelowTheLimitMakeAField() {
        // The last two are the greatest square of a prime below 2^31, and the least prime above it.
        for (long n : new long[] {-7, 0, 1, 561, 46337L * 46337, 2147483659L}) {
            assertThatThrownBy(() -> Fields.gf(n)).isInstanceOf(InputException.class);
        }
    }

    private static void assertResidue(Scalar found, BigInteger expected) {
        BigInteger p = BigInteger.valueOf(found.field().characteristic());
        assertThat(((Residue) found).value()).isEqualTo(expected.mod(p).intValue());
    }
}
