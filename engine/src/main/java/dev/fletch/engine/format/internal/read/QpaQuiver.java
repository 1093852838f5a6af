package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.Entries;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Names;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A quiver as QPA's {@code Quiver} builds it, with vertices and arrows least first. */
final class QpaQuiver {
    final Token place;
    final List<String> vertices = new ArrayList<>();
    final List<String> arrows = new ArrayList<>();
    // How Fletch writes each vertex and arrow, by its name in GAP.
    final Map<String, String> symbols = new LinkedHashMap<>();

    private final Script script;
    private final Map<String, Integer> vertexIndices = new HashMap<>();
    private final List<int[]> ends = new ArrayList<>();
    private final List<List<Integer>> outgoing = new ArrayList<>();

    QpaQuiver(Script script, Token place, List<Object> arguments) {
        this.script = script;
        this.place = place;
        if (arguments.size() == 1) {
            fromMatrix(list(arguments.get(0)));
        } else if (arguments.size() == 2) {
            if (arguments.get(0) instanceof List<?> names) {
                for (Object name : names) {
                    addVertex(script.as(String.class, name, place, "the names of vertices, as strings,"));
                }
            } else {
                numberVertices(script.integer(arguments.get(0), place, 1, InputLimits.NAMES));
            }
            for (Object arrow : list(arguments.get(1))) {
                addArrow(list(arrow));
            }
        } else {
            throw script.error(place, "Expected Quiver(vertices, arrows) or Quiver(matrix)");
        }
    }

    private List<?> list(Object value) {
        return script.as(List.class, value, place, "a list");
    }

    private void fromMatrix(List<?> rows) {
        numberVertices(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            List<?> row = list(rows.get(i));
            script.spend(row.size(), place);
            if (row.size() != rows.size()) {
                throw script.error(place, "Expected a square matrix in Quiver");
            }
            for (int j = 0; j < row.size(); j++) {
                for (int k = script.integer(row.get(j), place, 0, InputLimits.NAMES); k > 0; k--) {
                    addArrow("a" + (arrows.size() + 1), i, j);
                }
            }
        }
    }

    private void numberVertices(int count) {
        for (int v = 1; v <= count; v++) {
            addVertex("v" + v);
        }
    }

    private void addVertex(String name) {
        claim(name, FieldText.isNumber(name) ? "v" + name : name);
        vertexIndices.put(name, vertices.size());
        vertices.add(name);
        outgoing.add(new ArrayList<>());
    }

    private void addArrow(List<?> parts) {
        if (parts.size() != 2 && parts.size() != 3) {
            throw script.error(place, "Expected each arrow of Quiver as [source, target, \"name\"]");
        }
        String name = parts.size() == 2
                ? "a" + (arrows.size() + 1)
                : script.as(String.class, parts.get(2), place, "the name of an arrow, as a string,");
        addArrow(name, end(parts.get(0), name), end(parts.get(1), name));
    }

    private int end(Object vertex, String arrow) {
        Integer index = vertex instanceof BigInteger n && n.bitLength() < 31
                ? Integer.valueOf(n.intValue() - 1)
                : vertex instanceof String name ? vertexIndices.get(name) : null;
        if (index == null || index < 0 || index >= vertices.size()) {
            String shown = vertex instanceof String || vertex instanceof BigInteger ? vertex.toString() : "a value";
            throw script.error(
                    place,
                    "The arrow " + Excerpts.brief(arrow) + " has an end at " + Excerpts.brief(shown)
                            + ", which is not among the " + vertices.size() + " vertices");
        }
        return index;
    }

    private void addArrow(String name, int source, int target) {
        claim(name, name);
        outgoing.get(source).add(arrows.size());
        arrows.add(name);
        ends.add(new int[] {source, target});
    }

    private void claim(String name, String symbol) {
        script.spend(20L + name.length(), place);
        if (!Names.isName(symbol)) {
            throw script.error(
                    place,
                    Excerpts.quote(name) + " cannot name a vertex or an arrow in Fletch: a name"
                            + " starts with a letter, _ or $, and goes on with those, digits and primes");
        }
        if (symbols.put(name, symbol) != null) {
            throw script.error(place, "The name " + Excerpts.brief(name) + " is given twice; all names must differ");
        }
    }

    List<Object> formulas(List<String> names, Token token) {
        script.spend(8L * names.size(), token);
        List<Object> formulas = new ArrayList<>();
        for (String name : names) {
            formulas.add(new Formula(symbols.getOrDefault(name, name), Formula.ATOM, token.position()));
        }
        return formulas;
    }

    /** Returns the paths of a length. */
    List<Object> paths(int length, Token token) {
        if (length == 0) {
            return formulas(vertices, token);
        }
        List<String> words = arrows;
        List<Integer> targets = new ArrayList<>();
        for (int[] arrow : ends) {
            targets.add(arrow[1]);
        }
        for (int step = 1; step < length && !words.isEmpty(); step++) {
            List<String> longer = new ArrayList<>();
            List<Integer> reached = new ArrayList<>();
            for (int i = 0; i < words.size(); i++) {
                for (int arrow : outgoing.get(targets.get(i))) {
                    script.spend(20L + words.get(i).length() + arrows.get(arrow).length(), token);
                    longer.add(words.get(i) + "*" + arrows.get(arrow));
                    reached.add(ends.get(arrow)[1]);
                }
            }
            words = longer;
            targets = reached;
        }
        script.spend(8L * words.size(), token);
        List<Object> paths = new ArrayList<>();
        for (String word : words) {
            paths.add(new Formula(word, Formula.PRODUCT, token.position()));
        }
        return paths;
    }

    /** Adds the vertices as they are listed, which is the order of the Cartan matrix, and the arrows greatest first. */
    void addTo(Entries entries) {
        for (String vertex : vertices) {
            entries.open(Key.VERTICES).add(script.source.saying(place.position(), vertex));
        }
        for (int a = arrows.size() - 1; a >= 0; a--) {
            String text = arrows.get(a) + ": " + vertices.get(ends.get(a)[0]) + " -> " + vertices.get(ends.get(a)[1]);
            script.spend(text.length(), place);
            entries.open(Key.ARROWS).add(script.source.saying(place.position(), text));
        }
    }
}
