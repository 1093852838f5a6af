package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.Entries;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.Item;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A ring of Singular, and the variables that live in it. Each way of deriving a ring makes a new one. */
final class SingularRing {
    /** A block of an ordering, such as {@code dp(2)} or {@code Wp(1, 4, 2)}. */
    record Block(Token name, List<Integer> numbers) {}

    final Token place;
    final Map<String, Object> values = new HashMap<>();
    // By their names in Fletch, where x(1) is x1.
    final List<String> variables;
    final List<String> parameters;
    final List<Formula> relations = new ArrayList<>();
    final List<Formula> commutation = new ArrayList<>();
    String field;
    // Positive for a Letterplace ring.
    int degreeBound;
    boolean plural;

    private final Script script;
    private final List<Block> ordering;
    private final Map<String, Integer> indices;

    SingularRing(
            Script script,
            Token place,
            String field,
            List<String> parameters,
            List<String> variables,
            List<Block> ordering) {
        this.script = script;
        this.place = place;
        this.field = field;
        this.parameters = parameters;
        this.variables = variables;
        this.ordering = ordering;
        indices = new LinkedHashMap<>();
        script.spend(20L * (parameters.size() + variables.size()), place);
        for (String name : parameters) {
            indices.put(name, -1);
        }
        for (int i = 0; i < variables.size(); i++) {
            if (indices.put(variables.get(i), i) != null) {
                throw script.error(place, "The name " + Excerpts.brief(variables.get(i)) + " is given twice");
            }
        }
    }

    /** Returns a ring like this one, in which nothing lives yet. */
    SingularRing derived(Token at) {
        SingularRing ring = new SingularRing(script, at, field, parameters, variables, ordering);
        script.spend(4L * (relations.size() + commutation.size()), at);
        ring.relations.addAll(relations);
        ring.commutation.addAll(commutation);
        ring.degreeBound = degreeBound;
        ring.plural = plural;
        return ring;
    }

    boolean isCommutative() {
        return degreeBound == 0 && !plural;
    }

    Set<String> names() {
        return indices.keySet();
    }

    /** Returns the index of a variable, -1 for a parameter, and null for neither. */
    @Nullable
    Integer indexOf(String name) {
        return indices.get(name);
    }

    /** Returns a polynomial of this commutative ring with the variables of each term in order. */
    Formula standard(Formula polynomial) {
        script.spend(polynomial.text().length(), place);
        if (variables.size() < 2 || isInOrder(polynomial.text())) {
            return polynomial;
        }
        Item item = script.source.saying(polynomial.position(), polynomial.text());
        try {
            script.spend(100L * variables.size() + 20L * field.length(), place);
            PathAlgebra free = PathAlgebra.of(FieldText.parse(field), Quiver.free(variables));
            Element f = free.parse(polynomial.text());
            Map<Path, Scalar> terms = new HashMap<>();
            for (int i = 0; i < f.size(); i++) {
                int[] word = f.path(i).arrowIndices();
                script.spend(20L + word.length, place);
                Arrays.sort(word);
                terms.merge(word.length == 0 ? f.path(i) : free.quiver().path(word), f.coefficient(i), Scalar::plus);
            }
            return new Formula(free.element(terms).toString(), Formula.SUM, polynomial.position());
        } catch (InputException e) {
            throw item.place(e);
        }
    }

    // True for most, which then keep their text, and with it their meaning over another field.
    private boolean isInOrder(String text) {
        int last = -1;
        int depth = 0;
        for (int at = 0; at < text.length(); ) {
            int end = at;
            while (end < text.length() && Names.isPart(text.charAt(end))) {
                end++;
            }
            int index = indices.getOrDefault(text.substring(at, end), -1);
            if (index >= 0 && (depth > 0 || index < last)) {
                return false;
            }
            char c = text.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            last = index >= 0 ? index : c == ' ' && depth == 0 ? -1 : last;
            at = Math.max(end, at + 1);
        }
        return true;
    }

    void addTo(Entries entries) {
        Item head = script.source.saying(place.position(), field);
        entries.open(Key.FIELD).add(head);
        SingularOrder order = new SingularOrder(script, ordering, variables.size(), head);
        List<Item> names = entries.open(degreeBound > 0 ? Key.GENERATORS : Key.PBW);
        for (String variable : variables) {
            names.add(head.saying(variable));
        }
        if (degreeBound > 0 && order.reversesWords()) {
            Collections.reverse(names);
        }
        entries.open(Key.ORDER).add(degreeBound > 0 ? order.onWords() : order.onMonomials());
        if (degreeBound > 0) {
            entries.open(Key.MAX_DEGREE).add(head.saying(Integer.toString(degreeBound)));
        } else {
            script.addTo(entries.open(Key.COMMUTATION), commutation);
        }
        script.addTo(entries.open(Key.RELATIONS), relations);
    }
}
