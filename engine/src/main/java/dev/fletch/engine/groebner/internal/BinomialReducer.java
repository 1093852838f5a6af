package dev.fletch.engine.groebner.internal;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TrustedElements;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.groebner.internal.rules.CompletionSetting;
import dev.fletch.engine.groebner.internal.rules.PendingRow;
import dev.fletch.engine.groebner.internal.rules.Rule;
import dev.fletch.engine.groebner.internal.rules.RuleIndex;
import dev.fletch.engine.internal.Capacity;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The method for relations of at most two terms, as in groups and monoids. Every element of the basis then has at
 * most two, and a path rewrites to a multiple of one path, so no matrix and no prime is needed.
 */
final class BinomialReducer {
    private final CompletionSetting setting;
    private final RuleIndex index;
    private final Scalar one;
    private final int[][] tails;
    private final @Nullable Scalar[] factors; // what a rewrite multiplies by, or null for 1

    // The normal prefix read so far with its states, and the arrows still to read, last first.
    private int[] done = new int[64];
    private int[] states = new int[65];
    private int[] ahead = new int[64];
    private int length;
    private int waiting;
    private Scalar coefficient;

    private record Term(Path path, Scalar coefficient) {}

    /** Prepares to rewrite with rules of at most two terms. For one thread. */
    BinomialReducer(CompletionSetting setting, RuleIndex index) {
        this.setting = setting;
        this.index = index;
        one = setting.algebra.field().one();
        coefficient = one;
        tails = new int[index.size()][];
        factors = new Scalar[index.size()];
        for (int r = 0; r < tails.length; r++) {
            Element rule = index.rule(r).element();
            if (rule.size() > 1) {
                Scalar factor = rule.coefficient(1).unaryMinus();
                tails[r] = rule.path(1).arrowIndices();
                factors[r] = factor.isOne() ? null : factor;
            }
        }
    }

    static boolean suit(List<Element> relations) {
        for (Element relation : relations) {
            if (relation.size() > 2) {
                return false;
            }
        }
        return true;
    }

    /** Returns the reduced echelon form of the rows' remainders. */
    List<Element> reduce(List<PendingRow> rows) {
        // Each path maps to the lesser term that it equals, or to null if it is zero.
        Map<Path, @Nullable Term> equations = new LinkedHashMap<>();
        for (PendingRow row : rows) {
            Rule second = row.second;
            Term left = rewriteTail(row.first, row.word, 0);
            Term right = second == null
                    ? rewrite(row.first.source(), row.word)
                    : rewriteTail(second, row.word, row.word.length - second.tip.length, row.first.source());
            equate(follow(left, equations), follow(right, equations), equations);
        }
        List<Element> found = new ArrayList<>();
        for (Map.Entry<Path, @Nullable Term> equation : equations.entrySet()) {
            found.add(element(equation.getKey(), follow(equation.getValue(), equations)));
        }
        return found;
    }

    /** Returns a rule with its tail in normal form. */
    Element reduceTail(Rule rule) {
        return element(rule.element().tip(), rewriteTail(rule, rule.tip, 0));
    }

    /** Returns the normal path that a word rewrites to, or null if it rewrites to zero. */
    @Nullable
    Path normalPath(int source, int[] word) {
        Term term = rewrite(source, word);
        return term == null ? null : term.path;
    }

    private void equate(@Nullable Term left, @Nullable Term right, Map<Path, @Nullable Term> equations) {
        if (left == null || right == null) {
            Term only = left == null ? right : left;
            if (only != null) {
                requireNonzero(only.coefficient);
                equations.put(only.path, null);
            }
        } else if (!left.path.equals(right.path)) {
            boolean leftGreater = setting.algebra.order().compare(left.path, right.path) > 0;
            Term greater = leftGreater ? left : right;
            Term lesser = leftGreater ? right : left;
            equations.put(greater.path, new Term(lesser.path, lesser.coefficient.div(greater.coefficient)));
        } else if (!left.coefficient.equals(right.coefficient)) {
            requireNonzero(left.coefficient.minus(right.coefficient));
            equations.put(left.path, null);
        }
    }

    // From c*p = 0 we conclude p = 0. That is a division by c, which a field with parameters must see.
    private static void requireNonzero(Scalar c) {
        Scalar unused = c.inverse();
    }

    private @Nullable Term follow(@Nullable Term start, Map<Path, @Nullable Term> equations) {
        Term term = start;
        while (term != null && equations.containsKey(term.path)) {
            setting.budget.spend(1);
            Term next = equations.get(term.path);
            term = next == null ? null : new Term(next.path, next.coefficient.times(term.coefficient));
        }
        return term;
    }

    private Element element(Path tip, @Nullable Term equal) {
        return equal == null
                ? TrustedElements.ofSorted(setting.algebra, new Path[] {tip}, new Scalar[] {one})
                : TrustedElements.ofSorted(
                        setting.algebra, new Path[] {tip, equal.path}, new Scalar[] {one, equal.coefficient.unaryMinus()
                        });
    }

    private @Nullable Term rewrite(int source, int[] word) {
        coefficient = one;
        waiting = 0;
        unread(word, 0, word.length);
        return finish(source);
    }

    private @Nullable Term rewriteTail(Rule rule, int[] word, int at) {
        return rewriteTail(rule, word, at, rule.source());
    }

    /** Rewrites a word after replacing the rule's tip, which is at {@code at}. */
    private @Nullable Term rewriteTail(Rule rule, int[] word, int at, int source) {
        if (rule.size() == 1) {
            return null;
        }
        int[] tail = rule.element().path(1).arrowIndices();
        coefficient = rule.element().coefficient(1).unaryMinus();
        waiting = 0;
        unread(word, at + rule.tip.length, word.length);
        unread(tail, 0, tail.length);
        unread(word, 0, at);
        return finish(source);
    }

    private void unread(int[] word, int from, int to) {
        if (waiting + to - from > ahead.length) {
            ahead = Arrays.copyOf(ahead, Capacity.grown((long) waiting + to - from));
        }
        for (int i = to - 1; i >= from; i--) {
            ahead[waiting++] = word[i];
        }
    }

    private @Nullable Term finish(int source) {
        length = 0;
        states[0] = source;
        while (waiting > 0) {
            if (!readSome()) {
                return null;
            }
        }
        return new Term(setting.alphabet.path(source, done, length), coefficient);
    }

    /** Reads a bounded number of arrows, and returns false if the word turns out to be zero. */
    private boolean readSome() {
        int steps = 0;
        boolean nonzero = true;
        while (nonzero && waiting > 0 && steps++ < 4096) {
            if (length == done.length) {
                done = Arrays.copyOf(done, Capacity.grown(length));
                states = Arrays.copyOf(states, done.length + 1);
            }
            int arrow = ahead[--waiting];
            int state = index.next(states[length], setting.alphabet.letter(arrow));
            done[length] = arrow;
            states[++length] = state;
            int rule = index.match(state);
            nonzero = rule < 0 || apply(rule);
        }
        setting.budget.spend(steps);
        return nonzero;
    }

    private boolean apply(int rule) {
        if (tails[rule] == null) {
            return false;
        }
        length -= index.rule(rule).tip.length;
        unread(tails[rule], 0, tails[rule].length);
        Scalar factor = factors[rule];
        if (factor != null) {
            coefficient = coefficient.times(factor);
            setting.budget.check(); // coefficients can grow until one product is slow
        }
        return true;
    }
}
