package dev.fletch.dsl.runtime.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.Costs;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rewriting with remembered normal forms: the part of the action table that a computation has needed so far. For one
 * thread at a time.
 *
 * <p>Normal paths are the nodes of a trie, and each product of a node and an arrow is rewritten once. So a long word
 * costs one look-up for each letter, plus the nodes that it comes near, however far back each letter's rewriting
 * would cascade.
 */
final class Rewriting {
    // A node at a vertex with more arrows than this keeps its products in a map, not in a row.
    private static final int WIDEST_ROW = 16;
    // A term here is boxed and may be kept, so it costs far more than one in the engine's packed rows.
    private static final long STEPS_PER_TERM = 16;

    private static final int PARENT = 0; // for a vertex: -1 - its index
    private static final int ARROW = 1;
    private static final int STATE = 2;
    private static final int ROW = 3;

    private final Rules rules;
    private final Scalar one;

    // A node is the position of its PARENT, ARROW, STATE and row here; no node is at 0.
    // A product is 0 if unknown, a node if it is that node alone, or else -1 - its place in sums.
    private final Ints cells = new Ints();
    private final List<Terms> sums = new ArrayList<>();
    private final Map<Long, Integer> wideProducts = new HashMap<>();
    private final Map<Integer, Integer> roots = new HashMap<>();
    private long storedTerms;
    private Budget budget;

    Rewriting(Rules rules, Budget budget) {
        this.rules = rules;
        this.budget = budget;
        one = rules.algebra.field().one();
        cells.add(0);
    }

    void use(Budget next) {
        budget = next;
    }

    /** Returns about how many words of memory are held. */
    long size() {
        return cells.size() + 8L * (storedTerms + wideProducts.size());
    }

    /** Returns the node of a vertex that is not zero. */
    int root(int vertex) {
        Integer known = roots.get(vertex);
        if (known == null) {
            known = addNode(-1 - vertex, -1, vertex);
            roots.put(vertex, known);
        }
        return known;
    }

    int target(int node) {
        return rules.automaton.vertex(cells.get(node + STATE));
    }

    /** Returns the normal form of a path. */
    Terms normalForm(Path path) {
        int source = path.source().index();
        return rules.isZero(source) ? Terms.ZERO : times(Terms.of(root(source), one), path.arrowIndices());
    }

    /** Returns the normal form of {@code f} times a word that starts where the paths of {@code f} end. */
    Terms times(Terms f, int[] word) {
        budget.spend((long) f.paths.length + word.length);
        Terms value = f;
        int at = 0;
        while (at < word.length && value.paths.length > 0) {
            if (value.paths.length == 1) {
                int node = value.paths[0];
                while (at < word.length) {
                    int product = product(node, word[at]);
                    if (product < 0) {
                        break;
                    }
                    node = product;
                    at++;
                }
                value = Terms.of(node, value.coefficients[0]);
            }
            if (at < word.length) {
                value = times(value, word[at++]);
            }
        }
        return value;
    }

    /** Returns the normal form of {@code f} times an arrow that starts where the paths of {@code f} end. */
    Terms times(Terms f, int arrow) {
        if (f.paths.length == 1) {
            int product = product(f.paths[0], arrow);
            return product > 0
                    ? Terms.of(product, f.coefficients[0])
                    : sums.get(-1 - product).times(f.coefficients[0]);
        }
        Terms.Sum sum = new Terms.Sum();
        long work = f.paths.length;
        for (int i = 0; i < f.paths.length; i++) {
            int product = product(f.paths[i], arrow);
            if (product > 0) {
                sum.add(product, f.coefficients[i]);
            } else {
                sum.add(sums.get(-1 - product), f.coefficients[i]);
                work += sums.get(-1 - product).paths.length;
            }
        }
        budget.spend(STEPS_PER_TERM * work);
        return sum.toTerms();
    }

    Element toElement(Terms f) {
        Quiver quiver = rules.algebra.quiver();
        TermSum sum = new TermSum();
        for (int i = 0; i < f.paths.length; i++) {
            int length = 0;
            for (int node = f.paths[i]; cells.get(node + PARENT) > 0; node = cells.get(node + PARENT)) {
                length++;
            }
            int[] word = new int[length];
            for (int node = f.paths[i]; length > 0; node = cells.get(node + PARENT)) {
                word[--length] = cells.get(node + ARROW);
            }
            Path path = word.length > 0
                    ? quiver.path(word)
                    : quiver.path(quiver.vertices().get(target(f.paths[i])));
            sum.add(path, f.coefficients[i]);
        }
        return sum.toElement(rules.algebra);
    }

