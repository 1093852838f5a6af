package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.format.internal.ArrowText;
import dev.fletch.engine.format.internal.Entries;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.Item;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spelling;
import dev.fletch.engine.pbw.MonomialOrder;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a declaration's items and builds its algebra. It goes on after a mistake as far as that is sound. */
final class Resolver {
    final List<Problem> problems = new ArrayList<>();
    int maxDegree = -1;

    @Nullable
    Presentation presentation;

    @Nullable
    PbwAlgebra pbwAlgebra;

    List<Element> pbwRelations = List.of();

    private final Entries entries;
    // What each name in use stands for, such as "an arrow".
    private final Map<String, String> kinds = new HashMap<>();
    private boolean halted;

    Resolver(Entries entries) {
        this.entries = entries;
        Field field = field();
        maxDegree();
        if (!hasOneShape()) {
            return;
        }
        if (entries.has(Key.PBW)) {
            gAlgebra(field);
        } else {
            pathAlgebra(field);
        }
    }

    private void gAlgebra(@Nullable Field field) {
        List<String> variables = names(Key.PBW, "a variable");
        if (field == null || variables == null) {
            return;
        }
        PathAlgebra free = PathAlgebra.of(field, Quiver.free(variables));
        MonomialOrder order = monomialOrder(free);
        List<Element> rules = evaluate(Key.COMMUTATION, free);
        if (problems.isEmpty()) {
            try {
                pbwAlgebra = PbwAlgebra.of(free, order, rules);
            } catch (InputException e) {
                // The line of the error is the number of the rule, if one alone is at fault.
                Item fallback = first(rules.isEmpty() ? Key.PBW : Key.COMMUTATION);
                report(e.line() > 0 ? entries.get(Key.COMMUTATION).get(e.line() - 1) : fallback, e.reason());
            }
        }
        pbwRelations = evaluate(Key.RELATIONS, pbwAlgebra == null ? free : pbwAlgebra);
    }

    private MonomialOrder monomialOrder(PathAlgebra free) {
        Item item = single(Key.ORDER);
        if (item != null) {
            try {
                return PbwAlgebra.of(free, MonomialOrder.parse(item.text()), List.of())
                        .order();
            } catch (InputException e) {
                report(item, item.place(e));
            }
        }
        return MonomialOrder.DEGREVLEX;
    }

    private List<Element> evaluate(Key key, Algebra algebra) {
        List<Element> values = new ArrayList<>();
        ExpressionParser parser = new ExpressionParser(algebra);
        for (Item item : entries.get(key)) {
            try {
                values.add(halted ? algebra.zero() : parser.parse(item.text(), true));
            } catch (InputException e) {
                report(item, item.place(e));
            }
        }
        return List.copyOf(values);
    }

    private void pathAlgebra(@Nullable Field field) {
        Quiver quiver = entries.has(Key.GENERATORS) ? freeQuiver() : quiver();
        PathOrder order = order(quiver);
        if (field == null || quiver == null) {
            return;
        }
        PathAlgebra algebra = PathAlgebra.of(field, quiver, order);
        ExpressionParser parser = new ExpressionParser(algebra);
        List<Element> relations = new ArrayList<>();
        for (Item item : entries.get(Key.RELATIONS)) {
            try {
                relations.add(parser.parse(item.text(), true));
            } catch (InputException e) {
                report(item, item.place(e));
            }
            if (halted) {
                return;
            }
        }
        presentation = Presentation.of(algebra, relations);
    }

    private @Nullable Field field() {
        Item item = single(Key.FIELD);
        if (item == null) {
            return Fields.Q;
        }
        try {
            Field field = FieldText.parse(item.text());
            for (String parameter : field.parameters().keySet()) {
                kinds.put(parameter, "a parameter of the field");
            }
            return field;
        } catch (InputException e) {
            report(item, item.place(e));
            return null;
        }
    }

    private void maxDegree() {
        Item item = single(Key.MAX_DEGREE);
        if (item == null) {
            return;
        }
        String text = item.text();
        if (!FieldText.isNumber(text)) {
            report(item, "Expected a whole number, 0 or more, for max-degree, but found " + Excerpts.quote(text));
        } else if (text.length() > 10 || Long.parseLong(text) > Integer.MAX_VALUE) {
            report(item, "The max-degree " + Excerpts.brief(text) + " is past the limit of " + Integer.MAX_VALUE);
        } else {
            maxDegree = Integer.parseInt(text);
        }
    }

    // After a mistake the relations are still checked, under the default order.
    private PathOrder order(@Nullable Quiver quiver) {
        Item item = single(Key.ORDER);
        if (item != null) {
            try {
                PathOrder order = PathOrder.parse(item.text());
                if (quiver != null && !order.equals(PathOrder.TOTALLEX)) {
                    int[][] unused = order.weights(quiver);
                }
                return order;
            } catch (InputException e) {
                report(item, item.place(e));
            }
        }
        return PathOrder.DEGLEX;
    }

