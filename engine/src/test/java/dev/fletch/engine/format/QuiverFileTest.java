package dev.fletch.engine.format;

import static dev.fletch.engine.format.Refusals.means;
import static dev.fletch.engine.format.Refusals.refusal;
import static dev.fletch.engine.format.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.quiver.PathOrder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuiverFileTest {
    private static final String PLAIN = "arrows: é: u -> u, x: u -> v, y: v -> u\nrelations:\n  é^2 - 2*x*y\n  y*é*x\n";

    private static Declaration read(byte[] bytes, String name) throws IOException {
        return Declaration.read(new ByteArrayInputStream(bytes), name);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodingsAndLineEndsMakeNoDifference(String charset, boolean mark) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String text = (mark ? "\uFEFF" : "") + PLAIN.replace("\n", end).replace("  ", "\u00a0\t");
            assertThat(read(text.getBytes(Charset.forName(charset)), "a.quiver").presentation())
                    .isEqualTo(Declaration.parse(PLAIN).presentation());
        }
    }

    @Test
    void layoutMakesNoDifference() {
        means(Format.QUIVER, """
                FIELD : QQ   # the default
                Relations:
                é² = 2·x·y,
                yéx.
                Arrows:
                é: u → u,
                x : u --> v
                y:v->u;
                Max Degree: 9
                """, PLAIN);
    }

    @Test
    void anArrowMayHaveTheNameOfAKey() {
        Declaration declared = Declaration.parse("arrows:\norder: 1 -> 2\nfield: 2 -> 3\norder: totallex\n");
        assertThat(declared.items(Key.ARROWS)).containsExactly("order: 1 -> 2", "field: 2 -> 3");
        assertThat(declared.presentation().algebra().order()).isEqualTo(PathOrder.TOTALLEX);
    }

    @Test
    void anErrorHasItsLineColumnAndCaret() {
        InputException error = refusal(Format.QUIVER, "generators: alpha, beta\n\nrelations: beta, beta*alhpa # c\n");
        assertThat(List.of(error.line(), error.column())).containsExactly(3, 23);
        assertThat(error.reason()).contains("alhpa", "Did you mean alpha?");
        assertThat(error.excerpt()).isEqualTo("relations: beta, beta*alhpa # c\n" + " ".repeat(22) + "^");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generators: x/relatoins:                  | 2 | Did you mean relations?
            arrows: a: 1 -> 2/relatoins:              | 2 | Did you mean relations?
            arrows: a: 1 -> 2/relations/a             | 2 | colon
            generators: x/generators: y               | 2 | already given on line 1
            generators: x, x                          | 1 | all names must differ
            generators: x y                           | 1 | commas
            arrows: v1: 1 -> 2                        | 1 | the vertex 1
            vertices: u/arrows: a: u -> uu            | 2 | Did you mean u?
            arrows: a: u v                            | 1 | has no ->
            arrows: u -> v                            | 1 | no name
            arrows: a: u -> v b: v -> u               | 1 | comma
            generators: x/arrows: a: 1 -> 1           | 1 | Both
            relations: x                              | 1 | No algebra
            x*y                                       | 1 | Expected a key
            field: R/generators: x                    | 1 | Unknown field
            field: GF(4294967311)/generators: x       | 1 | limit
            field: Q(x)/generators: x                 | 2 | parameter
            generators: x/max-degree: -1              | 2 | whole number
            generators: x/order: weighted(1, 2)       | 2 | 2 weights
            generators: x/commutation: x              | 2 | pbw
            generators: x/relations: x - 0,5          | 2 | decimal
            generators: x/elements: [x, s: x]         | 2 | second colon
            generators: x/elements: xnts bad: [x      | 2 | second colon
            version: 3/generators: x                  | 1 | versions 1 and 2
            """)
    void mistakesAreRefused(String text, int line, String word) {
        refused(Format.QUIVER, text.replace('/', '\n'), line, word);
    }

    @Test
    void allMistakesAreCollectedWithTheirEntries() {
        List<Problem> problems = Declaration.builder()
                .add(Key.GENERATORS, "x, y")
                .add(Key.ORDER, "lex", "first")
                .add(Key.RELATIONS, "x*y\n  x*q", "second")
                .add(Key.RELATIONS, "(x", "third")
                .build()
                .problems();
        assertThat(problems).extracting(p -> p.origin().orElseThrow()).containsExactly("first", "second", "third");
        assertThat(problems.get(1).item()).isEqualTo("x*q");
        assertThat(problems.get(1).error().line()).isEqualTo(2);
        assertThat(problems.get(1).error().column()).isEqualTo(5);
    }

    @Test
    void listsHoldElementsOrRows() {
        Declaration declared = Declaration.parse(
                "generators: x\nelements: x, 2\nelements M:\n[x, 0]\n[1,2]\nelements bad: [x, x], [x]");
        PathAlgebra algebra = declared.presentation().algebra();
        assertThat(declared.listNames()).containsExactly("", "M", "bad");
        assertThat(declared.elements("", algebra)).hasToString("[x, 2]");
        assertThat(declared.rows("M", algebra)).hasToString("[[x, 0], [1, 2]]");
        assertThatThrownBy(() -> declared.rows("bad", algebra)).hasMessageContaining("length 1");
        assertThatThrownBy(() -> declared.elements("M", algebra)).hasMessageContaining("row");
        assertThat(Declaration.parse(declared.toString()).rows("M", algebra)).isEqualTo(declared.rows("M", algebra));
    }

    @Test
    void aPresentationReadsBackFromItsText() {
        Presentation presentation = Declaration.parse("field: GF(7)\norder: weighted(1, 0, 2; 1, 1, 1)\n" + PLAIN)
                .presentation();
        assertThat(Declaration.parse(Declaration.of(presentation).toString()).presentation())
                .isEqualTo(presentation);
    }

    @Test
    void manyRelationsShareOneLimitThatGrowsWithTheText() {
        String head = "generators: x, y\nrelations:\n";
        assertThat(Declaration.parse(head + "(x + y)*(x - y)*(x + 2)\n".repeat(30_000))
                        .problems())
                .isEmpty();
        assertThat(refusal(Format.QUIVER, head + "x^1000000\n".repeat(1000)).reason())
                .contains("limit");
    }

    @Test
    void parametersAndGAlgebrasHaveLimitsToo() {
        refused(Format.QUIVER, "field: Q(a, b)\ngenerators: x\nrelations: ((a^1000000)^1000000)^1000000*x", 3, "limit");
        String weyl = "pbw: x, d\ncommutation: d*x = x*d + 1\nrelations: ";
        refused(Format.QUIVER, weyl + "(x + d)^100000", 3, "limit");
        refused(Format.QUIVER, weyl + "d^100000*x^100000", 3, "limit");
        assertThat(Declaration.parse(weyl + "x^32003*d^32003, (x + d)^20").problems())
                .isEmpty();
    }

    @Test
    void anEndlessStreamIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return length;
            }
        };
        assertThatThrownBy(() -> Declaration.read(endless, "-")).hasMessageContaining("limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generators: x\nrelations: x^2",
                "# remark\nx\n0\nx^2",
                "<FREEALGEBRA><vars>x</vars><basis><ncpoly>x^2</ncpoly></basis></FREEALGEBRA>",
                "LIB \"freegb.lib\"; ring r = 0,x,Dp; ring R = freeAlgebra(r, 4); ideal I = x^2;",
                "A := PathAlgebra(Rationals, Quiver(1, [[1, 1, \"x\"]])); A/[A.x^2];"
            })
    void withoutAnExtensionTheTextTellsTheFormat(String text) throws IOException {
        assertThat(read(text.getBytes(StandardCharsets.UTF_8), "-")
                        .presentation()
                        .relations())
                .hasToString("[x^2]");
    }
}
