package dev.fletch.engine.groebner.internal.rules;

import dev.fletch.engine.algebra.internal.Alphabet;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.quiver.Path;
import java.util.Arrays;
import java.util.List;

/**
 * The trie of the rules' tips, completed to an automaton over letters. State v is vertex v, and every other state has
 * a greater number than its parent. The tips are distinct and of positive length. Immutable.
 */
public final class RuleIndex {
    private final Alphabet alphabet;
    private final Rule[] rules;
    private final int[] ends; // the state of each tip
    private int states;
    private int slots = 1;

    // By state. A leaf shares the row of its failure state, which keeps large alphabets cheap.
    private int[] row = new int[64];
    private int[] parent = new int[64];
    private int[] depth = new int[64];
    private int[] vertex = new int[64];
    private int[] match = new int[64];
    private final int[] failure;

    private int[] next = new int[64];

    /** Indexes the tips. */
    public RuleIndex(Alphabet alphabet, List<Rule> rules, Budget budget) {
        this.alphabet = alphabet;
        this.rules = rules.toArray(new Rule[0]);
        ends = new int[this.rules.length];
        for (int v = 0; v < alphabet.vertices(); v++) {
            addRow(addState(-1, v));
        }
        long letters = 0;
        for (int r = 0; r < ends.length; r++) {
            ends[r] = insert(this.rules[r]);
            match[ends[r]] = r;
            letters += this.rules[r].tip.length;
        }
        budget.spend(letters + slots);
        failure = new int[states];
        link();
    }

    private int addState(int above, int at) {
        if (states == row.length) {
            row = Arrays.copyOf(row, 2 * states);
            parent = Arrays.copyOf(parent, 2 * states);
            depth = Arrays.copyOf(depth, 2 * states);
            vertex = Arrays.copyOf(vertex, 2 * states);
            match = Arrays.copyOf(match, 2 * states);
        }
        row[states] = -1;
        parent[states] = above;
        depth[states] = above < 0 ? 0 : depth[above] + 1;
        vertex[states] = at;
        match[states] = -1;
        return states++;
    }

    private void addRow(int state) {
        row[state] = slots - 1; // letters start at 1
        slots += alphabet.outDegree(vertex[state]);
        if (slots > next.length) {
            next = Arrays.copyOf(next, Capacity.grown(slots));
        }
    }

    // Until the links are made, 0 means no child: state 0 is a vertex.
    private int insert(Rule rule) {
        int state = rule.source();
        for (int arrow : rule.tip) {
            if (row[state] < 0) {
                addRow(state);
            }
            int slot = row[state] + alphabet.letter(arrow);
            if (next[slot] == 0) {
                next[slot] = addState(state, alphabet.target(arrow));
            }
            state = next[slot];
        }
        return state;
    }

    private void link() {
        int[] queue = new int[states];
        int size = alphabet.vertices();
        for (int v = 0; v < size; v++) {
            queue[v] = v;
        }
        for (int head = 0; head < size; head++) {
            int state = queue[head];
            if (row[state] < 0) {
                row[state] = row[failure[state]];
            } else {
                size = linkChildren(state, queue, size);
            }
        }
    }

    private int linkChildren(int state, int[] queue, int queued) {
        int size = queued;
        for (int letter = alphabet.outDegree(vertex[state]); letter > 0; letter--) {
            int fallback =
                    depth[state] == 0 ? alphabet.target(alphabet.arrow(state, letter)) : next(failure[state], letter);
            int child = next[row[state] + letter];
            if (child == 0) {
                next[row[state] + letter] = fallback;
            } else {
                failure[child] = fallback;
                match[child] = match[child] < 0 ? match[fallback] : match[child];
                queue[size++] = child;
            }
        }
        return size;
    }

    /** Returns the alphabet. */
    public Alphabet alphabet() {
        return alphabet;
    }

    /** Returns the number of rules. */
    public int size() {
        return rules.length;
    }

    /** Returns a rule by its place in the list. */
    public Rule rule(int number) {
        return rules[number];
    }

