package dev.fletch.engine.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.internal.Decimals;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Cancelling and spelling without objects, against the JDK's big integers. */
class LowestTermsTest {
    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void theDigitsAreThoseOfTheCancelledFraction(@ForAll long seed) {
        Random random = new Random(seed);
        LowestTerms lowest = new LowestTerms();
        int[] groups = new int[100];
        for (int i = 0; i < 100; i++) {
            BigInteger shared = number(random);
            BigInteger top = number(random).multiply(shared);
            BigInteger bottom = random.nextInt(20) == 0 ? top : number(random).multiply(shared);
            lowest.cancel(Limbs.of(top), Limbs.of(bottom));
            BigInteger gcd = top.gcd(bottom);
            assertThat(digits(lowest.top(), groups) + "/" + digits(lowest.bottom(), groups))
                    .isEqualTo(top.abs().divide(gcd) + "/" + bottom.abs().divide(gcd));
        }
    }

    @Test
    void wordsAreSpelledOnBothSidesOfEveryPowerOfTwoAndTen() {
        for (long base : new long[] {2, 10}) {
            for (long power = base; power > 0; power = power <= Long.MAX_VALUE / base ? power * base : 0) {
                for (long word = power - 1; word <= power + 1; word++) {
                    byte[] out = new byte[20];
                    int end = Decimals.write(word, out, 1);
                    assertThat(new String(out, 1, end - 1, StandardCharsets.US_ASCII))
                            .isEqualTo(Long.toString(word));
                }
            }
        }
    }

    /** Draws a number that is not zero, often with long runs of equal bits or digits. */
    private static BigInteger number(Random random) {
        int bits = 1 + random.nextInt(random.nextBoolean() ? 60 : 600);
        BigInteger near = BigInteger.valueOf(random.nextInt(3) - 1);
        BigInteger size = switch (random.nextInt(6)) {
            case 0 -> BigInteger.ONE.shiftLeft(bits).add(near);
            case 1 -> BigInteger.ONE.shiftLeft(bits / 28 * 28 + 27).add(near);
            case 2 -> BigInteger.TEN.pow(bits / 4).add(near);
            default -> new BigInteger(bits, random);
        };
        return random.nextBoolean()
                ? size.max(BigInteger.ONE)
                : size.max(BigInteger.ONE).negate();
    }

    private static String digits(long[] limbs, int[] groups) {
        byte[] out = new byte[10 * limbs.length];
        return new String(out, 0, Decimals.write(limbs, Limbs.BITS, groups, out, 0), StandardCharsets.US_ASCII);
    }
}
