package dev.fletch.engine.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RationalTest {
    /** Integers beside the powers of two at which machine arithmetic gives out. */
    @Provide
    Arbitrary<BigInteger> integers() {
        return Combinators.combine(
                        Arbitraries.of(0, 1, 7, 30, 31, 32, 61, 62, 63, 64, 100),
                        Arbitraries.integers().between(-2, 2),
                        Arbitraries.of(-3, -1, 1, 3))
                .as((bits, offset, factor) -> BigInteger.ONE
                        .shiftLeft(bits)
                        .add(BigInteger.valueOf(offset))
                        .multiply(BigInteger.valueOf(factor)));
    }

    @Provide
    Arbitrary<BigInteger> nonzero() {
        return integers().filter(n -> n.signum() != 0);
    }

    @Property(tries = 2000, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void arithmeticAgreesWithCrossMultiplication(
            @ForAll("integers") BigInteger a,
            @ForAll("nonzero") BigInteger b,
            @ForAll("nonzero") BigInteger c,
            @ForAll("nonzero") BigInteger d) {
        Rational x = Rational.of(a, b);
        Rational y = Rational.of(c, d);
        assertFraction(x.plus(y), a.multiply(d).add(c.multiply(b)), b.multiply(d));
        assertFraction(x.minus(y), a.multiply(d).subtract(c.multiply(b)), b.multiply(d));
        assertFraction(x.times(y), a.multiply(c), b.multiply(d));
        assertFraction(x.div(y), a.multiply(d), b.multiply(c));
        assertFraction(x.plus(Rational.of(c, b)), a.add(c), b);
        assertThat(x.minus(x).isZero()).isTrue();
        assertThat(y.div(y).isOne()).isTrue();
    }

    @Property(tries = 300, seed = "2")
    void machineAndBigArgumentsMakeTheSameNumber(@ForAll long top, @ForAll long bottom) {
        long divisor = bottom == 0 ? Long.MIN_VALUE : bottom;
        assertFraction(Rational.of(top, divisor), BigInteger.valueOf(top), BigInteger.valueOf(divisor));
    }

    @Test
    void theFiftiethHarmonicNumberIsExact() {
        Scalar sum = Fields.Q.zero();
        for (int n = 1; n <= 50; n++) {
            sum = sum.plus(Fields.Q.of(1, n));
        }
        // From Python's fractions module.
        assertThat(sum).hasToString("13943237577224054960759/3099044504245996706400");
    }

    @Test
    void textIsInLowestTermsWithTheSignInFront() {
        assertThat(Rational.of(6, -4)).hasToString("-3/2");
        assertThat(Rational.of(-6, -3)).hasToString("2");
        assertThat(Rational.of(0, -5)).hasToString("0");
        assertThat(Rational.of(Long.MIN_VALUE, -1)).hasToString("9223372036854775808");
    }

    @Test
    void aQuotientOfHugeIntegersStillHasADouble() {
        BigInteger huge = BigInteger.TEN.pow(400);
        assertThat(Rational.of(huge.add(BigInteger.ONE), huge.shiftLeft(2)).toDouble())
                .isEqualTo(0.25);
        assertThat(Rational.of(-1, 3).toDouble()).isEqualTo(-1.0 / 3);
    }

    @Test
    void zeroHasNoInverse() {
        assertThatThrownBy(() -> Rational.of(1, 0)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Fields.Q.zero().inverse()).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aResidueIsRefused() {
        assertThatThrownBy(() -> Fields.Q.one().plus(Fields.gf(5).one()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("GF(5)");
    }

    private static void assertFraction(Scalar value, BigInteger top, BigInteger bottom) {
        Rational found = (Rational) value;
        assertThat(found.numerator().multiply(bottom)).isEqualTo(top.multiply(found.denominator()));
        assertThat(found.denominator().signum()).isOne();
        assertThat(found.numerator().gcd(found.denominator())).isOne();
        assertThat(found).isEqualTo(Rational.of(top, bottom)).hasSameHashCodeAs(Rational.of(top, bottom));
    }
}
