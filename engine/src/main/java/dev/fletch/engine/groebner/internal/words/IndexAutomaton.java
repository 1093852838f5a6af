package dev.fletch.engine.groebner.internal.words;

import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.internal.Capacity;
import java.util.Arrays;

/**
 * The Aho-Corasick automaton of tips of which none lies within another, kept right as tips come and go.
 *
 * <p>A node is a proper prefix of a tip, and its failure is its longest proper suffix that is a node. The nodes whose
 * failure it is are its heirs. A change to a node's transition concerns only its heirs, theirs and so on, which for a
 * long prefix are few. Whole tips have no nodes: a transition that completes tip r is {@code ~r}.
 */
final class IndexAutomaton {
    private static final int NONE = -1;

    // The fields of a node, which is an offset in nodes. Those of the vertices come first.
    private static final int STATE = 0;
    private static final int PARENT = 1; // or the next free node
    private static final int LETTER = 2;
    private static final int VERTEX = 3;
    private static final int SEEN = 4;
    private static final int CHILDREN = 5;
    private static final int FAILURE = 6;
    private static final int FIRST_HEIR = 7;
    private static final int NEXT_HEIR = 8;
    private static final int PREVIOUS_HEIR = 9;
    private static final int FIELDS = 10;

    private final Alphabet alphabet;
    private final int[] free; // by vertex, since a row fits only the nodes that end there
    private final IntStack stack = new IntStack();
    private final IntStack found = new IntStack();

    // A state is an offset here: of its node, and then a transition for each letter. Before it stands its depth.
    private int[] next = new int[256];
    private int[] nodes = new int[64 * FIELDS];
    private int[] leaves = new int[64]; // for each tip, the node of all but its last letter, and that letter
    private int nextUsed;
    private int nodesUsed;
    private int searches;
    private long work;

    IndexAutomaton(Alphabet alphabet) {
        this.alphabet = alphabet;
        free = new int[alphabet.vertices()];
        Arrays.fill(free, NONE);
        for (int vertex = 0; vertex < free.length; vertex++) {
            int root = allocate(vertex);
            nodes[root + FAILURE] = NONE;
        }
        for (int vertex = 0; vertex < free.length; vertex++) {
            for (int letter = 1; letter <= alphabet.outDegree(vertex); letter++) {
                next[start(vertex) + letter] = start(alphabet.target(alphabet.arrow(vertex, letter)));
            }
        }
    }

    /** Returns the transitions, at a state plus a letter. The array holds until a tip is added. */
    int[] transitions() {
        return next;
    }

    int start(int vertex) {
        return nodes[vertex * FIELDS + STATE];
    }

    /** Returns the length of the prefix that a state stands for. */
    int depth(int state) {
        return next[state - 1];
    }

    /** Returns the greatest letter that can follow a state. */
    int letters(int state) {
        return alphabet.outDegree(free.length == 1 ? 0 : nodes[next[state] + VERTEX]);
    }

    /** Returns the state after reading a tip without its first arrow. */
    int afterTip(int tip) {
        return inherited(leaves[2 * tip], leaves[2 * tip + 1]);
    }

    /** Returns the look-ups made in changes since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    void release() {
        next = new int[0];
        nodes = next;
    }

    /** Begins to add a tip in which no other occurs. Those in which it occurs must be removed before it is attached. */
    void prepare(int tip, int source, int[] word) {
        int state = start(source);
        for (int i = 0; i < word.length - 1; i++) {
            int letter = alphabet.letter(word[i]);
            int child = next[state + letter];
            state = depth(child) > i ? child : grow(next[state], letter, alphabet.target(word[i]));
        }
        int node = next[state];
        if (2L * tip >= leaves.length) {
            leaves = Arrays.copyOf(leaves, Capacity.grown(2L * tip));
        }
        leaves[2 * tip] = node;
        leaves[2 * tip + 1] = alphabet.letter(word[word.length - 1]);
        nodes[node + CHILDREN]++;
        work += word.length;
    }

    /** Lists, once each, the tips in which a prepared one occurs. */
    void listContaining(int tip, IntStack tips) {
        int letter = leaves[2 * tip + 1];
        searches++;
        found.clear();
        stack.push(leaves[2 * tip]);
        while (!stack.isEmpty()) {
            int node = stack.pop();
            found.push(node);
            pushHeirs(node);
        }
        for (int i = 0; i < found.size(); i++) {
            if (nodes[found.get(i) + SEEN] != searches) {
                visitChild(found.get(i), letter, tips);
            }
            while (!stack.isEmpty()) {
                int node = stack.pop();
                for (int b = alphabet.outDegree(nodes[node + VERTEX]); b > 0; b--) {
                    visitChild(node, b, tips);
                }
            }
        }
    }

    private void visitChild(int node, int letter, IntStack tips) {
        int to = next[nodes[node + STATE] + letter];
        work++;
        if (to < 0) {
            // A tip that is listed has its letter negated until it is removed.
            if (leaves[2 * ~to] == node && leaves[2 * ~to + 1] > 0) {
                leaves[2 * ~to + 1] = -letter;
                tips.push(~to);
            }
        } else if (depth(to) > depth(nodes[node + STATE]) && nodes[next[to] + SEEN] != searches) {
            nodes[next[to] + SEEN] = searches;
            stack.push(next[to]);
        }
    }

    /** Finishes adding a tip. */
    void attach(int tip) {
        redirect(leaves[2 * tip], leaves[2 * tip + 1], ~tip);
    }

