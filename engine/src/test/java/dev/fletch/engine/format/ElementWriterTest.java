package dev.fletch.engine.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.Draws;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.Groebner;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class ElementWriterTest {
    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void theBytesAreTheTermsSpelledOneByOne(@ForAll long seed) throws IOException {
        Draws draws = new Draws(seed);
        Random random = new Random(seed);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ElementWriter writer = new ElementWriter(out);
        for (int count = 0; count < 3; count++) {
            Field field = draws.below(2) == 0 ? draws.field() : Fields.gf(draws.oneOf(List.of(3, 32003, 200003)));
            Quiver quiver = draws.below(2) == 0 ? draws.quiver() : Quiver.free("α", "x₁", "y");
            int bits = draws.oneOf(List.of(4, 18, 70, 500, 13_000));
            Map<Path, Scalar> terms = new HashMap<>();
            for (int left = draws.below(bits > 500 ? 10 : 120); left > 0; left--) {
                Scalar top = field.of(new BigInteger(draws.below(bits), random));
                Scalar bottom = field.of(new BigInteger(draws.below(bits), random));
                Scalar value = bottom.isZero() ? top : top.times(bottom.inverse());
                terms.put(draws.path(quiver, 6), random.nextBoolean() ? value : value.unaryMinus());
            }
            Element element = PathAlgebra.of(field, quiver).element(terms);
            out.reset();
            writer.write(element);
            assertThat(out.toString(StandardCharsets.UTF_8))
                    .isEqualTo(spell(element))
                    .isEqualTo(element.toString());
        }
    }

    @Property(seed = "2", tries = 40, shrinking = ShrinkingMode.OFF)
    void soAreThoseOfTheElementsOfABasis(@ForAll long seed) throws IOException {
        Draws draws = new Draws(seed);
        Random random = new Random(seed);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ElementWriter writer = new ElementWriter(out);
        for (int count = 0; count < 2; count++) {
            Field field = draws.oneOf(List.of(Fields.Q, Fields.Q, Fields.gf(32003), Fields.gf(Integer.MAX_VALUE)));
            Quiver quiver = draws.oneOf(List.of(
                    Quiver.free("x", "y"), Quiver.free("α", "x₁", "y"), Quiver.free("a", "bb", "c", "d", "e1")));
            int longest = draws.oneOf(List.of(12, 20, 31));
            int bits = draws.oneOf(List.of(2, 30, 70, 600));
            BigInteger bottom = new BigInteger(bits, random).max(BigInteger.ONE);
            Map<Path, Scalar> terms = new HashMap<>();
            while (terms.size() < 300) {
                BigInteger top = new BigInteger(draws.below(bits + 1), random);
                Scalar value = field.of(random.nextInt(9) == 0 ? bottom : top);
                terms.put(pathWithRuns(quiver, random, longest), random.nextBoolean() ? value : value.unaryMinus());
            }
            // One relation is its own basis up to its degree, and its tip's coefficient becomes the denominator.
            PathAlgebra algebra = PathAlgebra.of(field, quiver);
            terms.put(algebra.element(terms).tip(), field.of(bottom));
            Element relation = algebra.element(terms);
            Limits limits = Limits.none().withMaxDegree(relation.degree());
            out.reset();
            writer.write(Groebner.complete(Presentation.of(algebra, List.of(relation)), limits)
                    .elements()
                    .get(0));
            assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(spell(relation.monic()));
        }
    }

    private static Path pathWithRuns(Quiver quiver, Random random, int longest) {
        int[] word = new int[random.nextInt(longest + 1)];
        int change = 1 + random.nextInt(8);
        for (int i = 0; i < word.length; i++) {
            word[i] = i > 0 && random.nextInt(change) > 0
                    ? word[i - 1]
                    : random.nextInt(quiver.arrows().size());
        }
        return word.length == 0 ? quiver.path(quiver.vertices().get(0)) : quiver.path(word);
    }

    @Test
    void everyResidueOfUpToFiveDigitsIsSpelled() {
        PathAlgebra algebra = PathAlgebra.of(Fields.gf(199_999), Quiver.free("x"));
        Element ends = algebra.parse("x^2 + 1");
        Path x = algebra.parse("x").tip();
        for (int value = 1; value < 199_999; value++) {
            Element element =
                    ends.plus(algebra.element(Map.of(x, algebra.field().of(value))));
            assertThat(element).hasToString(spell(element));
        }
    }

    private static String spell(Element element) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < element.size(); k++) {
            String number = element.coefficient(k).toString();
            String size = number.replace("-", "");
            boolean negative = !size.equals(number);
            text.append(k == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
            String path = element.path(k).toString();
            text.append(path.equals("1") ? size : size.equals("1") ? path : size + "*" + path);
        }
        return element.isZero() ? "0" : text.toString();
    }
}
