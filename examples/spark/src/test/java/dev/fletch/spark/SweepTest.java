package dev.fletch.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.format.Declaration;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    private static final Bounds BOUNDS = new Bounds(0, 20, 0, 0, false);

    @TempDir
    Path folder;

    @BeforeAll
    static void stayOnThisMachine() {
        System.setProperty("spark.master", "local[2]");
        System.setProperty("spark.driver.host", "127.0.0.1");
        System.setProperty("spark.driver.bindAddress", "127.0.0.1");
        System.setProperty("spark.ui.enabled", "false");
    }

    @Test
    void aFamilyGivesTheRowsOfAPlainLoop() throws IOException {
        // Quantum complete intersections have dimension m * n. The coefficient 1/0 is an error.
        Family family = new Family(
                "generators: x, y\nrelations:\n x^{m}\n y^{n}\n x*y - ({q})*y*x\n",
                List.of("m=2..5", "n=2..4", "q=-1,2/3,1/0"));
        List<Row> plain = new ArrayList<>();
        for (int m = 2; m <= 5; m++) {
            for (int n = 2; n <= 4; n++) {
                for (String q : List.of("-1", "2/3", "1/0")) {
                    String text = "generators: x, y\nrelations:\n x^%d\n y^%d\n x*y - (%s)*y*x\n".formatted(m, n, q);
                    Row row = Invariants.of("m=" + m + " n=" + n + " q=" + q, () -> Declaration.parse(text), BOUNDS);
                    assertThat(row.get(4)).isEqualTo(q.equals("1/0") ? null : Integer.toString(m * n));
                    plain.add(row);
                }
            }
        }
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            assertThat(Sweep.of(spark, family, BOUNDS).collectAsList()).isEqualTo(plain);
        }
    }

    @Test
    void aBadOrEndlessAlgebraCostsOneRow() throws IOException {
        Path input = Files.createDirectories(folder.resolve("in put/deeper")).getParent();
        Files.writeString(input.resolve("deeper/good one.quiver"), "generators: x\nrelations:\n x^3\n");
        Files.writeString(input.resolve("endless.quiver"), "generators: x, y\nrelations:\n x^2 - x*y\n");
        Files.writeString(input.resolve("typo.quiver"), "generators: x\nrelations:\n x*k\n");
        Files.write(input.resolve("empty.quiver"), new byte[0]);
        Files.writeString(input.resolve("notes.txt"), "not an algebra");
        String output = folder.resolve("table").toString();
        StringWriter said = new StringWriter();
        String[] arguments = {"--folder", input.toString(), "--output", output, "--max-steps", "100000"};
        assertThat(SweepCommand.run(new PrintWriter(said), arguments))
                .as(said::toString)
                .isZero();
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            List<Row> rows = spark.read()
                    .option("header", true)
                    .csv(output)
                    .select("name", "status", "dimension")
                    .collectAsList();
            assertThat(rows.stream().map(row -> row.mkString("|")))
                    .containsExactlyInAnyOrder(
                            "deeper/good one.quiver|complete|3",
                            "endless.quiver|partial|null",
                            "typo.quiver|error|null",
                            "empty.quiver|error|null");
        }
        assertThat(SweepCommand.run(new PrintWriter(said), arguments)).isEqualTo(2);
        assertThat(said.toString()).contains("already exists");
    }

    @Test
    void aGenericSklyaninAlgebraHasTheHilbertSeriesOfThreeVariables() throws IOException {
        Family family = new Family(Files.readString(Path.of("sklyanin.quiver.in")), List.of("a=0..100", "b=0..100"));
        long index = 2 * 101 + 5;
        Row row = Invariants.of(
                family.name(index), () -> Declaration.parse(family.text(index)), new Bounds(0, 0, 0, 0, false));
        assertThat(row.getString(0)).isEqualTo("a=2 b=5");
        assertThat(row.getString(6)).startsWith("[1, 3, 6, 10, 15, 21, 28, 36, 45");
    }

    @Test
    void aGAlgebraHasItsRow() {
        Row weyl = Invariants.of("weyl", () -> Declaration.parse("pbw: x, d\ncommutation: d*x = x*d + 1"), BOUNDS);
        assertThat(weyl.mkString("|")).startsWith("weyl|complete|true|0|infinite|2|[1, 2, 3, ");
    }

    @Test
    void everyHoleNeedsValues() {
        assertThatThrownBy(() -> new Family("x^{m} - y^{n}", List.of("m=1..3")))
                .hasMessage("The template has the holes [m, n], but values are for [m]");
    }
}
