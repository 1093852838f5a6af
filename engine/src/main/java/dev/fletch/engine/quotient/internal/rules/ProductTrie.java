package dev.fletch.engine.quotient.internal.rules;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Costs;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rewriting with remembered normal forms: the part of the arrows' action that a computation has needed so far.
 *
 * <p>Normal paths are the nodes of a trie, and each product of a node and an arrow is rewritten once. So a long word
 * costs one look-up for each letter, plus the nodes that it comes near, however far back each letter's rewriting
 * would cascade.
 */
public final class ProductTrie extends ArrowAction {
    // A node at a vertex with more arrows than this keeps its products in a map, not in a row.
    private static final int WIDEST_ROW = 16;
    private static final int UNKNOWN = 0;
    private static final SparseVector[] NO_VALUES = {};

    // By node. Node 0 is not used, and is the parent of the vertices.
    private int[] parents = new int[16];
    private int[] arrows = new int[16];
    private int[] states = new int[16];
    private int[] rows = new int[16]; // where its products start, or -1 if they are in the map
    private int nodes = 1;

    // A product is UNKNOWN, a node if it is that node alone, or else -1 - its place among the combinations.
    private final IntList products = new IntList();
    private final Map<Long, Integer> wideProducts = new HashMap<>();
    private final List<SparseVector> combinations = new ArrayList<>();
    private final Map<Integer, Integer> roots = new HashMap<>();
    private final Scalar minusOne;
    private long storedTerms;

    /** Starts with nothing remembered. */
    public ProductTrie(RewritingRules rules, Budget budget) {
        super(rules, budget);
        minusOne = field.of(-1);
    }

    /** Returns about how many words of memory are held. */
    public long size() {
        return 4L * nodes + products.size() + 4 * storedTerms + 8L * wideProducts.size();
    }

    @Override
    public int root(int vertex) {
        Integer known = roots.get(vertex);
        if (known == null) {
            known = addNode(0, -1, vertex);
            roots.put(vertex, known);
        }
        return known;
    }

    @Override
    protected int target(int node) {
        return rules.automaton.vertex(states[node]);
    }

    @Override
    protected Path spell(int node) {
        int length = 0;
        for (int at = node; parents[at] > 0; at = parents[at]) {
            length++;
        }
        int[] word = new int[length];
        for (int at = node; length > 0; at = parents[at]) {
            word[--length] = arrows[at];
        }
        Quiver quiver = rules.algebra.quiver();
        return word.length > 0
                ? quiver.path(word)
                : quiver.path(quiver.vertices().get(target(node)));
    }

    /** Returns the node of a path followed by an arrow, or -1 if that is not normal. Nothing is rewritten. */
    public int child(int node, int arrow) {
        int product = known(node, arrow);
        return product > 0 && parents[product] == node && arrows[product] == arrow ? product : -1;
    }

    @Override
    public int step(int node, int arrow) {
        int product = known(node, arrow);
        return Math.max(-1, product != UNKNOWN ? product : rewrite(node, arrow));
    }

    @Override
    protected SparseVector combination(int node, int arrow) {
        return combinations.get(-1 - known(node, arrow));
    }

    // UNKNOWN means that a tip ends here and has not been rewritten yet.
    private int known(int node, int arrow) {
        int product = rows[node] < 0
                ? wideProducts.getOrDefault(key(node, arrow), UNKNOWN)
                : products.get(rows[node] + rules.rank(arrow));
        if (product == UNKNOWN) {
            int state = rules.automaton.next(states[node], arrow);
            if (rules.automaton.tipEndingAt(state) < 0) {
                product = addNode(node, arrow, state);
                remember(node, arrow, product);
            }
        }
        return product;
    }

    // A Long's hash is the exclusive or of its halves, so they must not both be small numbers.
    private long key(int node, int arrow) {
        return (long) node * rules.algebra.quiver().arrows().size() + arrow;
    }

    private void remember(int node, int arrow, int product) {
        if (rows[node] < 0) {
            wideProducts.put(key(node, arrow), product);
        } else {
            products.set(rows[node] + rules.rank(arrow), product);
        }
    }

