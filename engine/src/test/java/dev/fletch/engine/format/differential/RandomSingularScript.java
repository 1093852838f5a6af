package dev.fletch.engine.format.differential;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.Format;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.Side;
import dev.fletch.engine.module.Submodule;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A random script for Singular that ends with a basis of the ideal I. */
final class RandomSingularScript extends RandomScript {
    // Printing the ideal is enough, so the last request is not run.
    static final String PREAMBLE = """
            LIB "freegb.lib"; LIB "ncalg.lib"; LIB "nctools.lib"; option(noredefine);
            proc report(ideal J, int letters, int words) {
              short = 0; int a, b; poly probe;
              for (a = 1; a <= letters; a++) {
                "@variable " + varstr(a);
                for (b = 1; b <= letters and letters < 7; b++) { probe = probe + var(a) + var(a)*var(b) + var(a)*var(b)*var(a); }
              }
              for (a = 1; a <= size(probe); a++) { "@monomial " + string(leadmonom(probe[a])); }
              for (a = 1; a <= ncols(J); a++) { "@generator " + string(J[a]); }
              ideal zeros = ideal(basering);
              for (a = 1; a <= ncols(zeros); a++) { "@relation " + string(zeros[a]); }
              if (words == 0) {
                list parts = ringlist(basering);
                if (size(parts) > 4) {
                  matrix factors = parts[5]; matrix tails = parts[6];
                  for (a = 1; a < letters; a++) { for (b = a + 1; b <= letters; b++) {
                    "@rule " + varstr(b) + "*" + varstr(a) + " - (" + string(factors[a,b]*var(a)*var(b) + tails[a,b]) + ")";
                  } }
                }
              }
            }
            """;

    private static final List<String> LIBRARY =
            List.of(("Usl2() Usl(3) Usl(5,7) Ugl(2) Ugl(3,5) Uso3() Uso5() Uso6() Uso7() Uso8() Uso9() Uso10()"
                            + " Uso11() Uso12() Usp1() Usp2() Usp3() Usp4() Usp5() Ug2() Uf4() Ue6() Ue7() Ue8() Qso3() Qso3(3) Qso3(4) Qso3(6) Qsl2() Qsl2(3)"
                            + " Qsl2(6) Weyl(1) Weyl(2,5) Heisenberg(1) Heisenberg(2,7,2)")
                    .split(" ", -1));

    private final List<String> shortMonomials = new ArrayList<>();
    private String request = "twostd";
    private int letters = 3;
    private boolean words;
    private boolean plural;
    private boolean quotient;
    private boolean parameter;
    private boolean nested;
    private int loops;

    RandomSingularScript(long seed) {
        super(seed);
        line("int n = " + between(1, 3) + "; int i1, i2, i3;");
        integers.add("n");
        if (seed < LIBRARY.size()) {
            line("def R = make" + LIBRARY.get((int) seed) + "; setring R; ideal I = var(2)*var(1);");
            plural = true;
            letters = 0;
            return;
        }
        ring();
        request = words
                ? pick("twostd", "std", "letplaceGBasis", "rightstd")
                : plural ? pick("twostd", "std", "slimgb") : pick("std", "groebner");
        line("proc word(int k, list #) { int n = k + size(#); if (size(#) > 0) { return(" + letter()
                + "*word(k + 1)); } return(" + with("k", this::letter) + "); }");
        line("poly f(1..2); f(1) = " + term() + "; list L = " + term() + ", " + letter() + ";");
        line(pick(
                "ideal I;",
                "ideal I = " + polynomial() + ";",
                "ideal I = " + polynomial() + ", 0, " + polynomial() + ";"));
        for (int i = between(2, 5); i > 0; i--) {
            line(statement(2));
        }
        line("I = I, " + letter() + "^3;");
        if (!words && !parameter && chance(20)) {
            nested = true;
            line("I = " + letter() + "*" + letter() + ", " + pick("twostd", request) + "(ideal(" + letter() + "^2, "
                    + letter() + "*" + letter() + " - " + letter() + "));");
        }
    }

