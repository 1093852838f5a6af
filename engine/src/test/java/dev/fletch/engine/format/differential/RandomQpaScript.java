package dev.fletch.engine.format.differential;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.Format;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.module.Ideal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A random script for QPA that ends with an algebra A of finite dimension. */
final class RandomQpaScript extends RandomScript {
    static final String PREAMBLE = """
            LoadPackage("qpa");; SizeScreen([4096, 24]);; BreakOnError := false;;
            SetPrintFormattingStatus("*stdout*", false);;
            ReportTerm := function(c, path)
              local number;
              if IsRat(c) then number := String(c);
              elif DegreeFFE(c) = 1 then number := String(IntFFE(c));
              else number := Concatenation("Z_4^", String(LogFFE(c, Z(4)))); fi;
              Print(" + (", number, ")*", path);
            end;;
            Report := function(A, rels)
              local Q, a, r, terms, i;
              Q := QuiverOfPathAlgebra(A);
              for a in VerticesOfQuiver(Q) do Print("\\n@vertex ", a); od;
              for a in ArrowsOfQuiver(Q) do Print("\\n@arrow ", a, ": ", SourceOfPath(a), " -> ", TargetOfPath(a)); od;
              if rels = fail and IsPathAlgebra(A) then rels := []; elif rels = fail then rels := RelatorsOfFpAlgebra(A); fi;
              for r in rels do
                Print("\\n@relation 0");
                terms := CoefficientsAndMagmaElements(r);
                for i in [1, 3 .. Length(terms) - 1] do ReportTerm(terms[i + 1], terms[i]); od;
              od;
              Print("\\n@generators ", Length(GeneratorsOfAlgebra(A)));
              Print("\\n@dimension ", Dimension(A), "\\n");
            end;;
            """;

    private final String field = pick("Rationals", "Rationals", "GF(5)", "FiniteField(7)", "GF(2^2)");
    private boolean constructed;
    private int arrows;
    private int loops;

    RandomQpaScript(long seed) {
        super(seed);
        line("K := " + field + ";;");
        if (chance(35)) {
            constructed = true;
            line("A := " + construction(2) + ";;");
        } else {
            boundQuiver();
        }
        line(pick(
                "Dimension(A);",
                "for S in SimpleModules(A) do d := DimensionVector(S); od;",
                "if Dimension(A) > 5 then big := true; fi;",
                ""));
    }

    private String construction(int depth) {
        return switch (random.nextInt(depth > 0 ? 9 : 4)) {
            case 0 -> "NakayamaAlgebra(K, " + kupischSeries(depth == 2 ? 4 : 2) + ")";
            case 1 -> "KroneckerAlgebra(K, " + between(2, 2 + depth) + ")";
            case 2 -> "PathAlgebra(K, " + dynkin(depth == 2 ? 8 : 3) + ")";
            case 3 ->
                "TruncatedPathAlgebra(K, Quiver([[" + between(0, 1) + ", 1], [" + between(0, 1) + ", 0]]), "
                        + between(2, 3) + ")";
            case 4 -> {
                int arms = between(2, 4);
                yield "CanonicalAlgebra(K, [" + several(arms, i -> "" + between(2, 4)) + "], ["
                        + several(arms - 2, i -> (2 * i + 1) + "*One(K)") + "])";
            }
            case 5 -> poset();
            case 6 -> "PreprojectiveAlgebra(PathAlgebra(K, " + dynkin(4) + "))";
            case 7 -> "OppositeAlgebra(" + construction(depth - 1) + ")";
            default ->
                chance(80)
                        ? "TensorProductOfAlgebras(" + construction(0) + ", " + construction(0) + ")"
                        : "EnvelopingAlgebra(" + construction(0) + ")";
        };
    }

    private List<Integer> kupischSeries(int most) {
        List<Integer> lengths = new ArrayList<>(List.of(between(1, 3)));
        for (int i = between(1, most); i > 0; i--) {
            lengths.add(0, between(2, lengths.get(0) + 1));
        }
        int last = lengths.get(lengths.size() - 1);
        return last == 1 || lengths.get(0) >= last - 1 ? lengths : List.of(last);
    }