    private int addNode(int parent, int arrow, int state) {
        if (nodes == parents.length) {
            int capacity = Capacity.grown(nodes);
            parents = Arrays.copyOf(parents, capacity);
            arrows = Arrays.copyOf(arrows, capacity);
            states = Arrays.copyOf(states, capacity);
            rows = Arrays.copyOf(rows, capacity);
        }
        int outDegree = rules.outDegree(rules.automaton.vertex(state));
        parents[nodes] = parent;
        arrows[nodes] = arrow;
        states[nodes] = state;
        rows[nodes] = outDegree > WIDEST_ROW ? -1 : products.size();
        products.addZeros(outDegree > WIDEST_ROW ? 0 : outDegree);
        return nodes++;
    }

    // A cascade can be as deep as the path is long, so it gets a stack of its own.
    private int rewrite(int node, int arrow) {
        for (Rewrite top = new Rewrite(node, arrow, null); top != null; ) {
            top = top.advance();
        }
        return known(node, arrow);
    }

    /** The rewriting of one product, prefix * tip, to the prefix times the rest of the rule. It can wait. */
    private final class Rewrite {
        private final int node;
        private final int arrow;
        private final @Nullable Rewrite waiting;
        private final Element rule;
        private final int prefix;
        private SparseVector[] values = NO_VALUES; // the prefix times each term that has been read
        private int term = 1;
        private int position;
        // The prefix times the term at hand, as far as it has been read: this node alone, while the value is null.
        private int single;
        private @Nullable SparseVector value;
        private int ready; // how many paths of the value are known to have their next product

        Rewrite(int node, int arrow, @Nullable Rewrite waiting) {
            this.node = node;
            this.arrow = arrow;
            this.waiting = waiting;
            rule = rules.elements.get(rules.automaton.tipEndingAt(rules.automaton.next(states[node], arrow)));
            int start = node;
            for (int i = 1; i < rule.tip().length(); i++) {
                start = parents[start];
            }
            prefix = start;
            single = start;
            budget.spend(rule.size() * (STEPS_PER_TERM + rule.tip().length()));
        }

        /** Goes on until the product is stored or needs a lesser one, and returns what is to go on next. */
        @Nullable
        Rewrite advance() {
            for (; term < rule.size(); term++) {
                Path path = rule.path(term);
                for (; position < path.length(); position++) {
                    int missing = extend(path.arrowIndex(position));
                    if (missing > 0) {
                        return new Rewrite(missing, path.arrowIndex(position), this);
                    }
                }
                if (value == null && rule.size() == 2 && rule.coefficient(1).equals(minusOne)) {
                    remember(node, arrow, single);
                    return waiting;
                }
                values = term == 1 ? new SparseVector[rule.size()] : values;
                values[term] = value == null ? sum.unit(single) : value;
                value = null;
                single = prefix;
                position = 0;
            }
            store(total());
            return waiting;
        }

        /** Multiplies by an arrow and returns 0, or returns a node whose product with it must be rewritten first. */
        private int extend(int next) {
            SparseVector terms = value;
            if (terms == null) {
                int product = known(single, next);
                if (product == UNKNOWN) {
                    return single;
                }
                if (product > 0) {
                    single = product;
                } else {
                    value = combinations.get(-1 - product);
                }
                return 0;
            }
            for (; ready < terms.size(); ready++) {
                if (known(terms.column(ready), next) == UNKNOWN) {
                    return terms.column(ready);
                }
            }
            value = times(terms, next);
            ready = 0;
            return 0;
        }

        private SparseVector total() {
            if (values.length == 2) {
                return sum.times(values[1], rule.coefficient(1).unaryMinus());
            }
            for (int i = 1; i < values.length; i++) {
                sum.add(values[i], 0, rule.coefficient(i).unaryMinus());
            }
            return sum.take();
        }

        private void store(SparseVector result) {
            if (result.size() == 1 && result.scalar(0, field).isOne()) {
                remember(node, arrow, result.column(0));
                return;
            }
            combinations.add(result);
            storedTerms += 2 + result.size();
            if (!result.isZero()) {
                long extra = Costs.extraSteps(result.scalar(result.size() / 2, field), budget);
                budget.spend((STEPS_PER_TERM + extra / 4) * result.size());
            }
            remember(node, arrow, -combinations.size());
        }
    }
}
