package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quotient.internal.rules.IntList;
import dev.fletch.engine.quotient.internal.rules.RewritingRules;
import java.util.Arrays;

/**
 * The normal paths of a finite-dimensional algebra, numbered as its coordinates are. Immutable.
 *
 * <p>Paths go by source, then target, then length, then arrows from the left in their declared order. Stored tables
 * and users' coordinates depend on this numbering, so it never changes. A block is the paths with one source and one
 * target, if there are any. No path is held as a word, since their total length can be quadratic in the dimension.
 */
public final class PathNumbering {
    public final RewritingRules rules;
    private final Quiver quiver;
    private final int[] parent;
    private final int[] lastArrow;
    private final int[] length;
    private final int[] block;
    private final int[] firstChild; // in the breadth-first list
    private final int[] childEnd;
    private final int[] breadthFirst;
    private final int[] root;
    private final int[] firstBlock; // of each source, and one past the last
    private final int[] blockSource;
    private final int[] blockTarget;
    private final int[] blockStart; // and one past the last
    private final int largestBlock;

    /** Lists the normal paths, of which there must be {@code dimension}. */
    public PathNumbering(RewritingRules rules, int dimension) {
        this.rules = rules;
        quiver = rules.algebra.quiver();
        int vertices = quiver.vertices().size();
        parent = new int[dimension];
        lastArrow = new int[dimension];
        length = new int[dimension];
        block = new int[dimension];
        firstChild = new int[dimension];
        childEnd = new int[dimension];
        breadthFirst = new int[dimension];
        root = new int[vertices];
        firstBlock = new int[vertices + 1];
        IntList sources = new IntList();
        IntList targets = new IntList();
        IntList starts = new IntList();
        int count = 0;
        for (int source = 0; source < vertices; source++) {
            int first = count;
            count += rules.isZero(source) ? 0 : number(source, first);
            root[source] = count == first ? -1 : breadthFirst[first];
            for (int path = first; path < count; path++) {
                int target = parent[path] < 0
                        ? source
                        : quiver.arrows().get(lastArrow[path]).target().index();
                if (path == first || target != targets.get(targets.size() - 1)) {
                    sources.add(source);
                    targets.add(target);
                    starts.add(path);
                }
                block[path] = starts.size() - 1;
            }
            firstBlock[source + 1] = starts.size();
        }
        starts.add(count);
        blockSource = sources.toArray();
        blockTarget = targets.toArray();
        blockStart = starts.toArray();
        int largest = 0;
        for (int i = 0; i < blockSource.length; i++) {
            largest = Math.max(largest, blockStart[i + 1] - blockStart[i]);
        }
        largestBlock = largest;
    }

    /** Numbers the paths from a vertex, starting with {@code first}, and returns how many there are. */
    private int number(int source, int first) {
        IntList parents = new IntList();
        IntList arrows = new IntList();
        IntList states = new IntList();
        parents.add(-1);
        arrows.add(-1);
        states.add(source);
        for (int head = 0; head < states.size(); head++) {
            for (Arrow arrow : quiver.arrowsFrom(quiver.vertices().get(rules.automaton.vertex(states.get(head))))) {
                int next = rules.automaton.next(states.get(head), arrow.index());
                if (rules.automaton.tipEndingAt(next) < 0) {
                    parents.add(head);
                    arrows.add(arrow.index());
                    states.add(next);
                }
            }
            if (first + states.size() > parent.length) {
                throw new IllegalArgumentException("There are more than " + parent.length + " normal paths");
            }
        }
        long[] keys = new long[states.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) rules.automaton.vertex(states.get(i)) << 32 | i;
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            breadthFirst[first + (int) keys[i]] = first + i;
        }
        for (int i = 0; i < keys.length; i++) {
            int path = breadthFirst[first + i];
            parent[path] = i == 0 ? -1 : breadthFirst[first + parents.get(i)];
            length[path] = i == 0 ? 0 : length[parent[path]] + 1;
            lastArrow[path] = arrows.get(i);
            if (i > 0) {
                if (childEnd[parent[path]] == 0) {
                    firstChild[parent[path]] = first + i;
                }
                childEnd[parent[path]] = first + i + 1;
            }
        }
        return keys.length;
    }

    /** Returns the number of normal paths. */
    public int dimension() {
        return parent.length;
    }

    /** Returns a path without its last arrow, or -1 for a vertex. */
    public int parent(int path) {
        return parent[path];
    }

    /** Returns the last arrow of a path that is not a vertex. */
    public int lastArrow(int path) {
        return lastArrow[path];
    }

    /** Returns the length of a path. */
    public int length(int path) {
        return length[path];
    }

    /** Returns the path at a place in a list that goes by source and then by length, so that parents come first. */
    public int breadthFirst(int place) {
        return breadthFirst[place];
    }

    /** Returns a vertex as a path, or -1 if it is zero in the algebra. */
    public int root(int vertex) {
        return root[vertex];
    }

    /** Returns the block that holds a path. */
    public int blockOf(int path) {
        return block[path];
    }

    /** Returns the block with these ends, or -1 if no normal path has them. */
    public int block(int source, int target) {
        int first = firstBlock[source];
        int end = firstBlock[source + 1];
        // A source that reaches every vertex needs no search.
        return end - first == root.length
                ? first + target
                : Math.max(-1, Arrays.binarySearch(blockTarget, first, end, target));
    }

    /** Returns the number of blocks. */
    public int blocks() {
        return blockSource.length;
    }

    /** Returns the first block whose source is not before this vertex, which may be one past the last vertex. */
    public int firstBlock(int source) {
        return firstBlock[source];
    }

    /** Returns where the paths of a block start. */
    public int source(int block) {
        return blockSource[block];
    }

    /** Returns where the paths of a block end. */
    public int target(int block) {
        return blockTarget[block];
    }

    /** Returns the first path of a block. */
    public int start(int block) {
        return blockStart[block];
    }

    /** Returns the number of paths in a block, which is 0 for the block -1. */
    public int size(int block) {
        return block < 0 ? 0 : blockStart[block + 1] - blockStart[block];
    }

    /** Spells a path out. */
    public Path path(int path) {
        int[] word = new int[length[path]];
        for (int at = path; parent[at] >= 0; at = parent[at]) {
            word[length[at] - 1] = lastArrow[at];
        }
        return word.length > 0
                ? quiver.path(word)
                : quiver.path(quiver.vertices().get(blockSource[block[path]]));
    }

    /** Returns the size of the largest block. */
    public int largestBlock() {
        return largestBlock;
    }

    /** Returns the place of a path in its block. */
    public int offset(int path) {
        return path - blockStart[block[path]];
    }

    /** Returns a path followed by an arrow, or -1 if that is not normal. */
    public int child(int path, int arrow) {
        int low = firstChild[path];
        int high = childEnd[path];
        while (low < high) {
            int middle = (low + high) >>> 1;
            int found = lastArrow[breadthFirst[middle]];
            if (found == arrow) {
                return breadthFirst[middle];
            }
            if (found < arrow) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return -1;
    }

    /** Returns the number of a path, or -1 if it is not normal. */
    public int indexOf(Path word) {
        int path = root[word.source().index()];
        for (int i = 0; i < word.length() && path >= 0; i++) {
            path = child(path, word.arrowIndex(i));
        }
        return path;
    }
}
