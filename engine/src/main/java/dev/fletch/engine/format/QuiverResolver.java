package dev.fletch.engine.format;

import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.format.internal.ArrowText;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FamilyExpander;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spelling;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the names that a declaration gives, and builds its quiver. A family is left at its first mistake. */
final class QuiverResolver {
    private final DeclarationEntries entries;
    private final FamilyExpander families;
    private final ProblemList problems;
    // What each name in use stands for, such as "an arrow".
    private final Map<String, String> kinds = new HashMap<>();
    private final Set<String> vertices = new LinkedHashSet<>();
    private final Quiver.Builder builder = Quiver.builder();
    private int arrows;

    QuiverResolver(DeclarationEntries entries, @Nullable Field field, FamilyExpander families, ProblemList problems) {
        this.entries = entries;
        this.families = families;
        this.problems = problems;
        for (String parameter :
                field == null ? Set.<String>of() : field.parameters().keySet()) {
            kinds.put(parameter, "a parameter of the field");
        }
    }

    /** Returns the quiver as it is written, without inverses; or null if a name is faulty. */
    @Nullable
    Quiver quiver() {
        int before = problems.size();
        if (entries.has(Key.PBW) || entries.has(Key.GENERATORS)) {
            List<String> names =
                    entries.has(Key.PBW) ? names(Key.PBW, "a variable") : names(Key.GENERATORS, "a generator");
            return isSoundSince(before) ? Quiver.free(names) : null;
        }
        if (!addVertices()) {
            return null;
        }
        addArrows();
        if (problems.size() == before && vertices.isEmpty()) {
            problems.report(entries.first(Key.ARROWS), "A quiver needs at least one vertex or arrow");
        }
        return isSoundSince(before) ? builder.build() : null;
    }

    private boolean isSoundSince(int before) {
        return problems.size() == before && !problems.isFull();
    }

    private List<String> names(Key key, String kind) {
        List<String> names = new ArrayList<>();
        for (DeclarationItem item : entries.get(key)) {
            try {
                for (DeclarationItem name : families.names(item)) {
                    if (!fits(key, names.size(), name)) {
                        return names;
                    }
                    claim(name, name.text(), kind);
                    names.add(name.text());
                }
            } catch (InputException e) {
                problems.report(item, e);
            }
            if (problems.isFull()) {
                break;
            }
        }
        return names;
    }

    /** Returns false if it is no use to go on to the arrows. */
    private boolean addVertices() {
        boolean whole = true;
        for (DeclarationItem item : entries.get(Key.VERTICES)) {
            try {
                for (DeclarationItem vertex : families.vertices(item)) {
                    if (!fits(Key.VERTICES, vertices.size(), vertex)) {
                        return false;
                    }
                    addVertex(vertex);
                }
            } catch (InputException e) {
                problems.report(item, e);
                whole &= !item.isFamily() && !problems.isFull();
            }
        }
        return whole;
    }

    private void addArrows() {
        boolean listed = !entries.get(Key.VERTICES).isEmpty();
        for (DeclarationItem item : entries.get(Key.ARROWS)) {
            try {
                for (DeclarationItem member : families.members(item)) {
                    ArrowText arrow = ArrowText.of(member);
                    String source = end(arrow, arrow.source(), " starts at ", listed);
                    String target = end(arrow, arrow.target(), " ends at ", listed);
                    for (DeclarationItem name : families.names(arrow.name())) {
                        if (!fits(Key.ARROWS, arrows++, name)) {
                            return;
                        }
                        claim(name, name.text(), "an arrow");
                        builder.arrow(name.text(), source, target);
                    }
                }
            } catch (InputException e) {
                problems.report(item, e);
            }
            if (problems.isFull()) {
                return;
            }
        }
    }

    private String end(ArrowText arrow, DeclarationItem written, String verb, boolean listed) {
        List<DeclarationItem> ends = families.vertices(written);
        if (ends.size() != 1) {
            throw written.error("The arrow " + Excerpts.brief(arrow.name().text()) + verb + ends.size()
                    + " vertices; give each arrow one, as in 'a[i]: i -> i + 1 for i in 1..4'");
        }
        DeclarationItem vertex = ends.get(0);
        if (!vertices.contains(vertex.text())) {
            if (listed) {
                throw vertex.error("The arrow " + Excerpts.brief(arrow.name().text()) + verb
                        + Excerpts.brief(vertex.text()) + ", which is not among the vertices "
                        + Excerpts.brief(String.join(", ", vertices))
                        + Spelling.suggestion(vertex.text(), vertices));
            }
            addVertex(vertex);
        }
        return vertex.text();
    }

    private void addVertex(DeclarationItem item) {
        String name = item.text();
        boolean number = FieldText.isNumber(name);
        claim(item, number ? "v" + name : name, number ? "the vertex " + Excerpts.brief(name) : "a vertex");
        vertices.add(name);
        builder.vertex(name);
    }

    private void claim(DeclarationItem item, String symbol, String kind) {
        if (symbol.length() > InputLimits.NAME_LENGTH) {
            throw item.error("The name " + Excerpts.brief(symbol) + " is longer than the limit of "
                    + InputLimits.NAME_LENGTH + " characters");
        }
        if (!Names.isName(symbol)) {
            throw item.error(Excerpts.quote(symbol) + " cannot name " + kind
                    + (Names.isInverse(symbol)
                            ? "; list " + Names.inverse(symbol) + " under invertible to give it an inverse"
                            : ": a name starts with a letter, _ or $, and goes on with those, digits and primes. Put"
                                    + " commas between names"));
        }
        String earlier = kinds.putIfAbsent(symbol, kind);
        if (earlier != null) {
            throw item.error("The name " + symbol + " of " + kind + " is already that of " + earlier
                    + "; all names must differ");
        }
    }

    private boolean fits(Key key, int count, DeclarationItem next) {
        if (count >= InputLimits.NAMES) {
            problems.report(next, "There are more " + key + " than the limit of " + InputLimits.NAMES);
        }
        return count < InputLimits.NAMES;
    }

    /** Returns the quiver with the inverses that are asked for, or null if one is faulty. */
    @Nullable
    Quiver withInverses(Quiver quiver) {
        int before = problems.size();
        Set<String> invertible = new HashSet<>();
        for (DeclarationItem item : entries.get(Key.INVERTIBLE)) {
            try {
                for (DeclarationItem name : families.names(item)) {
                    requireArrow(quiver, name);
                    invertible.add(name.text());
                }
            } catch (InputException e) {
                problems.report(item, e);
            }
        }
        if (problems.size() > before) {
            return null;
        }
        return invertible.isEmpty() ? quiver : InvertibleArrows.adjoin(quiver, invertible);
    }

    private static void requireArrow(Quiver quiver, DeclarationItem name) {
        if (quiver.find(name.text()).isEmpty() || quiver.find(name.text()).get().length() == 0) {
            List<String> names = new ArrayList<>();
            for (Arrow arrow : quiver.arrows()) {
                names.add(arrow.name());
            }
            throw name.error(Excerpts.quote(name.text()) + " cannot be invertible, since it is not among the "
                    + (quiver.isFree() ? "generators " : "arrows ") + Excerpts.brief(String.join(", ", names))
                    + Spelling.suggestion(name.text(), names));
        }
    }
}
