package dev.fletch.engine.format.internal.read.macaulay2;

import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.read.OrderText;
import dev.fletch.engine.format.internal.read.script.FreshNames;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import java.util.List;
import java.util.stream.Stream;

/**
 * A ring of Macaulay2: a field, a free algebra or a quotient of one, or a polynomial ring on the way to a field.
 *
 * @param field the field of coefficients, as a declaration names it
 * @param kind what kind of ring it is
 * @param names the generators, or a field's parameters, by their names in Macaulay2
 * @param weights their degrees, or none if all are 1
 * @param relations the relations
 * @param place where it was made
 */
record Macaulay2Ring(
        String field, Kind kind, List<String> names, List<Integer> weights, List<LazyElement> relations, Token place) {
    /** The kinds of ring. */
    enum Kind {
        FIELD,
        COMMUTATIVE,
        FREE
    }

    /** Returns what Fletch calls the generators: {@code x_1} is {@code x1}, and {@code x_(1,2)} is {@code x1_2}. */
    List<String> symbols() {
        return FreshNames.of(
                names, name -> name.replace("[", "").replace(", ", "_").replace("]", ""));
    }

    Macaulay2Ring quotient(List<LazyElement> more, Token at) {
        return new Macaulay2Ring(
                field,
                kind,
                names,
                weights,
                Stream.concat(relations.stream(), more.stream()).toList(),
                at);
    }

    /** Declares a free algebra or its quotient, whose first generator is the greatest. */
    DeclarationEntries declare(ScriptEvaluator script) {
        DeclarationEntries entries = new DeclarationEntries();
        DeclarationItem head = script.source().saying(place.position(), field);
        entries.open(Key.FIELD).add(head);
        List<DeclarationItem> generators = entries.open(Key.GENERATORS);
        symbols().forEach(symbol -> generators.add(head.saying(symbol)));
        if (weights.stream().distinct().count() > 1) {
            // At equal degree the longer word is the greater.
            List<int[]> rows = List.of(
                    weights.stream().mapToInt(weight -> weight).toArray(),
                    weights.stream().mapToInt(weight -> 1).toArray());
            entries.open(Key.ORDER).add(head.saying(OrderText.weighted(rows, false)));
        }
        script.addTo(
                entries.open(Key.RELATIONS),
                relations.stream().filter(f -> !f.is("0")).toList());
        return entries;
    }
}