    /** Returns the number of states. */
    public int states() {
        return states;
    }

    /** Returns the state after a letter. */
    public int next(int state, int letter) {
        return next[row[state] + letter];
    }

    /** Returns one more than the greatest slot. A transition's slot is its state's row plus its letter. */
    public int slots() {
        return slots;
    }

    /** Returns where the transitions of a state lie. */
    public int row(int state) {
        return row[state];
    }

    /** Returns the state that the transition in a slot leads to. */
    public int target(int slot) {
        return next[slot];
    }

    /** Returns the number of the rule with the longest tip that is a suffix of what was read, or -1. */
    public int match(int state) {
        return match[state];
    }

    /** Returns the vertex where a state ends. */
    public int vertex(int state) {
        return vertex[state];
    }

    int parent(int state) {
        return parent[state];
    }

    int depth(int state) {
        return depth[state];
    }

    int failure(int state) {
        return failure[state];
    }

    int end(int rule) {
        return ends[rule];
    }

    /** Returns whether no tip occurs in a path. */
    public boolean isNormal(Path path) {
        int state = path.source().index();
        for (int i = 0; i < path.length() && match[state] < 0; i++) {
            state = next(state, alphabet.letter(path.arrowIndex(i)));
        }
        return match[state] < 0;
    }

    /**
     * Counts the paths from a vertex in which no tip occurs, by length up to {@code longest} and then by target.
     *
     * @throws ArithmeticException if a count does not fit
     */
    public long[][] countNormalPaths(int source, int longest) {
        long[][] counts = new long[longest + 1][alphabet.vertices()];
        long[] arriving = new long[states];
        arriving[source] = 1;
        for (long[] byTarget : counts) {
            arriving = extend(arriving, byTarget);
        }
        return counts;
    }

    private long[] extend(long[] arriving, long[] byTarget) {
        long[] after = new long[states];
        for (int state = 0; state < states; state++) {
            if (arriving[state] != 0 && match[state] < 0) {
                byTarget[vertex[state]] = Math.addExact(byTarget[vertex[state]], arriving[state]);
                for (int letter = alphabet.outDegree(vertex[state]); letter > 0; letter--) {
                    after[next(state, letter)] = Math.addExact(after[next(state, letter)], arriving[state]);
                }
            }
        }
        return after;
    }

    /** Returns the length of the longest path in which no tip occurs, or the greatest int if there is no bound. */
    public int longestNormalPath() {
        // Depth first; a state that is met again while it is open lies on a cycle, which is usually found at once.
        int[] height = new int[states]; // 0 if unseen, -1 if open, else 1 + the longest path from it
        int[] letters = new int[states];
        int[] stack = new int[states];
        int longest = 0;
        for (int start = 0; start < alphabet.vertices(); start++) {
            int size = 0;
            if (height[start] == 0) {
                stack[size++] = start;
                height[start] = -1;
            }
            while (size > 0) {
                int state = stack[size - 1];
                if (letters[state] == alphabet.outDegree(vertex[state])) {
                    height[state] = heightAbove(state, height);
                    size--;
                    continue;
                }
                int after = next(state, ++letters[state]);
                if (height[after] < 0) {
                    return Integer.MAX_VALUE;
                }
                if (height[after] == 0 && match[after] < 0) {
                    stack[size++] = after;
                    height[after] = -1;
                }
            }
            longest = Math.max(longest, height[start] - 1);
        }
        return longest;
    }

    private int heightAbove(int state, int[] height) {
        int highest = 0;
        for (int letter = alphabet.outDegree(vertex[state]); letter > 0; letter--) {
            highest = Math.max(highest, height[next(state, letter)]);
        }
        return highest + 1;
    }

    /** Returns whether no other tip occurs in the tip of a rule. */
    public boolean isMinimal(int rule) {
        boolean minimal = match[failure[ends[rule]]] < 0;
        for (int state = parent[ends[rule]]; minimal && state >= 0; state = parent[state]) {
            minimal = match[state] < 0;
        }
        return minimal;
    }
}