    private void ring() {
        words = chance(40);
        plural = !words && chance(65);
        parameter = chance(20);
        String variables = pick("x,y,z", "x,y,z", "x(1..3)", "x,x(2..1)", "u(1)(1..2),z");
        if (variables.equals("x,y,z")) {
            shortMonomials.addAll(words ? List.of("2x", "3/2y") : List.of("2x", "3/2y", "zx", "2y2", "yx2"));
        } else if (variables.startsWith("x,") && !words) {
            shortMonomials.add("x2");
        }
        String ordering = words
                ? pick("Dp", "dp", "lp", "rp", "wp(1,2,3)", "wp(2,1,1)", "Wp(2,1,3)", "(a(1,0,2),Dp)", "(c,dp)")
                : pick(
                        "dp",
                        "Dp",
                        "lp",
                        "wp(1,1,1)",
                        "(dp(1),Dp(2))",
                        plural ? "Dp" : "rp",
                        plural ? "dp" : "wp(2,1,3)");
        line("ring r = " + (parameter ? "(0,q)" : pick("0", "7", "32003")) + ",(" + variables + ")," + ordering + ";");
        if (parameter && chance(40)) {
            line("minpoly = " + pick("q2 + 1", "rootofUnity(3)") + ";");
        }
        if (words) {
            line("def R = " + pick("freeAlgebra(r, 8)", "freeAlgebra(r, 8)", "makeLetterplaceRing(8)")
                    + "; setring R;");
        } else if (plural) {
            line("poly old = "
                    + polynomial()
                            .replace("word(", "(")
                            .replaceAll("f\\(1\\)|L\\[.]", "var(1)")
                            .replace(", 1)", ")") + ";");
            int kind = random.nextInt(4);
            quotient = kind == 3;
            line(
                    switch (kind) {
                        case 0 ->
                            "matrix C = UpOneMatrix(3); for (i1 = 1; i1 < 3; i1++) { C[i1, i1 + 1] = "
                                    + (parameter ? "q^i1" : "-i1") + "; } def R = nc_algebra(C, 0);";
                        case 1 ->
                            "matrix D[3][3]; D[1,2] = " + pick("1", "var(3)", "2*var(3) + 1")
                                    + "; def R = nc_algebra(1, D);";
                        case 2 -> "def R = nc_algebra(" + pick("-1", "2") + ", 0);";
                        default ->
                            "def R = " + pick("Exterior()", "superCommutative(2)", "superCommutative(1, 2)") + ";";
                    });
            line("setring R; poly moved = " + pick("imap", "fetch") + "(r, old);");
            shortMonomials.add("moved");
        }
    }

    private String statement(int depth) {
        String variable = "i" + (depth + 1);
        int kind = random.nextInt(depth > 0 ? 16 : 11);
        // In a quotient Fletch does not know which generators a sum drops.
        return switch (quotient && kind >= 2 && kind <= 5 ? 0 : kind) {
            case 0 -> "I = I, " + polynomial() + ";";
            case 1 -> "I = I + (" + polynomial() + ");";
            case 2 -> "I = ideal(" + term() + ", 0, " + letter() + "^2) + I + 2*I;";
            case 3 -> "I[" + index("ncols(I) + 1") + "] = " + polynomial() + ";";
            case 4 -> "I[size(I) + 1] = I[1] - " + term() + ";";
            case 5 ->
                "I = simplify(I, 2), "
                        + pick(
                                "bracket(" + letter() + ", " + letter() + ")",
                                "ideal(" + letter() + ", " + letter() + ")*" + letter())
                        + ";";
            case 6 -> "n = " + integer() + " % 5;";
            case 7 -> "L = insert(L, " + term() + "); f(1), f(2) = f(2), " + term() + ";";
            case 8 ->
                "matrix M[2][2] = " + several(3, i -> letter()) + "; M = M*transpose(M) - " + between(0, 1)
                        + "*M; I = I, M[1,2];";
            case 9 ->
                "vector V = [" + term() + ", " + letter() + "] + " + letter()
                        + "*gen(2); module N = V, 2*V; I = I, N[2][" + between(1, 2) + "]*" + letter() + ";";
            case 10 ->
                plural
                        ? "intvec w = n..2, 3; I = I, w[size(w)]*" + term() + ";"
                        : "I = I, subst(" + polynomial() + ", " + letter() + ", " + letter() + " - " + letter() + ");";
            case 11, 12 ->
                "for (%1$s = %2$d; %1$s <= 2; %1$s++) { %3$s }"
                        .formatted(
                                variable, between(0, 2), with(variable, () -> jump(variable) + statement(depth - 1)));
            case 13 ->
                "%1$s = 2; while (%1$s > 0) { %1$s--; %2$s }"
                        .formatted(variable, with(variable, () -> statement(depth - 1)));
            default ->
                "if (" + condition() + ") { " + statement(depth - 1) + " }"
                        + (chance(50) ? "\nelse { " + statement(0) + " }" : "");
        };
    }

    private String jump(String variable) {
        return chance(30) ? "if (" + condition() + ") { " + pick("break;", variable + "++; continue;") + " } " : "";
    }

