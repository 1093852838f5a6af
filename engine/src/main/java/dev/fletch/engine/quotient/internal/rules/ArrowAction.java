package dev.fletch.engine.quotient.internal.rules;

import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.quiver.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Multiplies sparse combinations of numbered normal paths, an arrow at a time. A subclass numbers the paths and knows
 * each one times an arrow. For one thread at a time; after an exception it must be thrown away.
 *
 * <p>The steps that are charged here must never rise, or a declaration that compiled within its limit would fail.
 */
public abstract class ArrowAction {
    static final long STEPS_PER_TERM = 4;

    protected final RewritingRules rules;
    protected final Field field;
    protected final Accumulator sum;
    Budget budget;

    /** Starts to work under a budget. */
    protected ArrowAction(RewritingRules rules, Budget budget) {
        this.rules = rules;
        this.budget = budget;
        field = rules.algebra.field();
        sum = Accumulator.of(field, budget.uncounted());
    }

    /** Goes on under another budget. */
    @SuppressWarnings("ReferenceEquality")
    public final void chargeTo(Budget next) {
        if (next != budget) {
            budget = next;
            Accumulator unused = sum.charging(next.uncounted());
        }
    }

    /** Returns the number of a vertex that is not zero. */
    public abstract int root(int vertex);

    /** Returns where a path ends. */
    protected abstract int target(int path);

    /** Spells a path out. */
    protected abstract Path spell(int path);

    /** Returns the product of a path and an arrow that meets it if that is one path with coefficient 1, or else -1. */
    public abstract int step(int path, int arrow);

    /** Returns the product of a path and an arrow for which {@link #step} has given -1. */
    protected abstract SparseVector combination(int path, int arrow);

    /** Returns the normal form of a path times an arrow that meets it. */
    public final SparseVector product(int path, int arrow) {
        int next = step(path, arrow);
        return next >= 0 ? sum.unit(next) : combination(path, arrow);
    }

    /** Returns the normal form of an element of the path algebra. */
    public final Element reduce(Element f) {
        return toElement(normalForm(f));
    }

    /** Returns the normal form of a product of elements of the path algebra, which need not be normal. */
    public final Element multiply(Element f, Element g) {
        SparseVector left = normalForm(f);
        Map<Integer, SparseVector> endingAt = new HashMap<>();
        Accumulator total = sum.spare();
        for (int i = 0; i < g.size(); i++) {
            int source = g.path(i).source().index();
            SparseVector meeting = endingAt.get(source);
            if (meeting == null) {
                meeting = endingAt(left, source);
                endingAt.put(source, meeting);
            }
            total.add(times(meeting, g.path(i)), 0, g.coefficient(i));
        }
        return toElement(total.take());
    }

    private SparseVector normalForm(Element f) {
        Accumulator total = sum.spare();
        for (int i = 0; i < f.size(); i++) {
            int source = f.path(i).source().index();
            if (!rules.isZero(source)) {
                total.add(times(root(source), f.path(i)), 0, f.coefficient(i));
            }
        }
        return total.take();
    }

    private SparseVector endingAt(SparseVector f, int vertex) {
        for (int k = 0; k < f.size(); k++) {
            if (target(f.column(k)) == vertex) {
                sum.add(f.column(k), f, k);
            }
        }
        return sum.take();
    }

    /** Returns the normal form of a normal path times any path that meets it. */
    public final SparseVector times(int path, Path word) {
        return times(sum.unit(path), word);
    }

    private SparseVector times(SparseVector f, Path word) {
        budget.spend((long) f.size() + word.length());
        SparseVector value = f;
        int at = 0;
        while (at < word.length() && !value.isZero()) {
            if (value.size() == 1) {
                int path = value.column(0);
                for (; at < word.length(); at++) {
                    int next = step(path, word.arrowIndex(at));
                    if (next < 0) {
                        break;
                    }
                    path = next;
                }
                value = value.shifted(path - value.column(0));
            }
            if (at < word.length()) {
                value = times(value, word.arrowIndex(at++));
            }
        }
        return value;
    }

    /** Returns the normal form of {@code f} times an arrow that starts where its paths end. */
    final SparseVector times(SparseVector f, int arrow) {
        if (f.size() == 1) {
            int next = step(f.column(0), arrow);
            return next >= 0
                    ? f.shifted(next - f.column(0))
                    : sum.times(combination(f.column(0), arrow), f.scalar(0, field));
        }
        // Finding a product may need the sum, so all are found first.
        int[] next = new int[f.size()];
        for (int k = 0; k < next.length; k++) {
            next[k] = step(f.column(k), arrow);
        }
        long terms = next.length;
        for (int k = 0; k < next.length; k++) {
            if (next[k] >= 0) {
                sum.add(next[k], f, k);
            } else {
                SparseVector product = combination(f.column(k), arrow);
                sum.add(product, 0, f, k);
                terms += product.size();
            }
        }
        budget.spend(STEPS_PER_TERM * terms);
        return sum.take();
    }

    private Element toElement(SparseVector f) {
        TermSum terms = new TermSum();
        for (int k = 0; k < f.size(); k++) {
            Path path = spell(f.column(k));
            budget.poll(path.length());
            terms.add(path, f.scalar(k, field));
        }
        return terms.toElement(rules.algebra);
    }
}