    private int product(int node, int arrow) {
        int product = known(node, arrow);
        return product != 0 ? product : rewrite(node, arrow);
    }

    // Zero means that a tip ends here and has not been rewritten yet.
    private int known(int node, int arrow) {
        int product = isWide(node)
                ? wideProducts.getOrDefault(key(node, arrow), 0)
                : cells.get(node + ROW + rules.rank[arrow]);
        if (product == 0) {
            int state = rules.automaton.next(cells.get(node + STATE), arrow);
            if (rules.automaton.tipEndingAt(state) < 0) {
                product = addNode(node, arrow, state);
                remember(node, arrow, product);
            }
        }
        return product;
    }

    private boolean isWide(int node) {
        return rules.outDegree[target(node)] > WIDEST_ROW;
    }

    private static long key(int node, int arrow) {
        return (long) arrow << 32 | node;
    }

    private void remember(int node, int arrow, int product) {
        if (isWide(node)) {
            wideProducts.put(key(node, arrow), product);
        } else {
            cells.set(node + ROW + rules.rank[arrow], product);
        }
    }

    private int addNode(int parent, int arrow, int state) {
        int node = cells.size();
        int outDegree = rules.outDegree[rules.automaton.vertex(state)];
        cells.addZeros(ROW + (outDegree > WIDEST_ROW ? 0 : outDegree));
        cells.set(node + PARENT, parent);
        cells.set(node + ARROW, arrow);
        cells.set(node + STATE, state);
        return node;
    }

    // A cascade can be as deep as the path is long, so it gets a stack of its own.
    private int rewrite(int node, int arrow) {
        Deque<Step> stack = new ArrayDeque<>();
        stack.push(new Step(node, arrow));
        while (!stack.isEmpty()) {
            Step needed = stack.element().advance();
            if (needed == null) {
                stack.pop();
            } else {
                stack.push(needed);
            }
        }
        return known(node, arrow);
    }

    /** The rewriting of one product, prefix * tip, to the prefix times the rest of the rule. It can wait. */
    private final class Step {
        private final int node;
        private final int arrow;
        private final Element rule;
        private final int prefix;
        private Terms.@Nullable Sum sum;
        private int term = 1;
        private int position;
        private int ready; // how many paths of value are known to have their next product
        private Terms value = Terms.ZERO;

        Step(int node, int arrow) {
            this.node = node;
            this.arrow = arrow;
            rule = rules.elements.get(
                    rules.automaton.tipEndingAt(rules.automaton.next(cells.get(node + STATE), arrow)));
            int start = node;
            for (int i = 1; i < rule.tip().length(); i++) {
                start = cells.get(start + PARENT);
            }
            prefix = start;
            budget.spend(rule.size() * (STEPS_PER_TERM + rule.tip().length()));
        }

        /** Goes on until the product is stored, and returns null; or until it needs a lesser product. */
        @Nullable
        Step advance() {
            for (; term < rule.size(); term++, position = 0) {
                Path path = rule.path(term);
                if (position == 0) {
                    value = Terms.of(prefix, rule.coefficient(term).unaryMinus());
                }
                for (; position < path.length(); position++, ready = 0) {
                    int next = path.arrowIndex(position);
                    for (; ready < value.paths.length; ready++) {
                        if (known(value.paths[ready], next) == 0) {
                            return new Step(value.paths[ready], next);
                        }
                    }
                    value = times(value, next);
                }
                if (rule.size() > 2) {
                    sum = sum == null ? new Terms.Sum() : sum;
                    sum.add(value, one);
                }
            }
            store(sum == null ? value : sum.toTerms());
            return null;
        }

        private void store(Terms result) {
            if (result.paths.length == 1 && result.coefficients[0].isOne()) {
                remember(node, arrow, result.paths[0]);
            } else {
                sums.add(result);
                storedTerms += 1 + result.paths.length;
                if (result.paths.length > 0) {
                    long extra = Costs.extraSteps(result.coefficients[result.paths.length / 2], budget);
                    budget.spend((STEPS_PER_TERM + extra) * result.paths.length);
                }
                remember(node, arrow, -sums.size());
            }
        }
    }
}
