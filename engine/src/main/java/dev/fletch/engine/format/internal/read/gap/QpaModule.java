package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.read.script.CallArguments;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A module as RightModuleOverPathAlgebra takes it: a dimension for each vertex and a matrix for some arrows. */
final class QpaModule {
    final QpaAlgebra algebra;

    private final GapEvaluator script;
    private final Token place;
    private final int[] dimensions;
    private final Map<Integer, List<List<LazyElement>>> matrices = new TreeMap<>();

    private QpaModule(GapEvaluator script, QpaAlgebra algebra, Token place) {
        this.script = script;
        this.algebra = algebra;
        this.place = place;
        dimensions = new int[algebra.quiver.vertices.size()];
        script.spend(dimensions.length, place.position());
        Arrays.fill(dimensions, -1);
    }

    /** Reads the algebra, perhaps the dimension vector, and the matrices, each with its arrow or all in order. */
    static QpaModule of(GapEvaluator script, CallArguments call) {
        Token place = call.name();
        QpaModule module = new QpaModule(script, call.get(0, QpaAlgebra.class, "a path algebra"), place);
        if (call.size() == 3) {
            CallArguments vector = new CallArguments(place, GapList.entries(call.get(1), place));
            if (vector.size() != module.dimensions.length) {
                throw call.fail("Expected a dimension for each vertex");
            }
            Arrays.setAll(module.dimensions, v -> vector.integer(v, 0, InputLimits.NAMES));
        }
        List<Object> given = GapList.entries(call.get(call.size() - 1), place);
        for (int i = 0; i < given.size(); i++) {
            List<Object> parts = GapList.entries(given.get(i), place);
            boolean named = parts.size() == 2 && (GapList.isString(parts.get(0)) || parts.get(0) instanceof QpaElement);
            module.add(named ? module.arrow(parts.get(0)) : i, named ? GapList.entries(parts.get(1), place) : parts);
        }
        if (Arrays.stream(module.dimensions).anyMatch(dimension -> dimension < 0)) {
            throw call.fail("The matrices do not tell the dimension at each vertex");
        }
        return module;
    }

    /** Declares this under a name. */
    void addTo(DeclarationEntries entries, String name) {
        DeclarationItem heading = script.source().saying(place.position(), "module " + name);
        List<DeclarationItem> lines = new ArrayList<>(List.of(heading.saying(Arrays.toString(dimensions))));
        matrices.forEach((arrow, rows) ->
                lines.add(heading.saying(algebra.quiver.symbol(dimensions.length + arrow) + " = "
                        + rows.stream()
                                .map(row -> row.stream()
                                        .map(entry -> algebra.field.write(script, entry))
                                        .toList())
                                .toList())));
        entries.openModule(name, heading).addAll(lines);
    }

    private int arrow(Object name) {
        QpaQuiver quiver = algebra.quiver;
        return quiver.find(
                        name instanceof QpaElement path ? path.generatorName(place) : GapList.text(script, name, place))
                - quiver.vertices.size();
    }

    private void add(int arrow, List<Object> rows) {
        if (arrow < 0 || arrow >= algebra.quiver.arrows.size() || rows.isEmpty()) {
            throw Opaque.because(place, "Expected a matrix for an arrow of the quiver")
                    .reached();
        }
        QpaQuiver.Edge ends = algebra.quiver.arrows.get(arrow);
        if (rows.size() == 2 && rows.get(0) instanceof BigInteger) {
            // A map from or to the zero space is given by its two dimensions.
            require(ends.source(), CallArguments.integer(rows.get(0), place, 0, InputLimits.NAMES));
            require(ends.target(), CallArguments.integer(rows.get(1), place, 0, InputLimits.NAMES));
            return;
        }
        require(ends.source(), rows.size());
        List<List<LazyElement>> matrix = new ArrayList<>();
        for (Object row : rows) {
            List<Object> entries = GapList.entries(row, place);
            script.spend(1 + entries.size() / 2, place.position());
            require(ends.target(), entries.size());
            matrix.add(
                    entries.stream().map(entry -> script.formula(entry, place)).toList());
        }
        matrices.put(arrow, matrix);
    }

    private void require(int vertex, int dimension) {
        if (dimensions[vertex] >= 0 && dimensions[vertex] != dimension) {
            throw Opaque.because(
                            place,
                            "The matrices do not agree on the dimension at "
                                    + Excerpts.brief(algebra.quiver.vertices.get(vertex)))
                    .reached();
        }
        dimensions[vertex] = dimension;
    }
}
