package dev.fletch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepresentationCommandsTest {
    private static final String A2 = "arrows: a: 1 -> 2\n";

    @TempDir
    Path folder;

    @Test
    void moduleDescribesAndComparesTheModules() {
        String file = A2 + "module S: [1, 0]\nmodule M: [1, 2], a = [[1, 1]]\nmodule N: [1, 2], a = [[0, 2]]";
        assertThat(Runs.json(0, file, "module"))
                .contains(
                        "'S':{'summands':[[1,0]],'top':[1,0],'socle':[1,0],'syzygy':[0,1],'translate':[0,1],"
                                + "'inverseTranslate':[0,0],'middle':[[1,1]]}",
                        "'M':{'summands':[[0,1],[1,1]]",
                        "'hom':[[1,0,0],[1,3,3],[1,3,3]],'ext':[[0,1,1],[0,0,0],[0,0,0]]",
                        "'isomorphic':[[true,false,false],[false,true,true],[false,true,true]]");
        assertThat(Runs.text(0, file, "module")).contains("Summands: [0, 1] + [1, 1]", "Isomorphic:\n  M, N");
        assertThat(Runs.text(2, A2, "module")).contains("module M:");
    }

    @Test
    void knitGivesTheQuiverOrAProof() {
        assertThat(Runs.json(0, A2, "knit"))
                .contains("'representationFinite':true,'indecomposables':[[0,1],[1,0],[1,1]],'irreducibleMaps':2");
        assertThat(Runs.json(0, "arrows: a: 1 -> 2, b: 1 -> 2", "knit --modules 3"))
                .contains("'representationFinite':false", "band")
                .doesNotContain("indecomposables");
        assertThat(Runs.text(2, "generators: x", "knit")).contains("finite dimension");
    }

    @Test
    void thePictureHasEveryArrowAndADashedOneForEachTranslate() throws IOException {
        Path picture = folder.resolve("a3.svg");
        Runs.text(0, "arrows: a: 1 -> 2, b: 2 -> 3", "knit --output " + picture);
        String svg = Files.readString(picture);
        assertThat(svg).contains(">111<", ">011<", ">110<", ">100<", ">010<", ">001<");
        assertThat(svg.lines().filter(line -> line.startsWith("<g "))).hasSize(6 + 3);
        assertThat(svg.lines().filter(line -> line.contains("dasharray")))
                .hasSize(3)
                .allMatch(line -> line.contains("rotate(180.0)"));
    }

    @Test
    void invariantsAndTiltingPassToTheBasicAlgebra() {
        String matrices = "arrows: a: 1 -> 2, b: 2 -> 1\nrelations: a*b - v1, b*a - v2";
        assertThat(Runs.json(0, matrices, "invariants"))
                .contains("'symmetric':true", "'loewyLength':1", "'dominantDimension':'infinite'", "'basicAlgebra'");
        assertThat(Runs.text(0, matrices, "tilting")).contains("basic algebra", "modules: 2");
        assertThat(Runs.json(0, A2, "tilting --poset"))
                .contains("'supportTauTilting':5", "{'gVectors':[[1,0],[0,1]],'below':[1,2]}");
    }
}
