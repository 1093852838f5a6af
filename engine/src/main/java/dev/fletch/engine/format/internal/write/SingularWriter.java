package dev.fletch.engine.format.internal.write;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.PathOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes a script for Letterplace or Plural that prints the reduced basis. */
public final class SingularWriter {
    private static final Pattern POWER_OVER = Pattern.compile("\\b(\\w+\\^\\d+)/(?=\\d)");

    private SingularWriter() {}

    /** Returns the script for a sound declaration. */
    public static String write(Declaration declaration) {
        WrittenAlgebra model = WrittenAlgebra.of(declaration);
        ForeignNames names = ForeignNames.toIdentifiers(model, "1", "_");
        StringBuilder out = new StringBuilder(names.comments("// "));
        List<String> relations = new ArrayList<>();
        if (model.algebra() instanceof PbwAlgebra pbw) {
            ring(model, names, plural(pbw), out);
            commutation(pbw, names, out);
        } else {
            out.append("LIB \"freegb.lib\";\n");
            if (model.quiver().vertices().size() > 1) {
                out.append("// The vertices are generators too, so the algebra is the same but its basis is longer.\n");
            }
            ring(model, names, letterplace(model, out), out);
            out.append("// Letterplace resolves overlaps only up to this length.\n");
            out.append("def Alg = freeAlgebra(Base, ")
                    .append(model.bound(declaration))
                    .append(");\n");
            relations.addAll(model.structure());
        }
        model.relations().forEach(relation -> relations.add(relation.toString()));
        out.append("setring Alg;\nshort = 0;\noption(redSB);\noption(redTail);\nideal Rels =\n  ");
        out.append(relations.isEmpty() ? "0" : names.join(relations, ",\n  "));
        // To Singular the 2/3 in q^2/3 is one number.
        return POWER_OVER
                .matcher(out.append(";\nideal Basis = twostd(Rels);\nBasis;\n"))
                .replaceAll("($1)/");
    }

    private static void ring(WrittenAlgebra model, ForeignNames names, String order, StringBuilder out) {
        Set<String> parameters = model.field().parameters().keySet();
        int prime = model.field().characteristic();
        out.append("ring Base = ");
        out.append(
                parameters.isEmpty()
                        ? Integer.toString(prime)
                        : "(" + prime + ", " + names.join(parameters, ", ") + ")");
        out.append(", (")
                .append(names.join(model.freeGenerators(), ", "))
                .append("), ")
                .append(order)
                .append(";\n");
        model.minimalPolynomial()
                .ifPresent(f -> out.append("minpoly = ").append(names.apply(f)).append(";\n"));
    }

    private static void commutation(PbwAlgebra pbw, ForeignNames names, StringBuilder out) {
        List<Element> variables = pbw.variables();
        int count = variables.size();
        String shape = "[" + count + "][" + count + "];\n";
        out.append("matrix Coefs").append(shape).append("matrix Tails").append(shape);
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                Element standard = variables.get(i).times(variables.get(j));
                Element product = variables.get(j).times(variables.get(i));
                Scalar factor = product.coefficient(standard.tip());
                Element tail = product.minus(standard.times(factor));
                String entry = "[" + (i + 1) + "," + (j + 1) + "] = ";
                out.append("Coefs")
                        .append(entry)
                        .append(names.apply(factor.toString()))
                        .append(';');
                out.append(tail.isZero() ? "" : " Tails" + entry + names.apply(tail.toString()) + ";")
                        .append('\n');
            }
        }
        out.append("def Alg = nc_algebra(Coefs, Tails);\n");
    }

    private static String plural(PbwAlgebra pbw) {
        String order = pbw.order().toString();
        return switch (order) {
            case "degrevlex" -> "dp";
            case "deglex" -> "Dp";
            case "lex" -> "lp";
            default -> weighted(PathOrder.parse(order).weights(pbw.quiver()), "Wp", 0);
        };
    }

    private static String letterplace(WrittenAlgebra model, StringBuilder out) {
        PathOrder order = ((PathAlgebra) model.algebra()).order();
        if (order.isRecursive()) {
            out.append("// Letterplace has no order ").append(order).append(": this is deglex.\n");
            return "Dp";
        }
        if (order.equals(PathOrder.TOTALLEX)) {
            return "lp";
        }
        if (order.equals(PathOrder.DEGLEX) || order.equals(PathOrder.DEGRIGHTLEX)) {
            return order.isFromRight() ? "dp" : "Dp";
        }
        int vertices = model.freeGenerators().size() - model.quiver().arrows().size();
        int[][] rows = order.weights(model.quiver());
        if (!order.isFromRight()) {
            return weighted(rows, "Wp", vertices);
        }
        // At equal weight, wp puts the shorter word first: it is weightedright(w; w - 1).
        int last = rows.length - 1;
        boolean shorterFirst =
                last > 0 && IntStream.range(0, rows[0].length).allMatch(a -> rows[last][a] == rows[last - 1][a] - 1);
        boolean byLength = Arrays.stream(rows)
                .anyMatch(row -> Arrays.stream(row).allMatch(weight -> weight > 0 && weight == row[0]));
        if (!shorterFirst && !byLength) {
            out.append("// Letterplace has no order ")
                    .append(order)
                    .append(": at equal weight wp puts the shorter word first.\n");
        }
        return weighted(shorterFirst ? Arrays.copyOf(rows, last) : rows, "wp", vertices);
    }

    // The last row must be positive, and adding the earlier rows to it does not change the order.
    private static String weighted(int[][] rows, String last, int vertices) {
        long[] total = new long[rows[0].length + vertices];
        Arrays.fill(total, rows[0].length, total.length, 1);
        boolean positive = Arrays.stream(rows[rows.length - 1]).allMatch(weight -> weight > 0);
        StringJoiner blocks = rows.length > 1 ? new StringJoiner(", ", "(", ")") : new StringJoiner("");
        for (int r = 0; r < rows.length; r++) {
            for (int a = 0; a < rows[r].length; a++) {
                total[a] = positive ? rows[r][a] : total[a] + rows[r][a];
            }
            String list = r < rows.length - 1
                    ? Arrays.toString(Arrays.copyOf(rows[r], total.length))
                    : Arrays.toString(total);
            blocks.add((r < rows.length - 1 ? "a" : last) + "(" + list.substring(1, list.length() - 1) + ")");
        }
        return blocks.toString();
    }
}
