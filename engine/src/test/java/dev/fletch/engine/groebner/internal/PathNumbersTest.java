package dev.fletch.engine.groebner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.groebner.internal.rules.PathNumbers;
import dev.fletch.engine.internal.Divisor;
import dev.fletch.engine.quiver.Quiver;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class PathNumbersTest {
    @Property(seed = "1")
    void aWordsNumberHasItsArrowsAsDigitsAndGivesItBack(@ForAll long seed) {
        Random random = new Random(seed);
        int base = 2 + random.nextInt(random.nextBoolean() ? 7 : 35);
        Quiver quiver =
                Quiver.free(IntStream.range(0, base).mapToObj(i -> "x" + i).toList());
        Alphabet alphabet = new Alphabet(quiver);
        PathNumbers numbers = new PathNumbers(alphabet);
        int[] word = random.ints(1 + random.nextInt((int) (Math.log(1 << 30) / Math.log(base))), 0, base)
                .toArray();
        StringBuilder digits = new StringBuilder();
        for (int arrow : word) {
            digits.append(Character.forDigit(arrow, base));
        }
        int number = Integer.parseInt(digits.toString(), base);
        assertThat(numbers.of(word, 0)).isEqualTo(number);
        assertThat(alphabet.path(0, numbers.letters(number, word.length))).isEqualTo(quiver.path(word));
    }

    @Property(seed = "2")
    void quotientsAreRightUpToTheGreatestInt(@ForAll long seed) {
        Random random = new Random(seed);
        int by = 2 + random.nextInt(1 << random.nextInt(14));
        int last = Integer.MAX_VALUE / by * by;
        for (int dividend : new int[] {0, by - 1, by, last - 1, last, Integer.MAX_VALUE, random.nextInt(last)}) {
            assertThat(new Divisor(by).quotient(dividend)).isEqualTo(dividend / by);
        }
    }
}
