package dev.fletch.engine.format.internal.write;

import dev.fletch.engine.InputException;
import dev.fletch.engine.Limits;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.module.Ideal;
import dev.fletch.engine.module.RelationBasis;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a QPA script that makes the quotient {@code A}. Names stay strings, so none is changed. */
public final class QpaWriter {
    private static final long BASIS_STEPS = 20_000_000;

    private QpaWriter() {}

    /** Returns the script for a sound declaration. */
    public static String write(Declaration declaration) {
        WrittenAlgebra model = WrittenAlgebra.of(declaration);
        if (!model.field().parameters().isEmpty()) {
            throw new InputException("QPA scripts are written over Q and GF(p) only, not over " + model.field());
        }
        Quiver quiver = model.quiver();
        Map<String, String> components = new HashMap<>();
        List<String> vertices = new ArrayList<>();
        for (Vertex vertex : quiver.vertices()) {
            String name = vertex.name();
            while (quiver.isFree() && (name.equals("1") || quiver.find(name).isPresent())) {
                name = name.equals("1") ? "v" : name + "0";
            }
            components.put(quiver.isFree() ? "" : vertex.symbol(), name);
            vertices.add('"' + name + '"');
        }
        for (Arrow arrow : quiver.arrows()) {
            String name = Names.plain(arrow.name());
            while (Names.isInverse(arrow.name()) && (quiver.find(name).isPresent() || components.containsValue(name))) {
                name += "_";
            }
            components.put(arrow.name(), name);
        }
        ForeignNames names =
                new ForeignNames(model, "One(kQ)", symbol -> component(components.getOrDefault(symbol, symbol)));
        List<String> arrows = new ArrayList<>();
        for (Arrow arrow : quiver.arrows()) {
            arrows.add("[" + vertices.get(arrow.source().index()) + ", "
                    + vertices.get(arrow.target().index()) + ", \"" + components.get(arrow.name()) + "\"]");
        }
        Collections.reverse(arrows);
        List<String> relations = declaration.ambient() instanceof PbwAlgebra ? model.structure() : new ArrayList<>();
        model.relations().forEach(relation -> relations.add(model.text(relation)));

        StringBuilder out = new StringBuilder("LoadPackage(\"qpa\");\n# QPA lists arrows least first.\n");
        if (!model.algebra().order().equals(PathOrder.DEGLEX)) {
            out.append("# The order here is deglex on paths, not ")
                    .append(model.algebra().order())
                    .append(".\n");
        }
        out.append("Q := Quiver([").append(String.join(", ", vertices)).append("], [\n  ");
        out.append(String.join(",\n  ", arrows)).append("]);;\nkQ := PathAlgebra(");
        out.append(model.field().characteristic() == 0 ? "Rationals" : model.field())
                .append(", Q);;\n");
        if (relations.isEmpty()) {
            return out.append("A := kQ;\n").toString();
        }
        out.append("rels := [\n  ").append(names.join(relations, ",\n  ")).append("];;\n");
        List<Element> expanded = model.overPaths();
        if (expanded.stream()
                .allMatch(relation -> relation.terms().keySet().stream().allMatch(path -> path.length() > 0))) {
            return out.append("A := kQ/rels;\n").toString();
        }
        out.append("# QPA completes no relations with a constant or a vertex as a term");
        RelationBasis basis = Ideal.of(expanded.get(0).algebra(), expanded)
                .complete(Limits.none()
                        .withMaxDegree(model.bound(declaration))
                        .withMaxSteps(BASIS_STEPS)
                        .withCertification(true));
        if (!basis.isComplete() || basis.elements().stream().anyMatch(element -> element.degree() == 0)) {
            out.append(
                    basis.isComplete()
                            ? ", and takes no basis in which a vertex is 0.\n"
                            : ", and Fletch found no finite basis.\n");
            return out.append("# So it has no normal forms in A.\nA := kQ/Ideal(kQ, rels);\n")
                    .toString();
        }
        out.append(", so this is their basis.\ngb := [\n  ");
        out.append(names.join(basis.elements().stream().map(model::text).toList(), ",\n  "));
        return out.append("];;\nI := Ideal(kQ, gb);;\nGroebnerBasis(I, gb);;\nA := kQ/I;\n")
                .toString();
    }

    // A word may be one of GAP's keywords, and a letter with digits is not.
    private static String component(String name) {
        boolean plain =
                name.equals(ForeignNames.ascii(name)) && (name.length() == 1 || FieldText.isNumber(name.substring(1)));
        return plain ? "kQ." + name : "kQ.(\"" + name + "\")";
    }
}
