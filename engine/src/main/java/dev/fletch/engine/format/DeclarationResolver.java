package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FamilyExpander;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.pbw.MonomialOrder;
import dev.fletch.engine.pbw.PbwAlgebra;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a declaration's items and builds its algebra. It goes on after a mistake as far as that is sound. */
final class DeclarationResolver {
    final ProblemList problems = new ProblemList();
    int maxDegree = -1;

    @Nullable
    Presentation presentation;

    @Nullable
    PbwAlgebra pbwAlgebra;

    List<Element> pbwRelations = List.of();

    private DeclarationEntries entries;
    private final FamilyExpander families = new FamilyExpander();

    DeclarationResolver(DeclarationEntries given) {
        entries = given;
        Field field = field();
        maxDegree();
        if (!writeOutPreset(field) || !hasOneShape()) {
            return;
        }
        QuiverResolver names = new QuiverResolver(entries, field, families, problems);
        Quiver written = names.quiver();
        if (!entries.has(Key.PBW)) {
            pathAlgebra(field, written == null ? null : names.withInverses(written));
        } else if (field != null && written != null) {
            gAlgebra(PathAlgebra.of(field, written));
        }
    }

    /** Returns false if there is a preset that cannot be written out. */
    private boolean writeOutPreset(@Nullable Field field) {
        DeclarationItem item = single(Key.PRESET);
        if (item == null || field == null) {
            return item == null;
        }
        try {
            entries = Preset.writtenOut(entries, item, field);
            return true;
        } catch (InputException e) {
            problems.report(item, e);
            return false;
        }
    }

    private void gAlgebra(PathAlgebra free) {
        MonomialOrder order = monomialOrder(free);
        List<DeclarationItem> members = new ArrayList<>();
        List<Element> rules = evaluate(Key.COMMUTATION, free, members);
        if (problems.size() == 0) {
            try {
                pbwAlgebra = PbwAlgebra.of(free, order, rules);
            } catch (InputException e) {
                // The line of the error is the number of the rule, if one alone is at fault.
                DeclarationItem fallback = entries.first(rules.isEmpty() ? Key.PBW : Key.COMMUTATION);
                problems.report(e.line() > 0 ? members.get(e.line() - 1) : fallback, e.reason());
            }
        }
        pbwRelations = List.copyOf(evaluate(Key.RELATIONS, pbwAlgebra == null ? free : pbwAlgebra, new ArrayList<>()));
    }

    private MonomialOrder monomialOrder(PathAlgebra free) {
        DeclarationItem item = single(Key.ORDER);
        if (item != null) {
            try {
                return PbwAlgebra.of(free, MonomialOrder.parse(item.text(), free.quiver()), List.of())
                        .order();
            } catch (InputException e) {
                problems.report(item, item.place(e));
            }
        }
        return MonomialOrder.DEGREVLEX;
    }

    /** Returns the values of the relations under a key, and adds the item of each. A family is left at its first mistake. */
    private List<Element> evaluate(Key key, Algebra algebra, List<DeclarationItem> members) {
        List<Element> values = new ArrayList<>();
        ExpressionParser parser = new ExpressionParser(algebra);
        for (DeclarationItem item : entries.get(key)) {
            if (problems.isFull()) {
                break;
            }
            try {
                for (DeclarationItem member : families.members(item)) {
                    values.add(member.evaluate(parser, true));
                    members.add(member);
                }
            } catch (InputException e) {
                problems.report(item, e);
            }
        }
        return values;
    }

    private void pathAlgebra(@Nullable Field field, @Nullable Quiver quiver) {
        PathOrder order = order(quiver);
        if (field == null || quiver == null) {
            return;
        }
        PathAlgebra algebra = PathAlgebra.of(field, quiver, order);
        List<Element> relations = evaluate(Key.RELATIONS, algebra, new ArrayList<>());
        if (quiver.hasInverses()) {
            relations.addAll(InvertibleArrows.relations(algebra));
        }
        presentation = Presentation.of(algebra, relations);
    }

    private @Nullable Field field() {
        DeclarationItem item = single(Key.FIELD);
        if (item == null) {
            return Fields.Q;
        }
        try {
            return FieldText.parse(item.text());
        } catch (InputException e) {
            problems.report(item, item.place(e));
            return null;
        }
    }

    private void maxDegree() {
        DeclarationItem item = single(Key.MAX_DEGREE);
        if (item == null) {
            return;
        }
        String text = item.text();
        if (!FieldText.isNumber(text)) {
            problems.report(
                    item, "Expected a whole number, 0 or more, for max-degree, but found " + Excerpts.quote(text));
        } else if (text.length() > 10 || Long.parseLong(text) > Integer.MAX_VALUE) {
            problems.report(
                    item, "The max-degree " + Excerpts.brief(text) + " is past the limit of " + Integer.MAX_VALUE);
        } else {
            maxDegree = Integer.parseInt(text);
        }
    }

    // After a mistake the relations are still checked, under the default order.
    private PathOrder order(@Nullable Quiver quiver) {
        DeclarationItem item = single(Key.ORDER);
        if (item != null) {
            try {
                PathOrder order = PathOrder.parse(item.text(), quiver == null ? Quiver.free() : quiver);
                if (quiver != null && !order.equals(PathOrder.TOTALLEX)) {
                    int[][] unused = order.weights(quiver);
                }
                return order;
            } catch (InputException e) {
                problems.report(item, item.place(e));
            }
        }
        return PathOrder.DEGLEX;
    }

    private boolean hasOneShape() {
        Key shape = null;
        for (Key key : List.of(Key.VERTICES, Key.ARROWS, Key.GENERATORS, Key.PBW)) {
            if (entries.has(key)) {
                if (shape != null && key != Key.ARROWS) {
                    problems.report(
                            entries.first(key),
                            "Both " + shape + " and " + key + " are given, but an algebra has either"
                                    + " vertices and arrows, or generators, or pbw");
                    return false;
                }
                shape = key;
            }
        }
        if (shape == null) {
            problems.report(
                    entries.first(Key.RELATIONS), "No algebra is declared: expected arrows, generators, pbw or preset");
        } else if (shape != Key.PBW && entries.has(Key.COMMUTATION)) {
            problems.report(
                    entries.first(Key.COMMUTATION),
                    "Rules of commutation need the variables to be declared by pbw, not by " + shape
                            + "; in a path algebra, write them as relations");
        } else if (shape == Key.PBW && !entries.get(Key.INVERTIBLE).isEmpty()) {
            problems.report(
                    entries.first(Key.INVERTIBLE),
                    "A variable of a G-algebra cannot be invertible; declare generators, and write the rules as relations");
        }
        return shape != null;
    }

    private @Nullable DeclarationItem single(Key key) {
        List<DeclarationItem> items = entries.get(key);
        if (items.size() > 1) {
            problems.report(
                    items.get(1),
                    "Expected one value for " + key + ", but found a second: "
                            + Excerpts.quote(items.get(1).text()));
        }
        return items.isEmpty() ? null : items.get(0);
    }
}
