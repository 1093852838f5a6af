package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.Conway;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.read.script.ElementExpander;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path algebra or a quotient of one. */
final class QpaAlgebra {
    /** How an algebra came about. */
    enum Origin {
        /** By PathAlgebra, so that the script may go on to its relations. */
        PATHS,
        /** By FreeAssociativeAlgebraWithOne, for which the same holds. It has no vertex in GAP. */
        FREE,
        /** As a quotient, or by a constructor. */
        FINISHED
    }

    final GapField field;
    final QpaQuiver quiver;
    final List<LazyElement> relations;
    final Origin origin;
    final Token place;

    /** The algebra that was divided to make this, and what it was divided by. */
    final List<Object> parents;

    /** The steps that were left when the script last asked about this algebra. */
    long asked = Long.MAX_VALUE;

    private final ScriptEvaluator script;
    private @Nullable ElementExpander values;

    QpaAlgebra(
            ScriptEvaluator script,
            GapField field,
            QpaQuiver quiver,
            List<LazyElement> relations,
            Origin origin,
            Token place,
            List<Object> parents) {
        script.spend(1 + relations.size() / 4, place.position());
        this.script = script;
        this.field = field;
        this.quiver = quiver;
        this.relations = relations;
        this.origin = origin;
        this.place = place;
        this.parents = parents;
    }

    /** Returns the algebra that was divided first. */
    QpaAlgebra root() {
        QpaAlgebra root = this;
        while (!root.parents.isEmpty()) {
            root = (QpaAlgebra) root.parents.get(0);
        }
        return root;
    }

    /** Returns a formula multiplied out in the path algebra, whose arrows are numbered as the quiver's. */
    Element expand(LazyElement formula) {
        if (values == null) {
            script.spend(
                    field.order() / 16 % Conway.GREATEST_ORDER
                            + 4L * quiver.names().size(),
                    place.position());
            values = new ElementExpander(
                    script, () -> PathAlgebra.of(FieldText.parse(field.text()), quiver.forEngine()), place.position());
        }
        return values.of(formula, f -> field.write(script, f));
    }

    DeclarationEntries declare() {
        DeclarationEntries entries = new DeclarationEntries();
        DeclarationItem head = script.source().saying(place.position(), field.text());
        entries.open(Key.FIELD).add(head);
        if (root().origin == Origin.FREE) {
            List<DeclarationItem> generators = entries.open(Key.GENERATORS);
            for (int a = quiver.arrows.size(); a > 0; a--) {
                generators.add(head.saying(quiver.symbol(a)));
            }
        } else {
            quiver.addTo(entries);
        }
        List<DeclarationItem> items = entries.open(Key.RELATIONS);
        for (LazyElement relation : relations) {
            items.add(script.source().saying(relation.position(), field.write(script, relation)));
        }
        return entries;
    }
}
