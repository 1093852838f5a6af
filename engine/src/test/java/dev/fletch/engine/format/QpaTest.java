package dev.fletch.engine.format;

import static dev.fletch.engine.format.Refusals.means;
import static dev.fletch.engine.format.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.InputException;
import dev.fletch.engine.quotient.QuotientAlgebra;
import java.math.BigInteger;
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
            rels := [w]; for i in [2..3] do Add(rels, w^i); od; A := kQ/rels;      | w, w^2, w^3
            rels := [w, x, y]; Remove(rels, 1); rels[1] := w^2; A := kQ/rels;      | w^2, y
            A := kQ/List([6, 4 .. 2], i -> w^(i mod 4 + 1));                       | w^3, w, w^3
            i := 0; r := []; while true do i := i + 1; if i = 2 then continue; elif i > 3 then break; fi; Add(r, w^i); od; kQ/r; | w, w^3
            f := function(n) if n = 0 then return One(kQ); fi; return w*f(n - 1); end; A := kQ/[f(3)]; | w^3
            r := rec(l := []); repeat Add(r.l, w^(Length(r.l) + 2)); until Length(r.l) = 2; kQ/r.l; | w^2, w^3
            a := [w, x, y]; kQ/Filtered(List(Cartesian(a, [y]), Product), p -> p <> Zero(kQ)); | x*y
            A := kQ/[Sum([1..2], i -> i*w^i), x*w];                                | w + 2*w^2, 0
            A := kQ/[kQ.(Concatenation("v", String(1))) - w];                      | v1 - w
            A := kQ/[w]; if Dimension(A) > 3 then d := Foo(A); fi;                 | w
            A := kQ/[w]; Dimension(OppositeAlgebra(A));                            | w
            A := kQ/[w]; QUIT; A := kQ/[x]; "                                      | w
            sinks := [v2]; gens := [w, x, y]; slopes := [1/2, 3]; basis := [v1, w, w^2]; | ''
            paths := [w^2, x*y]; Dimension(kQ);                                    | ''
            none := []; rels := NthPowerOfArrowIdeal(kQ, 2);                       | w^2, w*x, x*y, y*w, y*x
            """)
    void scriptsAreFollowed(String script, String relations) {
        means(Format.QPA, HEAD + script, QUIVER + relations);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rels := [w];~for i in Foo(2) do Add(rels, w^2); od;~A := kQ/rels;   | 5 | Foo
            rels := [w];~Extend(rels);~A := kQ/rels;                            | 5 | Extend
            rels := [w];~same := IsAlias(rels); Add(same, x);~A := kQ/rels;     | 5 | IsAlias
            rels := [w];~if Foo() then l := rels; fi; Add(l, x);~A := kQ/rels;  | 5 | Foo
            rels := [w];~Perform(Foo(), function(i) Add(rels, x); end);~kQ/rels; | 5 | Foo
            rels := [];~for i in [1..3] do if Foo(i) then break; fi; Add(rels, w); od;~kQ/rels; | 5 | Foo
            f := function() if Foo() then return w; fi; return x; end;~A := kQ/[f()]; | 4 | Foo
            A := kQ/[w];~A := TrivialExtensionOfQuiverAlgebra(A);               | 5 | TrivialExtension
            A := kQ/[w];~A := Twist(A);                                         | 5 | Twist
            A := kQ/[w];~if Dimension(A) > 3 then B := kQ/[x]; fi;              | 5 | Dimension
            A := kQ/[w];~Read("more.g");                                        | 5 | Read
            rels := [w,~x*yy];                                                  | 5 | Unknown name yy
            I := Ideal(kQ, [w^2]);~J := ProductOfIdeals(I, I);                  | 5 | ProductOfIdeals
            A := kQ/[w];~if 2 > 1 then Error("no"); fi; A := kQ/[x];            | 5 | stops
            A := kQ/[Z(5)*w];                                                   | 4 | GF(5)
            r := [w^2];~s := [x*y];                                             | 2 | r, s
            r := [w^2];~I := RightIdeal(kQ, r);                                 | 5 | RightIdeal
            I := Ideal(kQ, [w^2]);~GroebnerBasis(I, [w^3]); A := kQ/I;          | 5 | basis
            A := kQ/NthPowerOfArrowIdeal(kQ, 90);                               | 4 | limit
            A := kQ/[w];~while true do od;                                      | 5 | limit
            f := n -> f(n + 1);~f(0);                                           | 4 | limit
            """)
    void whatCouldChangeTheAlgebraIsRefused(String script, int line, String word) {
        refused(Format.QPA, HEAD + script.replace('~', '\n'), line, word);
    }

    @Test
    void aLongListKeepsItsMeaningAndItsPlaces() {
        StringBuilder list = new StringBuilder("w");
        for (int i = 1; i <= 1000; i++) {
            list.append(",\n").append(i).append("*x*y - w*w^2").append(" + w*x*y".repeat(i % 20));
        }
        means(
                Format.QPA,
                HEAD + "A := kQ/[" + list + "];",
                QUIVER + list.toString().replace("\n", " "));
        assertThatThrownBy(() -> Format.QPA.parse(HEAD + "A := kQ/[" + list + ",\nw*x*yy*w + w];"))
                .isInstanceOfSatisfying(InputException.class, error -> {
                    assertThat(error.line()).isEqualTo(1005);
                    assertThat(error.column()).isEqualTo(5);
                });
    }

    @Test
    void variablesCannotDoubleForEver() {
        assertThat(Refusals.refusal(Format.QPA, HEAD + "f := w;" + "f := f*f + f;".repeat(80) + "kQ/[f];")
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
    void aSlipInATranscriptChangesNothing() {
        means(Format.QPA, "gap> " + HEAD + """
                gap> r := [w^2;
                Syntax error: ] expected
                r := [w^2;
                gap> r := [w^3];;
                gap> Add(r, z);
                Error, Variable: 'z' must have a value
                brk> quit;
                gap> A := kQ/r;
                """, QUIVER + "w^3");
    }

    @Test
    void aLoopThatFailedHalfwayIsRefused() {
        String loop = "gap> r := [];; for i in [1..2] do Add(r, w^i); od;\nError, no method found!\ngap> A := kQ/r;";
        refused(Format.QPA, "gap> " + HEAD + loop, 5, "failed");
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

    // The names, the numbering and the relations are those that QPA 1.37 prints.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NakayamaAlgebra(Rationals, [2, 2, 3])        | v1, v2, v3 | a3: v3 -> v1, a2: v2 -> v3, a1: v1 -> v2 | a1*a2, a2*a3
            NakayamaAlgebra([2, 2, 1], Rationals)        | v1, v2, v3 | a2: v2 -> v3, a1: v1 -> v2 | a1*a2
            KroneckerAlgebra(Rationals, 2)               | v1, v2     | a2: v1 -> v2, a1: v1 -> v2 | ''
            PathAlgebra(Rationals, DynkinQuiver("D", 4, ["l", "r", "r"])) | 1, 2, 3, 4 | a_3: 3 -> 4, a_2: 2 -> 3, a_1: 3 -> 1 | ''
            CanonicalAlgebra(Rationals, [2, 2, 2], [5])  | v, v12, v22, v32, w | b3: v32 -> w, a3: v -> v32, b2: v22 -> w, a2: v -> v22, b1: v12 -> w, a1: v -> v12 | a3*b3 - a2*b2 + 5*a1*b1
            PosetAlgebra(Rationals, Poset(["d", "b", "c", "a"], [["a", "b", "c", "d"], ["b", "d"], ["c", "d"]])) | a, b, c, d | c_d: c -> d, b_d: b -> d, a_c: a -> c, a_b: a -> b | a_c*c_d - a_b*b_d
            PreprojectiveAlgebra(PathAlgebra(Rationals, Quiver(2, [[1, 2, "a"]]))) | v1, v2 | abar: v2 -> v1, a: v1 -> v2 | a*abar, -abar*a
            OppositeAlgebra(NakayamaAlgebra(Rationals, [2, 2, 1])) | v1_op, v2_op, v3_op | a2_op: v3_op -> v2_op, a1_op: v2_op -> v1_op | a2_op*a1_op
            TensorProductOfAlgebras(NakayamaAlgebra(Rationals, [2]), NakayamaAlgebra(Rationals, [3])) | v1_v1 | a1_v1: v1_v1 -> v1_v1, v1_a1: v1_v1 -> v1_v1 | a1_v1*v1_a1 - v1_a1*a1_v1, a1_v1^2, v1_a1^3
            """)
    void constructorsKeepTheNamesOfQpa(String call, String vertices, String arrows, String relations) {
        means(
                Format.QPA,
                "A := " + call + ";",
                "vertices: " + vertices + "\narrows: " + arrows + "\nrelations: " + relations);
    }

    @Test
    void aNoteSaysWhichAlgebraWasTakenAndANameTakesAnother() {
        String script = HEAD + "A := kQ/[w];\nB := kQ/[x];\nmore := [y];";
        assertThat(Format.QPA.parse(script).notes()).containsExactly("Took B, from line 5; the script also has A");
        assertThat(Format.QPA.parse(script, "A").items(Key.RELATIONS)).containsExactly("w");
        assertThat(Format.QPA.parse(script, "more").items(Key.RELATIONS)).containsExactly("y");
        assertThat(Format.QPA.parse(HEAD + "A := kQ/[w];").notes()).isEmpty();
        assertThatThrownBy(() -> Format.QPA.parse(script, "C")).hasMessageContaining("it has kQ, A, B");
    }

    @Test
    void modulesOfTheAlgebraAreKept() {
        Declaration declared = Format.QPA.parse("""
                A := KroneckerAlgebra(GF(5), 2);
                M := RightModuleOverPathAlgebra(A, [1, 2], [["a2", [[1, 2]]*Z(5)]]);
                S := RightModuleOverPathAlgebra(A, [["a1", [1, 0]], ["a2", [1, 0]]]);
                N := DTr(M);
                """);
        assertThat(declared.toString()).endsWith("module M:\n  [1, 2]\n  a2 = [[1*2, 2*2]]\nmodule S:\n  [1, 0]\n");
    }

    @Test
    void modulesInAListAreNamedByTheirPositions() {
        Declaration declared = Format.QPA.parse("""
                A := KroneckerAlgebra(GF(5), 2);
                M := RightModuleOverPathAlgebra(A, [1, 0], []);
                all := [M, RightModuleOverPathAlgebra(A, [1, 1], [["a1", [[1]]*Z(5)]])];
                """);
        assertThat(declared.moduleNames()).containsExactly("M", "all_2");
    }

    // These are the orders of the dihedral group, of A5, of Q8, of a monoid {1, a, b, ab, ba} and of A4.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F := FreeGroup("r", "s"); G := F/[F.1^5, F.2^2, F.1^F.2*F.1]; Size(G);                    | 10
            F := FreeGroup("a", "b"); G := F/ParseRelators(F, "a2 = b3 = (aB)^5 = 1");                | 60
            F := FreeGroup(2); AssignGeneratorVariables(F); F/[f1^4, f1^2/f2^2, Comm(f1, f2)/f1^2];   | 8
            M := FreeMonoid("a", "b"); a := M.1; b := M.2; M/[[a^2, a], [b^2, b], [a*b*a, a*b], [b*a*b, b*a]]; | 5
            _RWS := rec(isRWS := true, generatorOrder := [g.1, b, B], inverses := [g.1, B, b], equations := [[b^2, B], [(g.1*b^-1)^-3, IdWord]]); | 12
            F := FreeAssociativeAlgebraWithOne(GF(3), "x", "y"); F/[F.1^2 - One(F), F.y^3, F.x*F.y + F.y*F.x]; | 6
            """)
    void groupsAndMonoidsBecomeTheirAlgebras(String script, int order) {
        assertThat(QuotientAlgebra.of(Format.QPA.parse(script).presentation()).dimension())
                .hasValue(BigInteger.valueOf(order));
    }

    @Test
    void aRewritingSystemKeepsItsOrder() {
        String system =
                "_RWS := rec(isRWS := true,\nordering := \"%s\", weight := [1, 3], generatorOrder := [a, b], inverses := [, b], equations := [[a*b, a]]);";
        means(
                Format.QPA,
                system.formatted("wtlex"),
                "generators: b, a\norder: weighted(3, 1)\nrelations: b^2 = 1, a*b = a");
        refused(Format.QPA, system.formatted("wreathprod"), 2, "wreathprod");
    }
}