    private String dynkin(int most) {
        int rank = between(2, most);
        String type = rank >= 6 && chance(50) ? "E" : rank >= 4 && chance(50) ? "D" : "A";
        return "DynkinQuiver(\"%s\", %d, [%s])"
                .formatted(
                        type,
                        rank,
                        several(
                                rank - 1,
                                i -> type.equals("E") && i == rank - 2
                                        ? pick("\"u\"", "\"d\"")
                                        : pick("\"l\"", "\"r\"")));
    }

    private String poset() {
        List<String> names = new ArrayList<>(List.of("\"p\"", "\"q\"", "\"r\"", "\"s\"", "\"t\"", "\"u\""));
        Collections.shuffle(names, random);
        String relations = several(
                5,
                i -> "[" + names.get(i) + ", " + names.get(between(i + 1, 5)) + ", " + names.get(between(i + 1, 5))
                        + "]");
        Collections.shuffle(names, random);
        return "PosetAlgebra(K, Poset(" + names + ", [" + relations + "]))";
    }

    private void boundQuiver() {
        int vertices = between(1, 3);
        arrows = between(2, vertices + 1);
        line("Unbind(a1); rels := [];;");
        if (chance(50)) {
            line("Q := Quiver(" + vertices + ", ["
                    + several(arrows, i -> "[" + between(1, vertices) + ", " + between(1, vertices) + "]") + "]);;");
        } else {
            line(
                    "Q := Quiver(%d, List([1..%d], i -> [i mod %d + 1, (%d*i) mod %d + 1, Concatenation(\"a\", String(i))]));;"
                            .formatted(vertices, arrows, vertices, between(1, 3), vertices));
        }
        line("kQ := PathAlgebra(K, Q);; AssignGeneratorVariables(kQ); n := " + between(1, 3) + ";;");
        line(pick(
                "arr := GeneratorsOfAlgebra(kQ){[NumberOfVertices(Q) + 1 .. Length(GeneratorsOfQuiver(Q))]};;",
                "arr := List(ArrowsOfQuiver(Q), a -> One(kQ)*a);;",
                "arr := List([1..NumberOfArrows(Q)], i -> kQ.(Concatenation(\"a\", String(i))));;"));
        integers.add("n");
        line("word := function(k, l) local n; n := k; if l <= 1 then return " + with("k", this::arrow)
                + "; fi; return word(k + 1, l - 1)*" + arrow() + "; end;;");
        line("put := function(list, more...) Append(list, more); end;; Add(rels, " + relation() + ");");
        for (int i = between(2, 5); i > 0; i--) {
            line(statement(2));
        }
        line("rels := Filtered(rels, r -> r <> Zero(kQ));;");
        line(pick(
                "AddNthPowerToRelations(kQ, rels, 4);;",
                "Append(rels, NthPowerOfArrowIdeal(kQ, 4));",
                "rels := Concatenation(NthPowerOfArrowIdeal(kQ, 3), rels);;"));
        line("if Length(rels) > 0 then "
                + pick(
                        "A := kQ/rels;",
                        "gb := GBNPGroebnerBasis(rels, kQ); I := Ideal(kQ, gb); GroebnerBasis(I, gb); A := kQ/I;")
                + " else A := kQ/[]; fi;");
        line(pick("Add(rels, Zero(kQ));", "sinks := [v1];;", ""));
    }

    private String statement(int depth) {
        String variable = "i" + ++loops;
        return switch (random.nextInt(depth > 0 ? 15 : 9)) {
            case 0, 1 -> "Add(rels, " + relation() + ");";
            case 2 -> "rels[" + integer() + " mod Length(rels) + 1] := " + relation() + ";";
            case 3 ->
                pick("same := rels;", "same := ShallowCopy(rels);") + " put(same, " + relation() + ", " + relation()
                        + ");";
            case 4 ->
                "Append(rels, List([1.." + between(0, 2) + "], " + variable + " -> " + with(variable, this::relation)
                        + "));";
            case 5 -> "if Length(rels) > 1 then Remove(rels" + pick("", ", 1") + "); fi;";
            case 6 -> "n := " + integer() + " mod 5;";
            case 7 -> "kept := rec(r := " + relation() + "); rels := Concatenation([kept.r], Reversed(rels));";
            case 8 ->
                "for p in Combinations([1.." + arrows
                        + "], 2) do if SourceOfPath(ArrowsOfQuiver(Q)[p[1]]) = Q.v1 then Add(rels, Product(arr{p})*"
                        + arrow() + "); fi; od;";
            case 9, 10 ->
                "for " + variable + " in " + pick("[1..2]", "[0, 2 .. 4]", "[3, 1]", "[2..1]") + " do "
                        + with(
                                variable,
                                () -> (chance(30)
                                                ? "if " + condition() + " then " + pick("break", "continue") + "; fi; "
                                                : "")
                                        + statement(depth - 1))
                        + " od;";
            case 11 ->
                variable + " := 0; while " + variable + " < 2 do " + variable + " := " + variable + " + 1; "
                        + with(variable, () -> statement(depth - 1)) + " od;";
            case 12 ->
                variable + " := 0; repeat " + with(variable, () -> statement(depth - 1)) + " " + variable + " := "
                        + variable + " + 2; until " + variable + " > 1;";
            default ->
                "if " + condition() + " then " + statement(depth - 1) + " elif " + condition() + " then " + statement(0)
                        + " else " + statement(0) + " fi;";
        };
    }

