package dev.fletch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fletch.cli.picture.HtmlReport;
import dev.fletch.engine.Limits;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.groebner.Completion;
import dev.fletch.engine.groebner.Groebner;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PicturesTest {
    private static final String DIHEDRAL = "generators: x, y\nrelations:\n x^2\n y^2\n";

    @TempDir
    Path folder;

    private static String run(int status, String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(out, true, StandardCharsets.UTF_8);
        int found = Main.run(
                List.of(arguments), new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
        String text = out.toString(StandardCharsets.UTF_8);
        assertThat(found).as(text).isEqualTo(status);
        return text;
    }

    private static List<Element> elements(String xml, String tag) throws Exception {
        NodeList all = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName(tag);
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .toList();
    }

    private static List<String> texts(String xml, String tag) throws Exception {
        return elements(xml, tag).stream().map(Element::getTextContent).toList();
    }

    @Test
    void dotMarksExactlyTheRemainingCycle() {
        assertThat(run(0, DIHEDRAL, "draw", "--automaton", "--to", "dot", "-")
                        .lines()
                        .filter(line -> line.contains("->"))
                        .map(line -> line.strip().substring(0, 8) + " " + line.contains("color")))
                .containsExactly("n0 -> n1 false", "n0 -> n2 false", "n1 -> n2 true", "n2 -> n1 true");
    }

    @Test
    void namesStayText() throws Exception {
        String quiver = "arrows: edge: node -> graph, α': graph -> graph";
        assertThat(run(0, quiver, "draw", "--to", "dot", "-")).contains("n0 [label=\"node\"", "[label=\"α'\"]");
        assertThat(texts(run(0, quiver, "draw", "-"), "text")).containsExactly("edge", "α'", "node", "graph");
        Completion basis = Groebner.complete(Declaration.parse(quiver).presentation());
        assertThat(texts(HtmlReport.html("<b>&'\"", basis, Limits.none()), "h1"))
                .containsExactly("<b>&'\"");
    }

    @Test
    void noLabelOrNodeCoversAnotherInQuiversWithLoopsAndParallelArrows() throws Exception {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            int vertices = 1 + random.nextInt(5);
            int arrows = 1 + random.nextInt(12);
            StringBuilder quiver = new StringBuilder("arrows:\n");
            for (int a = 0; a < arrows; a++) {
                String name = "a".repeat(1 + random.nextInt(9)) + a;
                quiver.append(" %s: %d -> %d\n".formatted(name, random.nextInt(vertices), random.nextInt(vertices)));
            }
            String svg = run(0, quiver.toString(), "draw", "-");
            assertThat(run(0, quiver.toString(), "draw", "-")).isEqualTo(svg);
            assertThat(elements(svg, "polygon")).hasSize(arrows);
            List<Rectangle2D> boxes = new ArrayList<>();
            for (Element rect : elements(svg, "rect")) {
                if (rect.hasAttribute("x")) {
                    double[] at = List.of("x", "y", "width", "height").stream()
                            .mapToDouble(key -> Double.parseDouble(rect.getAttribute(key)))
                            .toArray();
                    Rectangle2D box = new Rectangle2D.Double(at[0], at[1], at[2], at[3]);
                    assertThat(boxes).as(quiver::toString).noneMatch(box::intersects);
                    boxes.add(box);
                }
            }
        }
    }

    @Test
    void aHugeAutomatonIsRefusedAsSvgButNotAsDot() {
        String algebra = "generators: x\nrelations:\n x^600\n";
        assertThat(run(2, algebra, "draw", "--automaton", "-")).contains("600 nodes", "limit");
        assertThat(run(0, algebra, "draw", "--automaton", "--to", "dot", "-")).contains("x^599");
    }

    @Test
    void theReportHoldsTheCartanMatrixAndNeedsNoOtherFile() throws Exception {
        Path page = folder.resolve("report.html");
        run(0, "arrows: a: 1 -> 2, b: 1 -> 2", "info", "--html", page.toString(), "-");
        String html = Files.readString(page);
        assertThat(texts(html, "td")).endsWith("4", "2 + 2*t", "1", "2", "0", "1", "12 2", "2");
        assertThat(elements(html, "svg")).hasSize(4);
        assertThat(html).doesNotContain("src=", "href=", "<script", "url(");
    }

    @Test
    void theReportOfAPartialBasisClaimsNoDimension() throws Exception {
        Path page = folder.resolve("report.html");
        run(0, "generators: x, y\nrelations: x^2 - x*y", "info", "--max-degree", "5", "--html", page.toString(), "-");
        assertThat(texts(Files.readString(page), "td")).endsWith("unknown");
        assertThat(texts(Files.readString(page), "h2")).contains("Partial Gröbner basis");
    }

    @Test
    void theReportGivesTheDimensionThatAPartialBasisProves() throws Exception {
        Path page = folder.resolve("report.html");
        String algebra = "generators: x, y\nrelations: x^2, y^2, x*y + y*x\nmax-degree: 2";
        assertThat(run(0, algebra, "info", "--json", "--html", page.toString(), "-"))
                .contains("\"complete\":false", "\"dimension\":4");
        assertThat(texts(Files.readString(page), "td")).endsWith("4", "1 + 2*t + t^2", "4");
    }

    @Test
    void theReportOfAGAlgebraHasItsRules() throws Exception {
        Path page = folder.resolve("report.html");
        run(0, "pbw: x, d\ncommutation: d*x = x*d + 1", "info", "--html", page.toString(), "-");
        assertThat(texts(Files.readString(page), "td")).contains("infinite", "polynomial, of degree 2");
        assertThat(texts(Files.readString(page), "li")).containsExactly("d*x = x*d + 1");
    }

    @Test
    void aReportWithNoTimeLeftStillShowsTheQuiver() throws Exception {
        Limits spent = Limits.none().withTimeout(Duration.ZERO);
        Completion basis = Groebner.complete(Declaration.parse(DIHEDRAL).presentation(), spent);
        assertThat(texts(HtmlReport.html("late", basis, spent), "title")).contains("Quiver");
    }

    @Test
    void theInputIsNeverOverwritten() throws Exception {
        Path file = Files.writeString(folder.resolve("a.quiver"), DIHEDRAL);
        run(2, "", "draw", "--output", file.toString(), file.toString());
        run(2, "", "info", "--html", file.toString(), file.toString());
        assertThat(file).hasContent(DIHEDRAL);
    }
}
