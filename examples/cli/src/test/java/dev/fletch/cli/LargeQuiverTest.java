package dev.fletch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** People get a short answer, and JSON the whole one. */
class LargeQuiverTest {
    private static final String LINE = arrows("a%1$d: %1$d -> %2$d");
    private static final String STAR = arrows("a%1$d: 0 -> %1$d");

    private static String arrows(String pattern) {
        return IntStream.range(1, 400)
                .mapToObj(i -> pattern.formatted(i, i + 1))
                .collect(Collectors.joining(", ", "arrows: ", "\n"));
    }

    @Test
    void theCartanMatrixAndALongSeriesAreCutShort(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(Runs.text(0, LINE, "info --html " + page))
                .contains("Dimension: 80200", "400 rows", "400 + 399*t + ", " + 2*t^398 + t^399 (cut short")
                .hasSizeLessThan(1000);
        assertThat(Files.readString(page)).contains("80200", "cut short").doesNotContain("200*t^200");
        assertThat(Runs.json(0, LINE, "info")).contains("200*t^200", "0,".repeat(399) + "1]]");
    }

    @Test
    void aMessageThatListsTheArrowsIsCutShort() {
        assertThat(Runs.text(2, LINE, "eliminate --arrows zz")).contains("zz").hasSizeLessThan(1000);
    }

    @Test
    void longRowsOfCountsAreWholeInJson() {
        String twelve = "arrows: " + "abcdefghijkl".replaceAll(".", "$0: 0 -> 1, ") + STAR.substring(8);
        assertThat(Runs.json(0, twelve, "info")).contains("'cartan':[[1,13" + ",1".repeat(398) + "],[0,1,0,");
    }

    @Test
    void manySimpleModulesAndManyProjectivesAreCutShort() {
        assertThat(Runs.text(0, STAR, "resolve"))
                .contains("390 more projectives", "390 more simple modules", "Global dimension: 1")
                .hasSizeLessThan(2000);
        assertThat(Runs.json(0, STAR, "resolve")).contains("[0" + ",1".repeat(399) + "]", "'398','399']");
    }
}