    private String condition() {
        String comparison = integer() + pick(" = ", " <> ", " < ", " >= ") + integer();
        return chance(70) ? comparison : pick("not ", "IsEvenInt(n) or ", "n in [1, 3] and ") + comparison;
    }

    private String integer() {
        return "(" + integer(2, "QuoInt(%s, %d)", "(%s) mod %d") + ")";
    }

    private String arrow() {
        int index = between(1, arrows);
        return pick("a" + index, "kQ.a" + index, "arr[" + integer() + " mod " + arrows + " + 1]");
    }

    private String relation() {
        return term() + (chance(70) ? pick(" + ", " - ") + term() : "");
    }

    private String term() {
        String scalar = field.equals("Rationals")
                ? pick("2/3*", "3^-1*", "-")
                : field.equals("GF(5)")
                        ? pick("Z(5)^3*", "1/2*")
                        : field.equals("GF(2^2)") ? pick("Z(4)*", "Z(4)^2*", "Z(2)*") : "Z(7)*";
        String variable = "i" + ++loops;
        return pick("", scalar, integer() + "*")
                + pick(
                        arrow() + "*" + arrow(),
                        arrow() + "^2",
                        "(" + arrow() + " - " + arrow() + ")*" + arrow() + "*" + arrow(),
                        "(" + arrow() + " + " + arrow() + ")^2",
                        "word(" + integer() + ", " + between(2, 3) + ")",
                        "Sum([1..2], " + variable + " -> " + with(variable, () -> arrow() + "*" + arrow()) + ")");
    }

    @Override
    Declaration read() {
        return Format.QPA.parse(text + "QUIT;\nA := KroneckerAlgebra(K, 9);\n");
    }

    @Override
    String withReport() {
        return text + "Report(A, " + (constructed ? "fail" : "rels") + ");\n";
    }

    @Override
    void judge(Declaration declared, Map<String, List<String>> report) {
        Presentation presentation = declared.presentation();
        PathAlgebra algebra = presentation.algebra();
        List<String> expectedArrows = new ArrayList<>(report.getOrDefault("arrow", List.of()));
        Collections.reverse(expectedArrows);
        // Fletch puts _ before a name that starts with a digit.
        require(plain(declared.items(Key.VERTICES)), report.get("vertex"), "the vertices");
        require(plain(declared.items(Key.ARROWS)), expectedArrows, "the arrows");
        List<Element> relations = report.getOrDefault("relation", List.of()).stream()
                .map(relation -> algebra.parse(relation.replaceAll("(?<=\\*)(\\d+_)", "_$1")))
                .toList();
        if (constructed) {
            require(
                    Ideal.of(presentation).basis(LIMITS).soFar(),
                    Ideal.of(algebra, relations).basis(LIMITS).soFar(),
                    "the basis");
        } else {
            require(monic(presentation.relations()), monic(relations), "the relations");
        }
        require(
                List.of(declared.algebra(LIMITS).dimension().orElseThrow().toString()),
                report.get("dimension"),
                "the dimension");
        Declaration counted = Format.QPA.parse(text + "KroneckerAlgebra(K, 2 + Length(GeneratorsOfAlgebra(A)));");
        require(
                List.of("" + (counted.items(Key.ARROWS).size() - 2)),
                report.get("generators"),
                "the number of generators");
    }

    private static List<String> plain(List<String> items) {
        return items.stream()
                .map(item -> item.replaceAll("(^| )_(?=\\d)", "$1"))
                .toList();
    }
}
