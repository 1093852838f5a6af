package dev.fletch.engine.format;

import static dev.fletch.engine.format.Refusals.means;
import static dev.fletch.engine.format.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fletch.engine.algebra.Algebra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are what Singular 4.3.1 prints. */
class SingularTest {
    private static final String FREE =
            "LIB \"freegb.lib\";\nring r = 0,(x,y),Dp; def R = freeAlgebra(r, 9); setring R;\n";
    private static final String WEYL = "ring r = 0,(x,y),dp; def R = nc_algebra(1, 1); setring R;\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ideal I = y*x - 2x*x, 1/2y; /* ; */ option(redSB); ideal J = twostd(I); J; | y*x - 2*x^2, y/2
            poly f = x - y; int n = 2; ideal I = f^(n+1); I = I, f*x; size(std(I));    | (x - y)^3, x^2 - y*x
            ideal I = 2x^2, 2*x^2, 2/3^2*y;                                            | 4*x^2, 2*x^2, 4/9*y
            ideal I; I[1] = x; I[2] = y; ideal K = x*x; letplaceGBasis(I + K);         | x, y, x^2
            ideal I = x; ideal J = std(I); J = J + y*y;                                | x, y^2
            ideal I = x; def J = std(I); for (int i=1; i<=size(J); i++) { J[i]; }      | x
            proc p(ideal K) { return(K); } ideal I = var(2); qring S = twostd(I);      | y
            ideal I = x; std(I); quit; ideal K = y; std(K);                            | x
            ideal I = x; twostd(I); proc p() { ring t = 0,a,dp; qring u = std(a2); std(a); } p(); | x
            ideal I = x; std(I); RETURN(); std(y);                                     | x
            ideal I = x; for (int i=1; i<3; i++) { I = I, y^i; } std(I);               | x, y, y^2
            ideal I; for (int i=1; i<5; i++) { if (i==2) { i=4; continue; } I[i] = x^i; } | x, x^4
            ideal I; I = I + x*x + 2*x*x + (y - y) + y*y + x*y; I[2] = y;              | x^2, y, x*y
            proc p(int n) { if (n == 0) { return(1); } int k = n; return(x*p(n-1)*k); } ideal I = p(3); | 6*x^3
            int n = -7; poly f(1..2) = x, y; ideal I = (n div 2)*f(1) + (n % 2)*f(2);  | -3*x - y
            ideal I = x*y; ideal G = twostd(I); I = y; reduce(I, G); reduce(x, twostd(0)); | x*y
            ideal I = subst(x*y*x, x, y + 1), lieBracket(x, y);                        | (y + 1)*y*(y + 1), x*y - y*x
            list L = x, y; L = insert(L, x*x); execute("ideal I = L[1] - L[" + string(size(L)) + "];"); | x^2 - y
            ideal I = x; ideal G = std(I); if (dim(G) > 0) { poly f = lead(G[1]); } module S = std(syz(G)); | x
            """)
    void letterplaceScriptsAreFollowed(String script, String relations) {
        means(Format.SINGULAR, FREE + script, "generators: x, y\nrelations: " + relations);
        assertThat(Format.SINGULAR.parse(FREE + script).maxDegree()).hasValue(9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ideal I = x;~for (int i=1; i<dim(I); i++) { I = I, y^i; }~std(I); | 4 | dim
            ideal I = x;~I = twist(I);                                   | 4 | twist
            ideal I = x;~execute(read("more"));                          | 4 | execute
            ideal I = x;~< "more.sing";                                  | 4 | <
            ideal I = x;~proc p() { if (dim(I)) { I = y; } } p();        | 4 | dim
            ideal I = x,~ x*z;                                           | 4 | Unknown name z
            ideal I = x;~ideal J = y;                                    | 4 | I, J
            ideal I = x;~def S = opposite(R); setring S;                 | 4 | opposite
            ideal I = x~ideal J = y;                                     | 4 | semicolon
            ideal I = x;~ideal J = std(I);~ideal K = J[1]; std(K);       | 4 | single element
            ideal I = x;~ideal I = twostd(I);                            | 4 | again
            ideal T = twostd(x*x);~rightstd(T + y);                      | 4 | two-sided basis
            ideal I = x;~I = 2^40*y;                                     | 4 | 32 bits
            ideal I = x;~while (1) { }                                   | 4 | limit
            """)
    void whatCouldChangeTheAlgebraIsRefused(String script, int line, String word) {
        refused(Format.SINGULAR, FREE + script.replace('~', '\n'), line, word);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Dp               | x*y*z + y*x*z + z*y*x + x^2 + z^2 + y
            dp               | z*y*x + y*x*z + x*y*z + x^2 + z^2 + y
            lp               | x^2 + x*y*z + y*x*z + z*y*x + y + z^2
            rp               | z^2 + x*y*z + y*x*z + z*y*x + y + x^2
            wp(1,2,1)        | z*y*x + y*x*z + x*y*z + y + x^2 + z^2
            (a(1,0,0),Dp,C)  | x^2 + x*y*z + y*x*z + z*y*x + z^2 + y
            """)
    void letterplaceOrderingsSortAsInSingular(String ordering, String sorted) {
        String script = "ring r = 0,(x,y,z)," + ordering + "; ring R = freeAlgebra(r, 4); ideal I = " + sorted + ";";
        assertThat(Format.SINGULAR.parse(script).presentation().relations().get(0))
                .hasToString(sorted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dp               | y^2 + x*z + z^2 + x + y
            Dp               | x*z + y^2 + z^2 + x + y
            rp               | z^2 + x*z + y^2 + y + x
            wp(1,1,1)        | y^2 + x*z + z^2 + x + y
            (dp(1),dp(2))    | x*z + x + y^2 + z^2 + y
            (a(0,1),lp)      | y^2 + y + x*z + x + z^2
            """)
    void commutativeOrderingsSortAsInSingular(String ordering, String sorted) {
        String script = "ring r = 0,(x,y,z)," + ordering + "; ideal I = " + sorted + ";";
        assertThat(Format.SINGULAR.parse(script).pbwRelations().get(0)).hasToString(sorted);
    }

    @Test
    void pluralMatricesGiveTheRules() {
        means(
                Format.SINGULAR,
                """
                ring r = (0,q),(x(1..3)),Dp;
                matrix C[3][3] = 0,q,1, 0,0,1; matrix D[3][3];
                D[1,2] = x(3)*x(2) - x(2)*x(3);
                def A = nc_algebra(C, D); setring A;
                qring B = twostd(x(1)^2);
                """,
                "field: Q(q)\npbw: x1, x2, x3\norder: deglex\ncommutation: x2*x1 = q*x1*x2\nrelations: x1^2");
        means(
                Format.SINGULAR,
                "ring r = 7,(e,f,h),dp; matrix D[3][3]; D[1,2] = -h; D[1,3] = 2e; D[2,3] = -2f;"
                        + " def A = nc_algebra(1, D);",
                "field: GF(7)\npbw: e, f, h\ncommutation: fe = ef - h, he = eh + 2e, hf = fh - 2f");
    }

    @Test
    void aShortMonomialIsCommutative() {
        assertThat(Format.SINGULAR.parse(WEYL + "twostd(ideal(yx, y*x, xy^2));").pbwRelations())
                .hasToString("[x*y, x*y + 1, x^2*y^2 + x*y]");
    }

    @Test
    void stdInPluralIsForALeftIdeal() {
        Declaration declared = Format.SINGULAR.parse(WEYL + "ideal I = x2; std(I);");
        assertThat(declared.items(Key.RELATIONS)).isEmpty();
        assertThat(declared.elements("", declared.pbwAlgebra())).hasToString("[x^2]");
    }

    @Test
    void fieldsAreRead() {
        means(Format.SINGULAR, "ring r = (0,w),x,dp; minpoly = w2 + w + 1;", "field: Q[w]/(w^2 + w + 1)\npbw: x");
        means(Format.SINGULAR, "ring r = (9,a),x,dp;", "field: GF(3)[a]/(a^2 + 2*a + 2)\npbw: x");
        refused(Format.SINGULAR, "ring r = real,x,dp;", 1, "exact");
        refused(Format.SINGULAR, "ring r = 32001,x,dp;", 1, "32001");
        refused(Format.SINGULAR, "ring r = 0,x,\nds;", 2, "global");
    }

    @Test
    void aForgottenSetringIsRefused() {
        refused(Format.SINGULAR, "ring r = 0,(x,y),Dp;\ndef R = freeAlgebra(r, 4);\nideal I = y*x;", 2, "setring");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal I = x2;", "ideal I = x2; twostd(I); std(I);", "module M = [x, 0], [0, y]; std(M);"})
    void aLeftIdealIsNoAlgebra(String script) {
        Declaration declared = Format.SINGULAR.parse(WEYL + script);
        assertThat(declared.items(Key.ELEMENTS)).isNotEmpty();
        assertThatThrownBy(declared::requireAlgebra)
                .hasMessageContaining("left")
                .hasMessageContaining("ine 2");
    }

    // The two-sided ideal of x is the whole Weyl algebra.
    @Test
    void aTwoSidedBasisAmongTheGeneratorsOfALeftIdealIsComputed() {
        assertThat(Format.SINGULAR
                        .parse(WEYL + "ideal L = twostd(x), y; std(L);")
                        .items(Key.ELEMENTS))
                .containsExactly("1", "y");
    }

    @Test
    void onlyALeftIdealThatIsTwoSidedGivesAQuotient() {
        refused(Format.SINGULAR, WEYL + "qring Q = std(x);", 2, "twostd");
        means(
                Format.SINGULAR,
                "ring r = 0,(x,y),dp; def R = nc_algebra(-1, 0); setring R; qring Q = std(x2);",
                "pbw: x, y\ncommutation: y*x = -x*y\nrelations: x^2");
    }

    @Test
    void aPowerIsNoIndex() {
        means(
                Format.SINGULAR,
                "ring r = 0,(x, x(2), y2, y(2)),dp; ideal I = x2 - x(2), y2 - y(2);",
                "pbw: x, x2, y2, y2_1\nrelations: x^2 - x2, y2 - y2_1");
    }

    @Test
    void aNameTakesAnotherIdeal() {
        String script = FREE + "ideal I = x; twostd(I);\nideal J = y; twostd(J);";
        assertThat(Format.SINGULAR.parse(script).notes()).containsExactly("Took J, from line 4; the script also has I");
        assertThat(Format.SINGULAR.parse(script, "I").items(Key.RELATIONS)).containsExactly("x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            makeWeyl(2)       | D2*x2 | x2*D2 + 1
            makeUsl(3)        | y3*x3 | x3*y3 - h1 - h2
            makeUgl(2)        | e_2_1*e_1_2 | e_1_2*e_2_1 - e_1_1 + e_2_2
            makeUso3()        | z*x   | x*z + y
            makeUso5()        | Y3*X3 | X3*Y3 - 2*H1 - H2
            makeUsp2()        | Y3*X1 | X1*Y3 - 2*Y2
            makeUg2()         | x4*x3 | x3*x4 - 3*x6
            makeQso3(3)       | z*x   | -Q*x*z + (1 - Q)*y
            makeQsl2(3)       | Ke*E  | (-q - 1)*E*Ke
            makeHeisenberg(2, 7, 2) | y1*x1 | x1*y1 + h^2
            """)
    void libraryAlgebrasMultiplyAsInSingular(String call, String product, String value) {
        Algebra algebra =
                Format.SINGULAR.parse("def A = " + call + "; setring A;").ambient();
        assertThat(algebra.parse(product)).isEqualTo(algebra.parse(value));
    }
}
