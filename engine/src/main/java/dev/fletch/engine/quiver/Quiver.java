package dev.fletch.engine.quiver;

import dev.fletch.engine.InputException;
import dev.fletch.engine.internal.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finite directed graph with named vertices and arrows, each listed greatest first. Immutable. Quivers with the
 * same lists are equal, and share their paths.
 *
 * <p>A name starts with a letter, {@code _} or {@code $}, and goes on with those, digits and primes ({@code '}). A
 * vertex may also be a number. An arrow may also be named {@code a^-1}; it takes relations to make that the inverse of
 * {@code a}, and a declaration adds them for its key {@code invertible}.
 */
public final class Quiver {
    private final List<Vertex> vertices;
    private final List<Arrow> arrows;
    private final boolean free;
    private final List<List<Arrow>> outgoing;
    private final Map<String, Path> symbols = new HashMap<>();
    private final String text;
    private final boolean inverses;

    private Quiver(List<Vertex> vertices, List<Arrow> arrows, boolean free) {
        this.vertices = List.copyOf(vertices);
        this.arrows = List.copyOf(arrows);
        this.free = free;
        List<List<Arrow>> lists = new ArrayList<>();
        for (Vertex vertex : vertices) {
            lists.add(new ArrayList<>());
            if (!free) {
                symbols.put(vertex.symbol(), new Path(this, vertex.index(), new int[0]));
            }
        }
        List<String> shown = new ArrayList<>();
        boolean anyInverse = false;
        for (Arrow arrow : arrows) {
            anyInverse |= Names.isInverse(arrow.name());
            lists.get(arrow.source().index()).add(arrow);
            symbols.put(arrow.name(), new Path(this, arrow.source().index(), new int[] {arrow.index()}));
            shown.add(free ? arrow.name() : arrow.toString());
        }
        for (int v = 0; v < lists.size(); v++) {
            lists.set(v, List.copyOf(lists.get(v)));
        }
        outgoing = List.copyOf(lists);
        inverses = anyInverse;
        text = free ? "generators " + shown : "vertices " + vertices + ", arrows " + shown;
    }

    /** Starts a quiver with no vertices. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the quiver of a free algebra: one vertex, written {@code 1}, with a loop for each generator. */
    public static Quiver free(String... generators) {
        return free(List.of(generators));
    }

    /** Returns the quiver of a free algebra: one vertex, written {@code 1}, with a loop for each generator. */
    public static Quiver free(List<String> generators) {
        Builder builder = new Builder();
        Vertex only = new Vertex(0, "1");
        for (String generator : generators) {
            builder.claim(generator, "generator");
            builder.arrows.add(new Arrow(builder.arrows.size(), generator, only, only));
        }
        return new Quiver(List.of(only), builder.arrows, true);
    }

    /** Returns the vertices, greatest first. */
    public List<Vertex> vertices() {
        return vertices;
    }

    /** Returns the arrows, greatest first. */
    public List<Arrow> arrows() {
        return arrows;
    }

    /** Returns the arrows that start at a vertex, greatest first. */
    public List<Arrow> arrowsFrom(Vertex vertex) {
        return outgoing.get(indexOf(vertex));
    }

    /** Returns whether this came from {@link #free}, so that its one vertex is written as a number. */
    public boolean isFree() {
        return free;
    }

    /** Returns the arrow or the vertex that an expression writes as {@code symbol}, as a path. */
    public Optional<Path> find(String symbol) {
        return Optional.ofNullable(symbols.get(symbol));
    }

    /** Returns whether some arrow has a name such as {@code a^-1}. */
    public boolean hasInverses() {
        return inverses;
    }

    /** Returns the arrow {@code a^-1} that runs against {@code a}, or the other way round, if there is one. */
    public Optional<Arrow> inverse(Arrow arrow) {
        Path back = inverses ? symbols.get(Names.inverse(arrow.name())) : null;
        boolean runsAgainst = back != null
                && back.length() == 1
                && back.source().index() == arrow.target().index()
                && back.target().index() == arrow.source().index();
        return back != null && runsAgainst ? Optional.of(arrows.get(back.arrowIndex(0))) : Optional.empty();
    }

    /** Returns the path of length 0 at a vertex. */
    public Path path(Vertex vertex) {
        return new Path(this, indexOf(vertex), new int[0]);
    }

    /** Returns the path of length 1 along an arrow. */
    public Path path(Arrow arrow) {
        if (arrow.index() >= arrows.size() || !arrows.get(arrow.index()).name().equals(arrow.name())) {
            throw new IllegalArgumentException("The arrow " + arrow + " belongs to another quiver");
        }
        return path(arrow.index());
    }

    /**
     * Returns the path along the arrows with these indices.
     *
     * @throws IllegalArgumentException if there are none, or two neighbours do not meet
     */
    public Path path(int... arrowIndices) {
        int[] word = arrowIndices.clone();
        if (word.length == 0) {
            throw new IllegalArgumentException("A path without arrows needs a vertex");
        }
        Arrow first = arrows.get(word[0]);
        Arrow last = first;
        for (int i = 1; i < word.length; i++) {
            Arrow next = arrows.get(word[i]);
            if (last.target().index() != next.source().index()) {
                throw new IllegalArgumentException("The arrows " + last + " and " + next + " do not meet");
            }
            last = next;
        }
        return new Path(this, first.source().index(), word);
    }

    /** Returns the quiver with every arrow turned round, under the same names. */
    public Quiver opposite() {
        List<Arrow> turned = new ArrayList<>();
        for (Arrow arrow : arrows) {
            turned.add(new Arrow(arrow.index(), arrow.name(), arrow.target(), arrow.source()));
        }
        return new Quiver(vertices, turned, free);
    }

    private int indexOf(Vertex vertex) {
        if (vertex.index() >= vertices.size()
                || !vertices.get(vertex.index()).name().equals(vertex.name())) {
            throw new IllegalArgumentException("The vertex " + vertex + " belongs to another quiver");
        }
        return vertex.index();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Quiver that && text.equals(that.text));
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    /** Collects vertices and arrows, greatest first. A bad or repeated name throws {@link InputException}. */
    public static final class Builder {
        private final List<Vertex> vertices = new ArrayList<>();
        private final Map<String, Vertex> byName = new HashMap<>();
        private final List<Arrow> arrows = new ArrayList<>();
        private final Map<String, String> kinds = new HashMap<>();

        private Builder() {}

        /** Adds a vertex. */
        public Builder vertex(String name) {
            add(name);
            return this;
        }

        /** Adds an arrow, and each of its ends that is not there yet. */
        public Builder arrow(String name, String source, String target) {
            Vertex from = end(source);
            Vertex to = end(target);
            claim(name, "arrow");
            arrows.add(new Arrow(arrows.size(), name, from, to));
            return this;
        }

        /** Returns the quiver, which needs at least one vertex. */
        public Quiver build() {
            if (vertices.isEmpty()) {
                throw new InputException("A quiver needs at least one vertex");
            }
            return new Quiver(vertices, arrows, false);
        }

        private Vertex end(String name) {
            Vertex known = byName.get(name);
            return known == null ? add(name) : known;
        }

        private Vertex add(String name) {
            boolean number = !name.isEmpty();
            for (int i = 0; i < name.length(); i++) {
                number &= name.charAt(i) >= '0' && name.charAt(i) <= '9';
            }
            claim(number ? "v" + name : name, "vertex");
            Vertex vertex = new Vertex(vertices.size(), name);
            vertices.add(vertex);
            byName.put(name, vertex);
            return vertex;
        }

        private void claim(String symbol, String kind) {
            if (!Names.isName(symbol) && (kind.equals("vertex") || !Names.isInverse(symbol))) {
                throw new InputException("'" + symbol + "' cannot name this " + kind
                        + ": a name starts with a letter, _ or $, and goes on with those, digits and primes");
            }
            String earlier = kinds.putIfAbsent(symbol, kind);
            if (earlier != null) {
                throw new InputException("The " + kind + " " + symbol + " has the name of an earlier " + earlier
                        + "; all names must differ");
            }
        }
    }
}
