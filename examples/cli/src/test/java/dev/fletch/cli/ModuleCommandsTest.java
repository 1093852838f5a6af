package dev.fletch.cli;

import static dev.fletch.cli.Runs.json;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ModuleCommandsTest {
    private static final String FREE = "generators: x, y\n";
    private static final String PLANE = FREE + "relations: x*y = y*x\n";

    /** Returns the JSON without spaces, and with single quotes. */
    @Test
    void aBasisIsGivenAsElementsOrAsRows() {
        assertThat(json(0, FREE, "basis --side right -e x -e x*y+y")).contains("'basis':['y','x']");
        assertThat(json(0, FREE, "basis --side left -e x -e x*y+y")).contains("'basis':['x','x*y+y']");
        assertThat(json(0, FREE + "elements:\n [x, x]\n [0, x]", "basis --side left"))
                .contains("'basis':[['0','x'],['x','0']]");
        assertThat(json(0, PLANE, "basis --side both -e y")).contains("'basis':['y']");
    }

    @Test
    void partialResultsSaySo() {
        assertThat(json(0, PLANE, "basis --side right -e x --max-degree 2"))
                .contains("'complete':false", "'basis':['x','y*x']");
        assertThat(json(0, FREE + "relations: x^2 = x*y", "syzygies --side right -e x --max-degree 4"))
                .contains("'complete':false", "['x-y']");
        assertThat(json(0, FREE + "relations: x^2 = x*y", "prove -e x*y^8*x --max-degree 4"))
                .contains("'complete':false", "'certificates':['unknown']");
    }

    @Test
    void systemsAreSolvedWithAndWithoutARightHandSide() {
        assertThat(json(0, FREE + "elements: [x, x*y]\nelements b:\n x^2\n y", "solve --rhs b"))
                .contains("'solutions':[['y','-1']]", "'particular':[['x','0'],null]");
    }

    @Test
    void anyNumberOfListsIsIntersected() {
        String file = FREE + "elements A: x\nelements B: x*y, y\nelements C: x*y^2, x^2\nelements D: y";
        assertThat(json(0, file, "intersect --side right --list A --list B --list C"))
                .contains("'basis':['x*y^2']");
        assertThat(json(0, file, "intersect --side right")).contains("'basis':[]");
        assertThat(json(0, file, "intersect --side both --list A --list D")).contains("'basis':['y*x','x*y']");
    }

    @Test
    void certificatesAndTwoSidedSyzygiesAreTriples() {
        assertThat(json(0, FREE + "relations: 0, x^2", "prove -e y*x^2 -e x -e 0"))
                .contains("'certificates':[[['y',1,'1']],null,[]]");
        assertThat(json(0, FREE + "relations: x^2", "syzygies --side both"))
                .contains("'syzygies':[[['1',0,'x'],['-x',0,'1']]]");
    }

    @Test
    void arrowsAreEliminatedFromRelationsAndFromSubmodules() {
        assertThat(json(0, "generators: t, x, y\nrelations: x = t^3, y = t^2", "eliminate --arrows t"))
                .contains("'arrows':['x','y']", "'basis':['x*y-y*x','y^3-x^2']");
        assertThat(json(0, FREE, "eliminate --arrows y --side right -e y-x^2 -e y*x"))
                .contains("'basis':['x^3']");
    }

    @Test
    void badInputGetsAClearError() {
        assertThat(json(2, FREE + "elements:\n [x, y]\n [x]", "solve")).contains("length1", "'line':4");
        assertThat(json(2, FREE + "elements A: [x, y]\nelements B: x", "intersect --side left"))
                .contains("listBhavelength1");
        assertThat(json(2, FREE + "elements A: x", "intersect --side left")).contains("twonamedlists");
        assertThat(json(2, FREE, "syzygies --side left")).contains("'elements:'");
        assertThat(json(2, FREE, "prove -e z")).contains("'error'");
        assertThat(json(2, FREE, "eliminate --arrows z")).contains("notanarrow");
        assertThat(json(2, FREE, "basis --side up")).contains("left,right,both");
    }
}
