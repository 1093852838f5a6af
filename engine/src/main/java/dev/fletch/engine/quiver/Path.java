package dev.fletch.engine.quiver;

import dev.fletch.engine.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vertex, or arrows that each start where the last one ended. Paths compose left to right. Immutable. */
public final class Path {
    private final Quiver quiver;
    private final int source;
    private final int[] word;
    private final int hash;

    // A cache: a large basis prints the same path many times. A race only repeats the work.
    private @Nullable String text;

    Path(Quiver quiver, int source, int[] word) {
        this.quiver = quiver;
        this.source = source;
        this.word = word;
        int mixed = source;
        for (int arrow : word) {
            mixed = (mixed + arrow + 1) * 0x9E3779B1;
            mixed ^= mixed >>> 15;
        }
        hash = mixed;
    }

    /** Returns the quiver that this lies in. */
    public Quiver quiver() {
        return quiver;
    }

    /** Returns the number of arrows. */
    public int length() {
        return word.length;
    }

    /** Returns where this starts. */
    public Vertex source() {
        return quiver.vertices().get(source);
    }

    /** Returns where this ends. */
    public Vertex target() {
        return vertexAt(word.length);
    }

    /** Returns the vertex reached after {@code position} arrows. */
    public Vertex vertexAt(int position) {
        return position == 0
                ? source()
                : quiver.arrows().get(word[position - 1]).target();
    }

    /** Returns the index in the quiver of the arrow at {@code position}, counted from 0. */
    public int arrowIndex(int position) {
        return word[position];
    }

    /** Returns a new array of the arrows' indices. */
    public int[] arrowIndices() {
        return word.clone();
    }

    /** Returns the arrows in order. */
    public List<Arrow> arrows() {
        List<Arrow> arrows = new ArrayList<>(word.length);
        for (int arrow : word) {
            arrows.add(quiver.arrows().get(arrow));
        }
        return List.copyOf(arrows);
    }

    /** Returns whether {@code next} starts where this ends. */
    public boolean meets(Path next) {
        return target().index() == next.source && quiver.equals(next.quiver);
    }

    /**
     * Returns this path followed by {@code next}.
     *
     * @throws IllegalArgumentException unless this {@link #meets} it
     */
    public Path times(Path next) {
        if (!meets(next)) {
            throw new IllegalArgumentException(
                    quiver.equals(next.quiver)
                            ? this + " ends at " + target() + ", but " + next + " starts at " + next.source()
                            : this + " and " + next + " belong to different quivers");
        }
        if (word.length == 0 || next.word.length == 0) {
            return word.length == 0 ? next : this;
        }
        int[] joined = Arrays.copyOf(word, word.length + next.word.length);
        System.arraycopy(next.word, 0, joined, word.length, next.word.length);
        return new Path(quiver, source, joined);
    }

    /** Returns the arrows from position {@code from} up to but not including {@code to}; a vertex if equal. */
    public Path subpath(int from, int to) {
        if (from < 0 || from > to || to > word.length) {
            throw new IndexOutOfBoundsException("No subpath from " + from + " to " + to + " in " + this);
        }
        return new Path(quiver, vertexAt(from).index(), Arrays.copyOfRange(word, from, to));
    }

    /** Returns whether {@code prefix} is a prefix, which a vertex is of the paths that start there. */
    public boolean startsWith(Path prefix) {
        return occursAt(prefix, 0);
    }

    /** Returns whether {@code suffix} is a suffix, which a vertex is of the paths that end there. */
    public boolean endsWith(Path suffix) {
        return occursAt(suffix, word.length - suffix.word.length);
    }

    /** Returns the first position where {@code part} occurs, or -1. A vertex occurs where the path visits it. */
    public int indexOf(Path part) {
        for (int at = 0; at + part.word.length <= word.length; at++) {
            if (occursAt(part, at)) {
                return at;
            }
        }
        return -1;
    }

    private boolean occursAt(Path part, int at) {
        int end = at + part.word.length;
        return at >= 0
                && end <= word.length
                && Arrays.equals(word, at, end, part.word, 0, part.word.length)
                && vertexAt(at).index() == part.source
                && quiver.equals(part.quiver);
    }

    /** Returns this path read backwards, in {@code opposite}, which is this quiver's {@link Quiver#opposite}. */
    public Path reversedIn(Quiver opposite) {
        int[] reversed = new int[word.length];
        for (int i = 0; i < word.length; i++) {
            reversed[i] = word[word.length - 1 - i];
        }
        return word.length == 0 ? opposite.path(source()) : opposite.path(reversed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Path that
                && hash == that.hash
                && source == that.source
                && Arrays.equals(word, that.word)
                && quiver.equals(that.quiver);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Returns the canonical text, with runs as powers: {@code x^2*y}, and {@code a^-2} for two inverses. */
    @Override
    public String toString() {
        String known = text;
        if (known == null) {
            known = word.length > 0 ? spell() : quiver.isFree() ? "1" : source().symbol();
            text = known;
        }
        return known;
    }

    private String spell() {
        StringBuilder out = new StringBuilder(Math.min(4 * word.length, 256));
        int from = 0;
        while (from < word.length) {
            int to = from + 1;
            while (to < word.length && word[to] == word[from]) {
                to++;
            }
            if (from > 0) {
                out.append('*');
            }
            String name = quiver.arrows().get(word[from]).name();
            out.append(name);
            if (to - from > 1 && quiver.hasInverses() && Names.isInverse(name)) {
                out.deleteCharAt(out.length() - 1).append(to - from);
            } else if (to - from > 1) {
                out.append('^').append(to - from);
            }
            from = to;
        }
        return out.toString();
    }
}
