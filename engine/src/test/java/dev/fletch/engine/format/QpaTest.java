package dev.fletch.engine.format;

import static dev.fletch.engine.format.Refusals.means;
import static dev.fletch.engine.format.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QpaTest {
    private static final String HEAD = """
            Q := Quiver(2, [[1,1,"w"], [1,2,"x"], [2,1,"y"]]);;
            kQ := PathAlgebra(Rationals, Q);;
            AssignGeneratorVariables(kQ);
            """;
    private static final String QUIVER = "vertices: v1, v2\narrows: y: v2 -> v1, x: v1 -> v2, w: v1 -> v1\nrelations: ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A := kQ/[w^2 - (1/2)*x*y, y*x]; Dimension(A);                          | w^2 - 1/2*x*y, y*x
            r := kQ.w^2; s := -r + kQ.x*kQ.y; A := kQ/Ideal(kQ, [w*s, 2^-1*r]);    | -w^3 + w*x*y, w^2/2
            rels := []; Add(rels, w^3); Append(rels, [y*x]); A := kQ/rels;         | w^3, y*x
            a := [w]; b := a; c := ShallowCopy(a); Add(b, x); Add(c, y); kQ/a;     | w, x
            g := GeneratorsOfAlgebra(kQ); A := kQ/[g[3]^2 - g[1], g[5]*g[4]];      | w^2 - v1, y*x
            rels := [w]; AddNthPowerToRelations(kQ, rels, 2); A := kQ/rels;        | w, w^2, w*x, x*y, y*w, y*x
            gb := GBNPGroebnerBasis([w^2], kQ); I := Ideal(kQ, gb); GroebnerBasis(I, gb); A := kQ/I; | w^2
            A := kQ/[w^2]; B := A/[A.y*A.x];                                       | w^2, y*x
            rels := Concatenation([w^2], [x*y - One(kQ)]);                         | w^2, x*y - 1
            A := kQ/[w]; for M in SimpleModules(A) do Print(Foo(M), "od;"); od;    | w
            f := function(M) return Bar(M); end; A := kQ/[w]; f(A); quit;          | w
            p := x*y; A := kQ/[p*x, x*(w)];                                        | x*y*x, 0
            A := kQ/[x*y - (w - w^2)/2/3];                                         | x*y - w/6 + w^2/6
            Dimension(kQ);                                                         | ''
            """)
    void scriptsAreFollowed(String script, String relations) {
        means(Format.QPA, HEAD + script, QUIVER + relations);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rels := [w];~for i in [2..3] do Add(rels, w^i); od;~A := kQ/rels;   | 5 | for
            rels := [w];~Extend(rels);~A := kQ/rels;                            | 5 | Extend
            rels := [w];~Remove(rels, 1);                                       | 5 | Remove
            rels := [w, x];~rels[1] := y;~A := kQ/rels;                         | 5 | assignment
            rels := List([2, 3], i -> w^i);~A := kQ/rels;                       | 4 | List
            A := kQ/[w];~A := TrivialExtensionOfQuiverAlgebra(A);               | 5 | TrivialExtension
            A := kQ/[w];~A := Twist(A);                                         | 5 | Twist
            A := kQ/[w];~if true then B := kQ/[x]; fi;                          | 5 | if
            A := kQ/[w];~Read("more.g");                                        | 5 | Read
            f := function() A := 1; end;~A := kQ/[w];~f();                      | 6 | f
            rels := [w,~x*yy];                                                  | 5 | Did you mean y?
            A := kQ/[w,~x*w];                                                   | 5 | left to right
            A := kQ/[Z(5)*w];                                                   | 4 | GF(5)
            r := [w];~s := [x];                                                 | 2 | r, s
            A := kQ/NthPowerOfArrowIdeal(kQ, 90);                               | 4 | limit
            """)
    void whatCouldChangeTheAlgebraIsRefused(String script, int line, String word) {
        refused(Format.QPA, HEAD + script.replace('~', '\n'), line, word);
    }

    @Test
    void variablesCannotDoubleForEver() {
        assertThat(Refusals.refusal(Format.QPA, HEAD + "f := w;" + "f := f*f + f;".repeat(80))
                        .reason())
                .contains("limit");
    }

    // GAP's Z(7) is 3.
    @Test
    void aTranscriptLosesItsPromptsAndOutput() {
        means(Format.QPA, """
                 GAP 4.12, it's "ready
                gap> Q := Quiver(["u"], [["u","u","al\\
                pha"],
                > ["u","u","b"]]);
                <quiver with 1 vertices and 2 arrows>
                gap> A := PathAlgebra(GF(7), Q);; AssignGeneratorVariables(A);
                #I  Assigned the global variables [ u, alpha, b ]
                gap> rels := [ (Z(7)^2)*alpha^2+(Z(7))*b*al\\
                pha,
                  0*Z(7)*b ];
                [ (Z(7)^2)*alpha^2+(Z(7))*b*alpha,
                  <zero> of ... ]
                gap> A/last;
                """, "field: GF(7)\narrows: b: u -> u, alpha: u -> u\nrelations: 2*alpha^2 + 3*b*alpha, 0");
    }

    @Test
    void aFailureInATranscriptIsRefused() {
        refused(Format.QPA, "gap> " + HEAD + "gap> r := [w];\nError, no method found!\ngap> A := kQ/r;", 5, "failed");
    }

    @Test
    void otherFormsOfQuiversAndFieldsAreRead() {
        means(
                Format.QPA,
                "A := TruncatedPathAlgebra(GF(2), Quiver([[0, 2], [1, 0]]), 1);",
                "field: GF(2)\nvertices: v1, v2\narrows: a3: v2 -> v1, a2: v1 -> v2, a1: v1 -> v2\nrelations: a1, a2, a3");
        means(
                Format.QPA,
                "A := PathAlgebra(GF(2^4), Quiver(1, [[1, 1]])); A/[Z(4)*A.a1 + Z(2)*A.v1];",
                "field: GF(2)[Z_16]/(Z_16^4 + Z_16 + 1)\narrows: a1: v1 -> v1\nrelations: Z_16^5*a1 + v1");
    }
}
