package dev.fletch.cli;

import static dev.fletch.cli.Runs.json;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GAlgebraCommandsTest {
    private static final String SL2 = "pbw: e, f, h\ncommutation: f*e = e*f - h, h*e = e*h + 2*e, h*f = f*h - 2*f\n";
    private static final String WEYL = "pbw: x, d\ncommutation: d*x = x*d + 1\n";

    @Test
    void theKernelOfTheNaturalRepresentationLeavesTwoByTwoMatrices() {
        String file = SL2 + "relations: e^2, h^2 = 1\n";
        assertThat(json(0, file, "info")).contains("'dimension':4", "'growth':0", "'cartan':[[4]]");
        assertThat(json(0, file, "reduce -e e*f*e -e f^2")).contains("'normalForms':['e','0']");
        assertThat(json(0, file, "basis --side left -e e")).contains("'basis':['h-1','e']");
        assertThat(json(0, file, "basis --side right -e e")).contains("'basis':['h+1','e']");
        assertThat(json(0, file, "basis --side both -e e")).contains("'basis':['1']");
        assertThat(json(0, file, "eliminate --arrows e,f")).contains("'basis':['h^2-1']");
    }

    @Test
    void theWeylAlgebraGrowsLikeThePlane() {
        assertThat(json(0, WEYL, "info")).contains("'dimension':'infinite'", "'growth':2", "'hilbert':[1,2,3,");
    }

    @Test
    void syzygiesSolutionsAndIntersectionsGiveCommonMultiples() {
        assertThat(json(0, WEYL, "syzygies --side left -e d -e d-1")).contains("'syzygies':[['d-1','-d']]");
        assertThat(json(0, WEYL + "elements: [d, d - 1]\nelements b: [1]", "solve --rhs b"))
                .contains("'solutions':[['d-1','-d']]", "'particular':[['1','-1']]");
        assertThat(json(0, WEYL + "elements A: d\nelements B: d - 1", "intersect --side left"))
                .contains("'basis':['d^2-d']");
    }

    @Test
    void aCommutatorProvesThatOneLiesInTheIdeal() {
        assertThat(json(0, WEYL + "relations: d", "prove -e 1")).contains("[[['-x',0,'1'],['1',0,'x']]]");
        assertThat(json(0, SL2 + "relations: e", "prove -e 1")).contains("'certificates':[null]");
    }

    @Test
    void aDegreeLimitGivesAPartialAnswer() {
        assertThat(json(0, SL2 + "relations: e^3", "basis --max-degree 3"))
                .contains("'complete':false", "'basis':['e^3']");
    }

    @Test
    void divisorsAreReported() {
        assertThat(json(0, "field: Q(q)\npbw: x, y\ncommutation: y*x = q*x*y\nrelations: x + 1", "basis"))
                .contains("'basis':['y','x+1']", "'assumedNonzero':['q','(q-1)']");
    }

    @Test
    void mistakesHaveTheirLine() {
        assertThat(json(2, "pbw: x, y\ncommutation:\n  y*x = x*y + x^3\n", "basis"))
                .contains("orderingcondition", "'line':3");
        assertThat(json(2, "pbw: x\nfield: Q[w]/(w^2 - 1)\n", "basis")).contains("factorw", "'line':2");
        assertThat(json(2, WEYL + "order: totallex\n", "basis")).contains("degrevlex", "'line':3");
        assertThat(json(2, WEYL, "syzygies --side both")).contains("--sideleft");
        assertThat(json(2, WEYL, "draw")).contains("G-algebra");
    }
}
