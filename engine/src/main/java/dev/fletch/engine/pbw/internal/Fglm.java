package dev.fletch.engine.pbw.internal;

import dev.fletch.engine.internal.linear.Accumulator;
import dev.fletch.engine.internal.linear.Echelon;
import dev.fletch.engine.internal.linear.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Changes the order of a basis whose quotient has finite dimension d, in O(n*d^3) operations, by the method of
 * Faugère, Gianni, Lazard and Mora: it goes up the new order, and looks for dependencies among the old normal forms.
 */
final class Fglm<V> {
    private final MonomialProducts<V> old;
    private final LeftDivisors<V> basis;
    private final BatchDivision<V> division;
    private final MonomialProducts<V> target;
    private final int variables;
    // The columns are the old normal monomials, and the label k stands for the new normal monomial k.
    private final Map<Integer, Integer> columns = new HashMap<>();
    private final List<Integer> normal = new ArrayList<>();
    private final Map<Integer, NumberedTerms<V>> forms = new HashMap<>();
    private final Map<Integer, NumberedTerms<V>> remainders = new HashMap<>();

    Fglm(MonomialProducts<V> old, LeftDivisors<V> basis, MonomialProducts<V> target, int variables) {
        this.old = old;
        this.basis = basis;
        this.target = target;
        this.variables = variables;
        division = new BatchDivision<>(old, basis);
    }

    /** Returns whether a power of each variable is a tip in each position that occurs. */
    static boolean applies(List<Terms> basis) {
        Set<Integer> positions = new HashSet<>();
        Set<List<Integer>> powers = new HashSet<>();
        int variables = 0;
        for (Terms g : basis) {
            for (int i = 0; i < g.size(); i++) {
                positions.add(g.position(i));
            }
            int[] tip = g.monomial(0);
            variables = tip.length - 1;
            int degree = 0;
            for (int v = 0; v < variables; v++) {
                degree += tip[v];
            }
            for (int v = 0; v < variables; v++) {
                if (tip[v] == degree) {
                    powers.add(List.of(g.position(0), v));
                }
            }
        }
        return powers.size() == positions.size() * variables;
    }

    /** Returns the reduced basis under the new order. */
    LeftDivisors<V> convert() {
        Monomials monomials = target.monomials;
        TreeSet<Integer> candidates = new TreeSet<>(monomials::compare);
        for (int index : basis.active()) {
            int[] unit = new int[variables + 1];
            unit[variables] = old.monomials.position(basis.tip(index));
            candidates.add(monomials.of(unit));
            numberNormalMonomials(old.monomials.of(unit));
        }
        int dimension = columns.size();
        Echelon span = Echelon.byFirstColumn();
        Accumulator sum = old.arithmetic.accumulator(old.budget());
        LeftDivisors<V> found = new LeftDivisors<>(target);
        while (!candidates.isEmpty()) {
            int m = Objects.requireNonNull(candidates.pollFirst());
            if (found.find(m) >= 0) {
                continue;
            }
            NumberedTerms<V> form = normalForm(m);
            int[] ids = Arrays.stream(form.ids)
                    .map(id -> Objects.requireNonNull(columns.get(id)))
                    .toArray();
            SparseVector relation =
                    span.addOrRelate(normal.size(), old.arithmetic.vector(new NumberedTerms<>(ids, form.values)), sum);
            old.budget().spend(dimension);
            normal.add(m);
            if (relation.isZero()) {
                forms.put(m, form);
                for (int v = 0; v < variables; v++) {
                    candidates.add(monomials.times(monomials.variable(v), m));
                }
            } else {
                NumberedTerms<V> element = old.arithmetic.poly(relation);
                int[] terms = Arrays.stream(element.ids).map(normal::get).toArray();
                found.add(old.arithmetic.monic(new NumberedTerms<>(terms, element.values), terms.length - 1));
                normal.remove(normal.size() - 1);
            }
        }
        return found;
    }

    private void numberNormalMonomials(int unit) {
        List<Integer> pending = new ArrayList<>(List.of(unit));
        while (!pending.isEmpty()) {
            int m = pending.remove(pending.size() - 1);
            old.budget().spend(variables);
            if (!columns.containsKey(m) && basis.find(m) < 0) {
                columns.put(m, columns.size());
                remainders.put(m, old.term(m));
                for (int v = 0; v < variables; v++) {
                    pending.add(old.monomials.times(old.monomials.variable(v), m));
                }
            }
        }
    }

    /** A monomial is its first variable times a normal one, whose form is known. */
    private NumberedTerms<V> normalForm(int m) {
        Monomials monomials = target.monomials;
        int v = monomials.first(m);
        NumberedTerms<V> product = v == variables
                ? old.term(old.monomials.of(monomials.exponents(m)))
                : old.variableTimes(v, Objects.requireNonNull(forms.get(monomials.quotient(m, monomials.variable(v)))));
        List<NumberedTerms<V>> unknown = new ArrayList<>();
        for (int id : product.ids) {
            if (!remainders.containsKey(id)) {
                unknown.add(old.term(id));
            }
        }
        List<NumberedTerms<V>> reduced = division.remainders(unknown);
        for (int i = 0; i < unknown.size(); i++) {
            remainders.put(unknown.get(i).ids[0], reduced.get(i));
        }
        List<NumberedTerms<V>> parts = new ArrayList<>();
        for (int id : product.ids) {
            parts.add(Objects.requireNonNull(remainders.get(id)));
        }
        return old.combine(product.values, parts);
    }
}
