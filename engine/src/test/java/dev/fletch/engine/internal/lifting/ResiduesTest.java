package dev.fletch.engine.internal.lifting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.IntegerRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Fractions to residues and back, against the JDK's big integers. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class ResiduesTest {
    @Property(seed = "1")
    void residuesAreThoseOfLongDivision(@ForAll long seed) {
        Random random = new Random(seed);
        Rational[] row = row(random, 1 + random.nextInt(random.nextBoolean() ? 100 : 9000));
        Prime prime = new Primes(seed).lifting(0);
        int[] residues = new PreparedScalars(row).residues(prime);
        for (int i = 0; i < row.length; i++) {
            assertThat(residues[i]).isEqualTo(residue(row[i], prime));
        }
    }

    @Test
    void aPrimeThatDividesABigDenominatorIsUnlucky() {
        Scalar[] row = {Rational.of(1, 3), Rational.of(BigInteger.ONE, BigInteger.TEN.pow(40))};
        assertThatThrownBy(() -> new PreparedScalars(row).residues(new Prime(5, 0)))
                .isInstanceOf(UnluckyPrimeException.class);
    }

    @Property(seed = "2")
    void enoughResiduesGiveTheFractionsBack(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = 1 + random.nextInt(random.nextBoolean() ? 60 : 1200);
        Rational[] row = row(random, bits);
        Primes primes = new Primes(seed);
        List<Prime> moduli = new ArrayList<>();
        while (30 * moduli.size() < 2 * bits + 50) {
            moduli.add(primes.lifting(moduli.size()));
        }
        FractionGuesser fractions = new FractionGuesser(moduli, Budget.unlimited());
        for (int k = 0; k < row.length; k++) {
            Rational fraction = row[k];
            int[] residues =
                    moduli.stream().mapToInt(prime -> residue(fraction, prime)).toArray();
            assertThat(fractions.guess(k, residues)).isTrue();
        }
        assertThat(fractions.row().fractions().values).containsExactly(row);
        BigInteger common = Arrays.stream(row)
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
        IntegerRow integers = fractions.row().integers();
        for (int k = 0; k < row.length; k++) {
            assertThat(integers.entry(k))
                    .isEqualTo(row[k].numerator().multiply(common).divide(row[k].denominator()));
        }
    }

    @Property(seed = "3", tries = 20)
    void manyIntegersComeBackFromTheSamePrimes(@ForAll long seed) {
        Random random = new Random(seed);
        Primes primes = new Primes(seed);
        int[] moduli = IntStream.range(0, 1 + random.nextInt(300))
                .map(i -> primes.lifting(i).value())
                .toArray();
        ChineseRemainders remainders = new ChineseRemainders(moduli);
        for (int i = 0; i < 40; i++) {
            BigInteger size = new BigInteger(remainders.modulus().bitLength() - 3, random);
            BigInteger integer = random.nextBoolean() ? size : size.negate();
            int[] residues = Arrays.stream(moduli)
                    .map(p -> integer.mod(BigInteger.valueOf(p)).intValue())
                    .toArray();
            assertThat(remainders.combine(residues, remainders.weights())).isEqualTo(integer);
        }
    }

    /** Draws nonzero fractions of either sign, some of which share a denominator. */
    private static Rational[] row(Random random, int bits) {
        Rational[] row = new Rational[1 + random.nextInt(6)];
        BigInteger denominator = BigInteger.ONE;
        for (int i = 0; i < row.length; i++) {
            denominator = random.nextBoolean() ? denominator : positive(random, bits);
            BigInteger numerator = positive(random, bits);
            row[i] = Rational.of(random.nextBoolean() ? numerator : numerator.negate(), denominator);
        }
        return row;
    }

    private static BigInteger positive(Random random, int bits) {
        return new BigInteger(1 + random.nextInt(bits), random).max(BigInteger.ONE);
    }

    private static int residue(Rational fraction, Prime prime) {
        BigInteger p = BigInteger.valueOf(prime.value());
        return fraction.numerator()
                .multiply(fraction.denominator().modInverse(p))
                .mod(p)
                .intValue();
    }
}