    /** Removes a tip, and the nodes that only it needed. */
    void remove(int tip) {
        int node = leaves[2 * tip];
        int letter = Math.abs(leaves[2 * tip + 1]);
        redirect(node, letter, inherited(node, letter));
        while (--nodes[node + CHILDREN] == 0 && nodes[node + FAILURE] != NONE) {
            int parent = nodes[node + PARENT];
            int failure = nodes[node + FAILURE];
            redirect(parent, nodes[node + LETTER], nodes[failure + STATE]);
            while (nodes[node + FIRST_HEIR] != NONE) {
                int heir = nodes[node + FIRST_HEIR];
                unlink(heir);
                link(heir, failure);
            }
            unlink(node);
            nodes[node + PARENT] = free[nodes[node + VERTEX]];
            free[nodes[node + VERTEX]] = node;
            node = parent;
        }
    }

    /** Returns the transition that a node would have if it had no child by this letter. */
    private int inherited(int node, int letter) {
        int failure = nodes[node + FAILURE];
        return failure == NONE
                ? start(alphabet.target(alphabet.arrow(nodes[node + VERTEX], letter)))
                : next[nodes[failure + STATE] + letter];
    }

    /** Returns the state of a new child. */
    private int grow(int parent, int letter, int vertex) {
        int node = allocate(vertex);
        int state = nodes[node + STATE];
        int failure = next[nodes[parent + STATE] + letter];
        nodes[node + PARENT] = parent;
        nodes[node + LETTER] = letter;
        next[state - 1] = depth(nodes[parent + STATE]) + 1;
        nodes[parent + CHILDREN]++;
        redirect(parent, letter, state);
        System.arraycopy(next, failure + 1, next, state + 1, alphabet.outDegree(vertex));
        link(node, next[failure]);
        while (!found.isEmpty()) {
            int heir = next[found.pop()];
            unlink(heir);
            link(heir, node);
        }
        return state;
    }

    /** Changes a transition wherever it is inherited. Leaves in {@code found} the children that override it. */
    private void redirect(int node, int letter, int to) {
        int old = next[nodes[node + STATE] + letter];
        found.clear();
        stack.push(node);
        while (!stack.isEmpty()) {
            int heir = stack.pop();
            int at = nodes[heir + STATE] + letter;
            if (next[at] == old) {
                next[at] = to;
                pushHeirs(heir);
            } else if (next[at] >= 0) {
                found.push(next[at]);
            }
        }
    }

    private void pushHeirs(int node) {
        for (int heir = nodes[node + FIRST_HEIR]; heir != NONE; heir = nodes[heir + NEXT_HEIR]) {
            stack.push(heir);
            work++;
        }
    }

    private void link(int node, int failure) {
        int first = nodes[failure + FIRST_HEIR];
        nodes[node + FAILURE] = failure;
        nodes[node + NEXT_HEIR] = first;
        nodes[node + PREVIOUS_HEIR] = NONE;
        nodes[failure + FIRST_HEIR] = node;
        if (first != NONE) {
            nodes[first + PREVIOUS_HEIR] = node;
        }
    }

    private void unlink(int node) {
        int before = nodes[node + PREVIOUS_HEIR];
        int after = nodes[node + NEXT_HEIR];
        nodes[before == NONE ? nodes[node + FAILURE] + FIRST_HEIR : before + NEXT_HEIR] = after;
        if (after != NONE) {
            nodes[after + PREVIOUS_HEIR] = before;
        }
    }

    private int allocate(int vertex) {
        int node = free[vertex];
        if (node != NONE) {
            free[vertex] = nodes[node + PARENT];
            return node;
        }
        int width = 2 + alphabet.outDegree(vertex);
        if (nextUsed > next.length - width) {
            next = Arrays.copyOf(next, Capacity.grown((long) nextUsed + width));
        }
        if (nodesUsed > nodes.length - FIELDS) {
            nodes = Arrays.copyOf(nodes, Capacity.grown((long) nodesUsed + FIELDS));
        }
        node = nodesUsed;
        nodes[node + STATE] = nextUsed + 1;
        nodes[node + VERTEX] = vertex;
        nodes[node + FIRST_HEIR] = NONE;
        next[nextUsed + 1] = node;
        nodesUsed += FIELDS;
        nextUsed += width;
        return node;
    }

    /** Returns whether some path of this length holds no tip. */
    boolean hasNormalPath(int length) {
        int[] longest = new int[nodesUsed / FIELDS]; // 0 if unseen, NONE while on the stack, or else 1 + the length
        for (int vertex = 0; vertex < free.length; vertex++) {
            stack.push(start(vertex));
            while (!stack.isEmpty()) {
                if (!measure(stack.pop(), longest)) {
                    stack.clear();
                    return true;
                }
            }
            if (longest[vertex] > length) {
                return true;
            }
        }
        return false;
    }

    /** Takes a state before its successors, or its complement after them. Returns false at a cycle. */
    private boolean measure(int item, int[] longest) {
        int state = item < 0 ? ~item : item;
        int own = next[state] / FIELDS;
        if (item >= 0 && longest[own] != 0) {
            return longest[own] != NONE;
        }
        if (item >= 0) {
            stack.push(~state);
        }
        int most = 0;
        for (int letter = letters(state); letter > 0; letter--) {
            int to = next[state + letter];
            if (to >= 0 && item >= 0) {
                stack.push(to);
            } else if (to >= 0) {
                most = Math.max(most, longest[next[to] / FIELDS]);
            }
        }
        longest[own] = item < 0 ? most + 1 : NONE;
        return true;
    }
}