    private boolean hasOneShape() {
        Key shape = null;
        for (Key key : List.of(Key.VERTICES, Key.ARROWS, Key.GENERATORS, Key.PBW)) {
            if (entries.has(key)) {
                if (shape != null && key != Key.ARROWS) {
                    report(
                            first(key),
                            "Both " + shape + " and " + key + " are given, but an algebra has either"
                                    + " vertices and arrows, or generators, or pbw");
                    return false;
                }
                shape = key;
            }
        }
        if (shape == null) {
            report(first(Key.RELATIONS), "No algebra is declared: expected arrows, generators or pbw");
        } else if (shape != Key.PBW && entries.has(Key.COMMUTATION)) {
            report(
                    first(Key.COMMUTATION),
                    "Rules of commutation need the variables to be declared by pbw, not by " + shape
                            + "; in a path algebra, write them as relations");
        }
        return shape != null;
    }

    private @Nullable Quiver freeQuiver() {
        List<String> names = names(Key.GENERATORS, "a generator");
        return names == null ? null : Quiver.free(names);
    }

    /** Returns the names under a key, or null if one is faulty. */
    private @Nullable List<String> names(Key key, String kind) {
        List<String> names = new ArrayList<>();
        boolean sound = fits(key);
        for (Item item : sound ? entries.get(key) : List.<Item>of()) {
            if (claim(item, item.text(), kind)) {
                names.add(item.text());
            } else {
                sound = false;
            }
        }
        return sound ? names : null;
    }

    private @Nullable Quiver quiver() {
        if (!fits(Key.VERTICES) || !fits(Key.ARROWS)) {
            return null;
        }
        int before = problems.size();
        Quiver.Builder builder = Quiver.builder();
        Set<String> vertices = new LinkedHashSet<>();
        for (Item item : entries.get(Key.VERTICES)) {
            addVertex(item, vertices, builder);
        }
        boolean listed = !entries.get(Key.VERTICES).isEmpty();
        for (Item item : entries.get(Key.ARROWS)) {
            if (halted) {
                return null;
            }
            try {
                addArrow(ArrowText.of(item), listed, vertices, builder);
            } catch (InputException e) {
                report(item, item.place(e));
            }
        }
        if (problems.size() == before && vertices.isEmpty()) {
            report(first(Key.ARROWS), "A quiver needs at least one vertex or arrow");
        }
        return problems.size() == before && !halted ? builder.build() : null;
    }

    private void addArrow(ArrowText arrow, boolean listed, Set<String> vertices, Quiver.Builder builder) {
        boolean sound = true;
        for (int end = 0; end < 2; end++) {
            Item vertex = end == 0 ? arrow.source() : arrow.target();
            if (!vertices.contains(vertex.text())) {
                if (listed) {
                    throw vertex.error(
                            "The arrow " + Excerpts.brief(arrow.name().text())
                                    + (end == 0 ? " starts at " : " ends at ") + Excerpts.brief(vertex.text())
                                    + ", which is not among the vertices " + Excerpts.brief(String.join(", ", vertices))
                                    + Spelling.suggestion(vertex.text(), vertices));
                }
                sound = sound && addVertex(vertex, vertices, builder);
            }
        }
        if (claim(arrow.name(), arrow.name().text(), "an arrow") && sound) {
            builder.arrow(
                    arrow.name().text(), arrow.source().text(), arrow.target().text());
        }
    }

    private boolean addVertex(Item item, Set<String> vertices, Quiver.Builder builder) {
        String name = item.text();
        boolean number = FieldText.isNumber(name);
        if (!claim(item, number ? "v" + name : name, number ? "the vertex " + Excerpts.brief(name) : "a vertex")) {
            return false;
        }
        vertices.add(name);
        builder.vertex(name);
        return true;
    }

    private boolean claim(Item item, String symbol, String kind) {
        if (symbol.length() > InputLimits.NAME_LENGTH) {
            report(
                    item,
                    "The name " + Excerpts.brief(symbol) + " is longer than the limit of " + InputLimits.NAME_LENGTH
                            + " characters");
            return false;
        }
        if (!Names.isName(symbol)) {
            report(
                    item,
                    Excerpts.quote(symbol) + " cannot name " + kind + ": a name starts with a letter, _ or $, and"
                            + " goes on with those, digits and primes. Put commas between names");
            return false;
        }
        String earlier = kinds.putIfAbsent(symbol, kind);
        if (earlier != null) {
            report(
                    item,
                    "The name " + symbol + " of " + kind + " is already that of " + earlier
                            + "; all names must differ");
        }
        return earlier == null;
    }

    private boolean fits(Key key) {
        List<Item> items = entries.get(key);
        if (items.size() > InputLimits.NAMES) {
            report(items.get(InputLimits.NAMES), "There are more " + key + " than the limit of " + InputLimits.NAMES);
        }
        return items.size() <= InputLimits.NAMES;
    }

    private @Nullable Item single(Key key) {
        List<Item> items = entries.get(key);
        if (items.size() > 1) {
            report(
                    items.get(1),
                    "Expected one value for " + key + ", but found a second: "
                            + Excerpts.quote(items.get(1).text()));
        }
        return items.isEmpty() ? null : items.get(0);
    }

    private Item first(Key key) {
        List<Item> items = entries.get(key);
        return items.isEmpty() ? Item.ofLine("", 1, null) : items.get(0);
    }

    private void report(Item item, String reason) {
        report(item, item.error(reason));
    }

    private void report(Item item, InputException error) {
        if (!halted) {
            problems.add(new Problem(error, item.text(), item.origin()));
        }
        halted |= problems.size() >= InputLimits.PROBLEMS;
    }
}
