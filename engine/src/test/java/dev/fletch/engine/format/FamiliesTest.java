package dev.fletch.engine.format;

import static dev.fletch.engine.format.Refusals.means;
import static dev.fletch.engine.format.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Families and brackets. In the tables, a backslash is a line end. */
class FamiliesTest {
    private static String lines(String text) {
        return text.replace('\\', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            generators: s[1..3], t[0..0], u[2..1]             | generators: s1, s2, s3, t0
            generators: x[1..2, 1..2], y[3, 1..2], z[2*3]     | generators: x1_1, x1_2, x2_1, x2_2, y3_1, y3_2, z6
            generators: x[i, i+1..3] for i in 1..3            | generators: x1_2, x1_3, x2_3
            vertices: 1..3\\arrows: a[i]: i -> i%3 + 1 for i in 1..3 | arrows: a1: 1 -> 2, a2: 2 -> 3, a3: 3 -> 1
            vertices: u[0..1]\\arrows: a[1..2]: u[0] -> u[1]  | arrows: a1: u0 -> u1, a2: u0 -> u1
            arrows: a[i]: c -> p[i] for i in 1..2             | arrows: a1: c -> p1, a2: c -> p2
            arrows: a: 1 -> 2\\relations: v[i] for i in 2..2  | arrows: a: 1 -> 2\\relations: v2
            pbw: x[1..2], d[1..2]\\commutation: [d[i], x[i]] = 1 for i in 1..2 \
                | pbw: x1, x2, d1, d2\\commutation: d1*x1 = x1*d1 + 1, d2*x2 = x2*d2 + 1
            generators: for, i, in, if\\relations: for i in if | generators: for, i, in, if\\relations: for*i*in*if
            """)
    void namesComeInFamilies(String text, String plain) {
        means(Format.QUIVER, lines(text), lines(plain));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s[i]*s[i+1] for i in 1..3                                | s1*s2, s2*s3, s3*s4
            s[i]s[j] for i in 1..4 for j in i+1..4 if i + 1 != j     | s1*s3, s1*s4, s2*s4
            s[(i-1)%4 + 1] for i in -1..1                            | s3, s4, s1
            s[2i] for i in 1..2, s[9] for i in 1..0, s[3..4]         | s2, s4, s3, s4
            s[i] for i in 1..4 if 1 < i <= 3 and i != 2 or i == 4    | s3, s4
            s[j] for i in 1..2 if i >= 2 for j in 1..i               | s1, s2
            (-1)^i*i*s[i]^(i+1) = q^-i for i in 1..2                 | -s1^2 - 1/q, 2*s2^3 - 1/q^2
            q*s[q] for q in 3..3                                     | q*s3
            [s1, s2], {s1, s2}, [s1, 2], {s1, 2}                     | s1*s2 - s2*s1, s1*s2 + s2*s1, 0, 4*s1
            [s1, [s1, s2]], 2[s1, s2]^2                              | s1^2*s2 - 2*s1*s2*s1 + s2*s1^2, 2*(s1*s2 - s2*s1)^2
            q[s[1], s[2]], s3{s1, s2}, s3[s1, s2]/2, s1^{2}          | q*s1*s2 - q*s2*s1, s3*s1*s2 + s3*s2*s1, s3*(s1*s2 - s2*s1)/2, s1*s1
            """)
    void relationsComeInFamiliesAndBrackets(String text, String plain) {
        String head = "field: Q(q)\ngenerators: s1, s2, s3, s4\nrelations: ";
        assertThat(Declaration.parse(head + text).presentation())
                .isEqualTo(Declaration.parse(head + plain).presentation());
    }

    @Property(tries = 40, seed = "13")
    void clausesAreLoops(
            @ForAll @IntRange(min = -3, max = 3) int from,
            @ForAll @IntRange(min = -3, max = 4) int to,
            @ForAll @IntRange(min = -2, max = 2) int shift) {
        List<String> plain = new ArrayList<>();
        for (int i = from; i <= to; i++) {
            for (int j = i + shift; j <= 3; j++) {
                if (Math.floorMod(i * j, 3) != 1) {
                    plain.add("x" + Math.floorMod(i - 2 * j, 5) + "_" + Math.floorMod(j, 2));
                }
            }
        }
        Declaration declared =
                Declaration.parse("generators: x[0..4, 0..1]\nrelations: x[(i - 2*j) % 5, j % 2] for i in " + from
                        + ".." + to + " for j in i + " + shift + "..3 if i*j % 3 != 1");
        assertThat(declared.presentation().relations()).hasToString(plain.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            relations: s[i]*s[i+1] for i in 1..4       | 17 | For i = 4: s[5] is out of range: the family is s[1..4]
            relations: s[i-2] for i in 1..4            | 14 | For i = 1: The index -1 is out of range
            relations: s[1, 1]                         | 12 | s[1, 1] is out of range
            relations: t[1]                            | 12 | Unknown family t
            relations: s[j] for i in 1..4              | 14 | Unknown index j
            relations: s[1..4]^2                       | 15 | for i in
            relations: s1 for i in 1..999999999        | 15 | limit
            relations: s1 for i in 1..9999999999       | 27 | limit
            relations: s1 for i in 1..2000 for j in 1..2000 if i < 0 | 32 | limit
            relations: s1^999999 for i in 1..9999      | 12 | limit
            relations: (s1 + s2)^6 for i in 1..99999   | 12 | limit
            relations: s1 for i in 1..2 for i in 1..2  | 33 | already
            relations: s1 for i in 1..2 if i           | 33 | Expected one of ==
            relations: s1 for i in 1..4/2              | 28 | Expected for, if
            relations: s[1 % i] for i in 0..1          | 16 | Division by zero
            relations: [s1 s2]                         | 18 | comma
            relations: {s1, s2                         | 12 | never closed
            relations: [s1, s2, s3]                    | 19 | Expected an operator or ]
            invertible: s[3..5]                        | 13 | 's5' cannot be invertible
            order: weighted(1, 1, 0, 1)                | 8  | The arrow s3 has no positive weight
            """)
    void aMistakeIsReportedOnceAtItsPlace(String line, int column, String words) {
        List<Problem> problems =
                Declaration.parse("generators: s[1..4]\n" + line).problems();
        assertThat(problems).hasSize(1);
        InputException error = problems.get(0).error();
        assertThat(error.reason()).contains(words);
        assertThat(List.of(error.line(), error.column())).isEqualTo(List.of(2, column));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generators: x[1..100001]                          | more generators than the limit
            generators: x[1..99999, 1..99999]                 | limit
            generators: x[-1..1]                              | negative
            generators: x[1..2], x2                           | already
            generators: x for i in 1..2                       | For i = 2: The name x
            vertices: 1..2\\arrows: a[i]: i -> i+1 for i in 1..2 | ends at 3
            arrows: a: 1..2 -> 3                              | starts at 2 vertices
            pbw: x[1..2]\\commutation: x[i]*x[1] = x[1]^3 for i in 2..2 | For i = 2
            """)
    void faultyFamiliesOfNamesAreRefused(String text, String words) {
        assertThat(refusal(Format.QUIVER, lines(text)).reason()).contains(words);
    }

    @Test
    void onlyAWholeItemInSquareBracketsIsARow() {
        Declaration declared = Declaration.parse("""
                generators: x, y
                elements: [x, y] - [y, x], ([x, y]), {x, y}
                elements rows: [x, y], [[x, y], i] for i in 1..1
                """);
        PathAlgebra algebra = declared.presentation().algebra();
        assertThat(declared.hasRows("")).isFalse();
        assertThat(declared.elements("", algebra)).hasToString("[2*x*y - 2*y*x, x*y - y*x, x*y + y*x]");
        assertThat(declared.rows("rows", algebra)).hasToString("[[x, y], [x*y - y*x, 1]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            field: Q[w]/(w^2 + 1)\\generators: x\\relations: x^{2}\\elements: [x, x^{2}] | 1
            generators: x[1..2]                  | 2
            generators: x\\relations: {x, x}     | 2
            generators: x\\elements: [[x, x], x] | 2
            generators: x\\invertible: x         | 2
            """)
    void theLowestVersionThatSufficesIsWritten(String text, int version) {
        String written = Declaration.parse(lines(text)).toString();
        assertThat(written).startsWith("version: " + version + "\n");
        means(Format.QUIVER, written, lines(text));
    }

    @Test
    void aFileOfVersion2Opens() throws IOException {
        try (InputStream in = FamiliesTest.class.getResourceAsStream("/format-2/families.quiver")) {
            Declaration declared = Declaration.read(in, "families.quiver");
            QuotientAlgebra algebra = QuotientAlgebra.of(declared.presentation());
            assertThat(algebra.dimension()).contains(BigInteger.valueOf(72));
            assertThat(declared.elements("", algebra)).containsExactly(algebra.parse("s2*s1*c^2"));
            assertThat(declared.rows("rows", algebra)).hasToString("[[s1, 0], [s2, 0]]");
        }
    }
}