    private String condition() {
        String comparison = integer() + pick(" == ", " != ", " < ", " >= ") + integer();
        return chance(70) ? comparison : pick("not ", "n == 1 or n == 2 and ", "n > 1 && ") + comparison;
    }

    private String integer() {
        return "(" + integer(2, "(%s) div %d", "(%s) %% %d") + ")";
    }

    private String index(String size) {
        return "(" + integer() + " % (" + size + ") + " + size + ") % (" + size + ") + 1";
    }

    private String letter() {
        return "var(" + (chance(50) ? "" + between(1, 3) : index("3")) + ")";
    }

    private String polynomial() {
        return term() + (chance(70) ? pick(" + ", " - ") + pick(term(), term(), "f(1)", "L[1]") : "");
    }

    private String term() {
        String monomial =
                shortMonomials.isEmpty() ? letter() : shortMonomials.get(random.nextInt(shortMonomials.size()));
        return pick("", "", "2/3*", integer() + "*", parameter ? pick("q*", "(q^2)/3*", "1/q*") : "-")
                + pick(
                        letter() + "*" + letter(),
                        monomial + "*" + letter(),
                        monomial + "^2",
                        "(" + letter() + " - " + letter() + ")^2",
                        "word(" + integer() + ", 1)",
                        letter() + "/2");
    }

    @Override
    Declaration read() {
        return Format.SINGULAR.parse(text + "ideal G = " + request + "(I);\n"
                + pick(
                        "vdim(G);",
                        "reduce(var(1), std(0));",
                        "I = var(1); reduce(I, G);",
                        "for (n = 1; n <= size(G); n++) { lead(G[n]); }",
                        "quit; std(ideal(1));"));
    }

    @Override
    String withReport() {
        StringBuilder out = new StringBuilder(text);
        out.append("report(I, %s, %d);\n".formatted(letters == 0 ? "nvars(basering)" : "3", words ? 1 : 0));
        for (String name : List.of("word", "w", "L", "R", "r")) {
            out.append("if (defined(%1$s) > 0) { kill %1$s; }\n".formatted(name));
        }
        return out.toString();
    }

    @Override
    void judge(Declaration declared, Map<String, List<String>> report) {
        Algebra algebra = declared.ambient();
        Function<String, List<Element>> listed = key -> report.getOrDefault(key, List.of()).stream()
                .map(f -> algebra.parse(renamed(f)))
                .toList();
        require(
                Set.copyOf(declared.items(words ? Key.GENERATORS : Key.PBW)),
                report.get("variable").stream()
                        .map(RandomSingularScript::renamed)
                        .collect(Collectors.toSet()),
                "the variables");
        require(monic(listed.apply("rule")), Set.of(), "the rules that do not hold");
        require(report.containsKey("rule"), plural, "whether there are rules");
        List<Path> monomials =
                listed.apply("monomial").stream().map(Element::tip).toList();
        require(monomials.stream().sorted(algebra.order().reversed()).toList(), monomials, "the order");

        boolean oneSided = request.equals("rightstd") || (plural && !request.equals("twostd"));
        List<Element> generators = listed.apply("generator");
        List<Element> relations = new ArrayList<>(listed.apply("relation"));
        List<Element> found = declared.ideal().generators();
        if (!oneSided) {
            relations.addAll(generators);
        } else if (!declared.listNames().isEmpty()) {
            List<Element> elements = declared.elements("", algebra);
            if (!monic(elements).equals(monic(generators))) {
                require(
                        nested || quotient,
                        true,
                        "whether the generators " + elements + " may differ from " + generators);
                Algebra home = declared.algebra(LIMITS);
                require(leftBasis(home, elements), leftBasis(home, generators), "the left ideal");
            }
        } else {
            require("no elements", generators, "the one-sided ideal");
        }
        if (!monic(found).equals(monic(relations))) {
            require(nested || quotient, true, "whether the relations " + found + " may differ from " + relations);
            require(
                    Ideal.of(algebra, found).basis(LIMITS).soFar(),
                    Ideal.of(algebra, relations).basis(LIMITS).soFar(),
                    "the ideal");
        }
    }

    private static Object leftBasis(Algebra home, List<Element> generators) {
        return Submodule.ideal(
                        Side.LEFT, home, generators.stream().map(home::image).toList())
                .basis(LIMITS)
                .soFar();
    }

    private static String renamed(String text) {
        return text.replaceAll("(?<=\\w)\\((\\d+)\\)\\((\\d+)\\)", "$1_$2").replaceAll("(?<=\\w)\\((\\d+)\\)", "$1");
    }
}
