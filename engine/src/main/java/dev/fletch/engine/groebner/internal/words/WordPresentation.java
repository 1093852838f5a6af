package dev.fletch.engine.groebner.internal.words;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.groebner.internal.rules.Grading;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A quiver, an order and equations between words: a monoid or a category, perhaps with a zero. Immutable. */
public final class WordPresentation {
    final Quiver quiver;
    final Alphabet alphabet;
    final boolean homogeneous;
    final boolean deglex;

    private final List<WordEquation> relations;
    private final boolean hasZero;
    private final PathOrder order;
    private final Quiver whole; // the quiver that the order is for
    private final int @Nullable [] inWhole; // in a part, the index there of each arrow
    private final int[] sources;
    private final int[] inverses;

    /** Takes the quiver and the order of an algebra. Any order will do. */
    public WordPresentation(PathAlgebra algebra, List<WordEquation> relations) {
        this(algebra.quiver(), relations, algebra.order(), algebra.quiver(), null);
    }

    private WordPresentation(
            Quiver quiver, List<WordEquation> relations, PathOrder order, Quiver whole, int @Nullable [] inWhole) {
        this.quiver = quiver;
        this.order = order;
        this.whole = whole;
        this.inWhole = inWhole;
        alphabet = new Alphabet(quiver);
        deglex = order.equals(PathOrder.DEGLEX);
        this.relations = new ArrayList<>(relations);
        this.relations.sort(new Comparator<>() {
            @Override
            public int compare(WordEquation first, WordEquation second) {
                return Integer.compare(first.length(), second.length());
            }
        });
        boolean graded = true;
        boolean zero = false;
        for (WordEquation relation : relations) {
            zero |= relation.right == null;
            graded &= relation.right == null || relation.right.length == relation.left.length;
        }
        homogeneous = graded;
        hasZero = zero;
        sources = new int[quiver.arrows().size()];
        for (Arrow arrow : quiver.arrows()) {
            sources[arrow.index()] = arrow.source().index();
        }
        inverses = findInverses();
    }

    /** Returns the presentation by a set of the arrows, and by the relations that hold no others. */
    public WordPresentation part(long arrows) {
        Quiver.Builder smaller = Quiver.builder();
        for (Vertex vertex : quiver.vertices()) {
            smaller.vertex(Integer.toString(vertex.index()));
        }
        int[] inPart = new int[sources.length];
        int[] kept = new int[Long.bitCount(arrows)];
        int count = 0;
        for (Arrow arrow : quiver.arrows()) {
            if ((arrows >>> arrow.index() & 1) != 0) {
                smaller.arrow(
                        "a".concat(Integer.toString(count)),
                        Integer.toString(arrow.source().index()),
                        Integer.toString(arrow.target().index()));
                kept[count] = arrow.index();
                inPart[arrow.index()] = count++;
            }
        }
        List<WordEquation> within = new ArrayList<>();
        for (WordEquation relation : relations) {
            if ((relation.support() & ~arrows) == 0) {
                within.add(relation.renamed(inPart));
            }
        }
        return new WordPresentation(smaller.build(), within, order, whole, kept);
    }

    /** Writes equations of a {@link #part} in the arrows of the whole. */
    public List<WordEquation> inWhole(List<WordEquation> equations) {
        if (inWhole == null) {
            return equations;
        }
        List<WordEquation> renamed = new ArrayList<>(equations.size());
        for (WordEquation equation : equations) {
            renamed.add(equation.renamed(inWhole));
        }
        return renamed;
    }

    /** Returns the set of all the arrows, which must be at most 64. */
    public long allArrows() {
        return -1L >>> -sources.length;
    }

    private int[] findInverses() {
        int[] found = new int[sources.length];
        Arrays.fill(found, -1);
        Set<Long> cancelling = new HashSet<>();
        for (WordEquation relation : relations) {
            if (relation.left.length == 2 && relation.right != null && relation.right.length == 0) {
                int a = relation.left[0];
                int b = relation.left[1];
                cancelling.add((long) a << 32 | b);
                if (found[a] < 0 && found[b] < 0 && cancelling.contains((long) b << 32 | a)) {
                    found[a] = b;
                    found[b] = a;
                }
            }
        }
        return found;
    }

    /** Returns the relations, shortest first. The list must not be changed. */
    public List<WordEquation> relations() {
        return relations;
    }

    /** Returns whether some relation says that a path is zero. */
    public boolean hasZero() {
        return hasZero;
    }

    /** Returns false if the relations respect weights under which some loop weighs something. */
    public boolean mayBeFinite(Budget budget) {
        if (hasZero) {
            return true;
        }
        PathAlgebra algebra = PathAlgebra.of(Fields.Q, quiver);
        List<Element> differences = new ArrayList<>();
        for (WordEquation relation : relations) {
            differences.add(algebra.element(WordEquation.path(quiver, relation.source, relation.left))
                    .minus(algebra.element(
                            WordEquation.path(quiver, relation.source, Objects.requireNonNull(relation.right)))));
        }
        Grading grading = new Grading(sources.length, differences, budget);
        for (int arrow = 0; arrow < sources.length; arrow++) {
            if (sources[arrow] == alphabet.target(arrow) && grading.grade(new int[] {arrow}) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the arrow that the relations plainly make the inverse of this one on both sides, or -1. */
    public int inverse(int arrow) {
        return inverses[arrow];
    }

    int arrows() {
        return sources.length;
    }

    int source(int arrow) {
        return sources[arrow];
    }

    /** Returns where a word from a vertex ends. */
    int target(int source, int[] word) {
        return word.length == 0 ? source : alphabet.target(word[word.length - 1]);
    }

    /** Compares two words, each from its vertex, in the order of paths. */
    int compare(int firstSource, int[] first, int secondSource, int[] second) {
        if (!deglex || first.length + second.length == 0) {
            return order.compare(path(firstSource, first), path(secondSource, second));
        }
        if (first.length != second.length) {
            return first.length - second.length;
        }
        int at = 0;
        while (at < first.length - 1 && first[at] == second[at]) {
            at++;
        }
        return second[at] - first[at];
    }

    private Path path(int source, int[] word) {
        return WordEquation.path(whole, source, inWhole == null ? word : WordEquation.renamed(word, inWhole));
    }

    /** Sorts rules by ascending tips. */
    void sort(List<WordEquation> rules) {
        rules.sort(new Comparator<>() {
            @Override
            public int compare(WordEquation first, WordEquation second) {
                return WordPresentation.this.compare(first.source, first.left, second.source, second.left);
            }
        });
    }
}
