package dev.fletch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedBasesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeAlgebras() throws IOException {
        Files.writeString(folder.resolve("endless.quiver"), "generators: x, y\nrelations: x^2 - x*y\n");
        Files.writeString(folder.resolve("plane.quiver"), "pbw: x, y\n");
    }

    /** A word with a dot is a file in the folder. */
    private String run(int status, String line) {
        List<String> words = Arrays.stream(line.split(" ", -1))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int found =
                Main.run(words, InputStream.nullInputStream(), out, new PrintStream(out, true, StandardCharsets.UTF_8));
        String text = out.toString(StandardCharsets.UTF_8);
        assertThat(found).as(text).isEqualTo(status);
        return text;
    }

    @Test
    void loadingGoesOnFromTheSavedBasisAndLeavesItAlone() throws IOException {
        run(0, "basis --max-degree 3 --save a.basis endless.quiver");
        byte[] saved = Files.readAllBytes(folder.resolve("a.basis"));
        assertThat(run(0, "basis --max-degree 6 --load a.basis endless.quiver"))
                .contains("x*y^4*x - x*y^5")
                .isEqualTo(run(0, "basis --max-degree 6 endless.quiver"));
        assertThat(folder.resolve("a.basis")).hasBinaryContent(saved);
    }

    @Test
    void aCheckpointServesOtherCommands() {
        run(0, "basis --max-degree 6 --checkpoint a.basis endless.quiver");
        assertThat(run(0, "reduce --max-degree 2 --checkpoint a.basis -e x^5 endless.quiver"))
                .contains("x*y^4");
    }

    @Test
    void mistakesAreRefused() {
        run(0, "basis --max-degree 3 --save a.basis endless.quiver");
        assertThat(run(2, "basis --field GF(3) --load a.basis endless.quiver")).contains("another algebra");
        assertThat(run(2, "basis --load b.basis endless.quiver")).contains("No such file");
        assertThat(run(2, "basis --save plane.quiver endless.quiver")).contains("not overwritten");
        assertThat(run(2, "basis --save no/a.basis endless.quiver")).contains("no folder");
        assertThat(run(2, "basis --save a.basis endless.quiver plane.quiver")).contains("one input");
        assertThat(run(2, "prove --checkpoint b.basis plane.quiver")).contains("does not compute");
    }

    @Test
    void aGAlgebraIsSavedLoadedAndResumed() throws IOException {
        Files.writeString(folder.resolve("points.quiver"), "pbw: x, y\nrelations: x^2 - y, x*y^2 - 1\n");
        String whole = run(0, "basis points.quiver");
        assertThat(run(0, "basis --max-degree 3 --save a.basis points.quiver")).contains("Partial");
        assertThat(run(0, "basis --load a.basis points.quiver")).isEqualTo(whole);
        assertThat(run(0, "basis --checkpoint a.basis points.quiver")).isEqualTo(whole);
        // The fifth roots of unity, from the file alone.
        assertThat(run(0, "info --max-degree 0 --load a.basis points.quiver")).contains("Dimension: 5");
    }
}
