package dev.fletch.engine.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LimbsTest {
    private static final int PRIME = Integer.MAX_VALUE;

    @Property(seed = "1", tries = 1500)
    void productsAndResiduesAgreeWithTheJdk(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger a = number(random);
        BigInteger b = number(random);
        int[] limbs = Limbs.of(a);
        assertThat(Limbs.value(limbs)).isEqualTo(a);
        assertThat(Limbs.value(Limbs.product(limbs, Limbs.of(b)))).isEqualTo(a.multiply(b));
        assertThat(Limbs.residue(limbs, Limbs.weights(limbs.length, 1, PRIME), PRIME))
                .isEqualTo(a.mod(BigInteger.valueOf(PRIME)).intValue());
        assertThat(Limbs.value(Limbs.of(seed >> 2))).isEqualTo(seed >> 2);
    }

    @Property(seed = "2", tries = 1500)
    void divisionGivesAQuotientJustWhenThereIsNoRemainder(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger divisor = number(random).abs().add(BigInteger.ONE).shiftLeft(random.nextInt(2) * random.nextInt(90));
        Limbs.ExactDivisor dividing = new Limbs.ExactDivisor(divisor);
        BigInteger multiple = divisor.multiply(number(random));
        for (BigInteger dividend : new BigInteger[] {
            multiple, number(random), multiple.shiftRight(1), multiple.flipBit(random.nextInt(1 + divisor.bitLength()))
        }) {
            if (dividend.signum() != 0) {
                int[] quotient = dividing.divide(Limbs.of(dividend));
                assertThat(quotient == null ? null : Limbs.value(quotient))
                        .isEqualTo(dividend.mod(divisor).signum() == 0 ? dividend.divide(divisor) : null);
            }
        }
    }

    @Test
    void cellsHaveTheRoomThatTheyPromise() {
        int[] extreme = {-1 << 27, -1 << 27, -1 << 27, -1 << 27, -1 << 27};
        long[] cells = new long[2 * extreme.length + Limbs.SLACK];
        int count = Limbs.ROOM / Limbs.roomFor(extreme.length, extreme.length);
        for (int i = 0; i < count; i++) {
            Limbs.addProduct(cells, 0, extreme, extreme);
        }
        assertThat(Limbs.value(Limbs.take(cells, 0, cells.length)))
                .isEqualTo(Limbs.value(extreme).pow(2).multiply(BigInteger.valueOf(count)));
        assertThat(cells).containsOnly(0);
    }

    // Sums of powers of two have the runs of equal bits that test carries.
    private static BigInteger number(Random random) {
        int bits = new int[] {60, 300, 6000}[random.nextInt(3)];
        BigInteger number = random.nextBoolean()
                ? new BigInteger(random.nextInt(bits), random)
                : BigInteger.ONE.shiftLeft(random.nextInt(bits)).subtract(BigInteger.ONE.shiftLeft(random.nextInt(60)));
        return random.nextBoolean() ? number : number.negate();
    }
}
