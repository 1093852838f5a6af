package dev.fletch.engine.format.internal.read.gap;

import dev.fletch.engine.format.Key;
import dev.fletch.engine.format.internal.DeclarationEntries;
import dev.fletch.engine.format.internal.DeclarationItem;
import dev.fletch.engine.format.internal.FieldText;
import dev.fletch.engine.format.internal.read.script.FreshNames;
import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Opaque;
import dev.fletch.engine.format.internal.read.script.ScriptEvaluator;
import dev.fletch.engine.format.internal.read.script.Token;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A quiver as QPA has it. Its generators are numbered from 0: the vertices, then the arrows, each least first. */
final class QpaQuiver {
    /** An arrow, with the numbers of its ends. */
    record Edge(String name, int source, int target) {
        /** Returns an arrow the other way, whose name has an ending more. */
        Edge reversed(String ending) {
            return new Edge(name + ending, /* source= */ target, /* target= */ source);
        }
    }

    final Token place;
    final List<String> vertices;
    final List<Edge> arrows;

    /** The quiver of which this was made as the opposite, or the other way round. */
    @Nullable
    QpaQuiver opposite;

    private final ScriptEvaluator script;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> symbols;
    private final List<List<Integer>> outgoing = new ArrayList<>();

    QpaQuiver(ScriptEvaluator script, Token place, List<String> vertices, List<Edge> arrows) {
        this.script = script;
        this.place = place;
        this.vertices = vertices;
        this.arrows = arrows;
        names.addAll(vertices);
        arrows.forEach(arrow -> names.add(arrow.name()));
        for (String name : names) {
            script.spend(2 + name.length() / 4, place.position());
            if (numbers.put(name, numbers.size()) != null) {
                throw Opaque.because(
                                place, "The name " + Excerpts.brief(name) + " is given twice; all names must differ")
                        .reached();
            }
        }
        symbols = FreshNames.of(names, name -> FieldText.isNumber(name) ? "v" + name : name);
        vertices.forEach(vertex -> outgoing.add(new ArrayList<>()));
        for (int a = 0; a < arrows.size(); a++) {
            outgoing.get(arrows.get(a).source()).add(a);
        }
    }

    /** Returns v1, v2 and so on. */
    static List<String> numbered(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).toList();
    }

    /** Returns the names in GAP of all generators. */
    List<String> names() {
        return names;
    }

    /** Returns the number of the generator with this name in GAP, or -1. */
    int find(String name) {
        return numbers.getOrDefault(name, -1);
    }

    /** Returns how a generator is written in a declaration's expressions. */
    String symbol(int generator) {
        return symbols.get(generator);
    }

    List<Integer> arrowsFrom(int vertex) {
        return outgoing.get(vertex);
    }

    /** Returns a product of one or more arrows, which are numbered among the arrows. */
    LazyElement word(List<Integer> walk, int position) {
        script.spend(walk.size(), position);
        LazyElement word = LazyElement.name(symbol(vertices.size() + walk.get(0)), null, false, position);
        for (int arrow : walk.subList(1, walk.size())) {
            word = word.times(LazyElement.name(symbol(vertices.size() + arrow), null, false, position), position);
        }
        return word;
    }

    /** Returns the paths of a positive length, in QPA's order. */
    List<List<Integer>> walks(int length, Token token) {
        List<List<Integer>> walks =
                IntStream.range(0, arrows.size()).mapToObj(List::of).toList();
        for (int step = 1; step < length && !walks.isEmpty(); step++) {
            List<List<Integer>> longer = new ArrayList<>();
            for (List<Integer> walk : walks) {
                for (int arrow : outgoing.get(arrows.get(walk.get(step - 1)).target())) {
                    script.spend(1 + step / 4, token.position());
                    List<Integer> next = new ArrayList<>(walk);
                    next.add(arrow);
                    longer.add(next);
                }
            }
            walks = longer;
        }
        return walks;
    }

    /** Returns the same quiver for the engine, with its vertices and arrows in the same places. */
    Quiver forEngine() {
        Quiver.Builder builder = Quiver.builder();
        IntStream.range(0, vertices.size()).forEach(v -> builder.vertex(symbol(v)));
        for (int a = 0; a < arrows.size(); a++) {
            builder.arrow(
                    symbol(vertices.size() + a),
                    symbol(arrows.get(a).source()),
                    symbol(arrows.get(a).target()));
        }
        return builder.build();
    }

    /** Declares the vertices in their order, and the arrows greatest first. */
    void addTo(DeclarationEntries entries) {
        DeclarationItem head = script.source().saying(place.position(), "");
        for (int v = 0; v < vertices.size(); v++) {
            entries.open(Key.VERTICES).add(head.saying(declared(v)));
        }
        List<DeclarationItem> items = entries.open(Key.ARROWS);
        for (int a = arrows.size() - 1; a >= 0; a--) {
            Edge arrow = arrows.get(a);
            items.add(head.saying(
                    symbol(vertices.size() + a) + ": " + declared(arrow.source()) + " -> " + declared(arrow.target())));
        }
    }

    // A declaration may call a vertex by a number, and then its expressions have a v before that.
    private String declared(int vertex) {
        String name = vertices.get(vertex);
        return symbol(vertex).equals("v" + name) ? name : symbol(vertex);
    }
}
