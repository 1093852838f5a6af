package dev.fletch.engine.format.internal.write;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.quiver.PathOrder;
import java.util.List;
import java.util.Set;

/** Writes a script for the package AssociativeAlgebras that prints a basis. */
public final class Macaulay2Writer {
    private Macaulay2Writer() {}

    /** Returns the script for a sound declaration. */
    public static String write(Declaration declaration) {
        WrittenAlgebra model = WrittenAlgebra.of(declaration);
        ForeignNames names = ForeignNames.toIdentifiers(model, "1_Alg", "'");
        StringBuilder out = new StringBuilder(names.comments("-- "));
        if (!model.algebra().order().equals(PathOrder.DEGLEX)) {
            out.append("-- The order here is deglex on words, not ")
                    .append(model.algebra().order())
                    .append(".\n");
        }
        if (model.quiver().vertices().size() > 1) {
            out.append("-- The vertices are generators too, so the algebra is the same but its basis is longer.\n");
        }
        out.append("needsPackage \"AssociativeAlgebras\";\n");
        field(model, names, out);
        out.append("Alg = Coefs<|")
                .append(names.join(model.freeGenerators(), ", "))
                .append("|>;\n");
        List<String> relations = model.structure();
        boolean graded = relations.isEmpty() && model.relations().stream().allMatch(Element::isHomogeneous);
        model.relations().forEach(relation -> relations.add(model.text(relation)));
        if (relations.isEmpty()) {
            // NCGB crashes on the zero ideal.
            return out.append("Rels = ideal(0_Alg);\nBasis = gens Rels;\n").toString();
        }
        out.append("Rels = ideal(\n  ").append(names.join(relations, ",\n  "));
        out.append(");\n-- NCGB resolves overlaps only up to this length.\n");
        boolean prime =
                model.field().characteristic() > 0 && model.field().parameters().isEmpty();
        String options =
                ", " + model.bound(declaration) + ", Strategy => \"" + (graded && prime ? "F4" : "Naive") + "\");\n";
        out.append("Basis = NCGB(Rels").append(options);
        if (!graded) {
            out.append(
                    "-- Naive can miss overlaps of inhomogeneous relations, so it is repeated until the tips stay.\n");
            out.append(
                    "Tips = {};\nwhile (Older = Tips; Tips = sort apply(first entries Basis, Poly -> toString leadTerm Poly); Tips != Older) do\n");
            out.append("  Basis = NCGB(ideal Basis").append(options);
        }
        return out.append("scan(first entries Basis, Poly -> print toString Poly);\n")
                .toString();
    }

    private static void field(WrittenAlgebra model, ForeignNames names, StringBuilder out) {
        int prime = model.field().characteristic();
        String base = prime == 0 ? "QQ" : "ZZ/" + prime;
        Set<String> parameters = model.field().parameters().keySet();
        if (parameters.isEmpty()) {
            out.append("Coefs = ").append(base).append(";\n");
            return;
        }
        out.append("Polys = ")
                .append(base)
                .append('[')
                .append(names.join(parameters, ", "))
                .append("];\nCoefs = ");
        out.append(model.minimalPolynomial()
                .map(f -> "toField(Polys/(" + names.apply(f) + "))")
                .orElse("frac Polys"));
        out.append(";\nuse Coefs;\n");
    }
}
