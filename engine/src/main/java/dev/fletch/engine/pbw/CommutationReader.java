package dev.fletch.engine.pbw;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.PathAlgebra;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.pbw.internal.CommutationStructure;
import dev.fletch.engine.pbw.internal.ExponentWords;
import dev.fletch.engine.pbw.internal.Ordering;
import dev.fletch.engine.pbw.internal.PbwGenerators;
import dev.fletch.engine.pbw.internal.SharedMultiplier;
import dev.fletch.engine.pbw.internal.Terms;
import dev.fletch.engine.quiver.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads commutation rules, and checks the ordering and non-degeneracy conditions. */
final class CommutationReader {
    /** A rule as written, solved for later*earlier. */
    private record Written(int later, int earlier, Element product) {}

    private final PathAlgebra free;
    private final MonomialOrder order;
    private final Ordering ordering;
    private final int variables;

    CommutationReader(PathAlgebra free, MonomialOrder order) {
        this.free = free;
        this.order = order;
        ordering = order.on(free.quiver());
        variables = free.quiver().arrows().size();
    }

    /** Returns the structure of rules that meet the ordering condition. */
    CommutationStructure read(List<Element> rules, Budget budget) {
        Map<List<Integer>, Written> byPair = new HashMap<>();
        for (int i = 0; i < rules.size(); i++) {
            Written rule = solve(free.image(rules.get(i)), i + 1);
            Written other = byPair.putIfAbsent(List.of(rule.later, rule.earlier), rule);
            if (other != null && !other.product.equals(rule.product)) {
                throw new InputException(
                        "There are two rules for " + word(rule.later, rule.earlier) + ": " + other.product + " and "
                                + rule.product,
                        i + 1,
                        0);
            }
        }
        // Sorting a word needs only the rules with lesser tips.
        List<Written> ascending = new ArrayList<>(byPair.values());
        ascending.sort(Comparator.comparing(rule -> word(rule.earlier, rule.later), order));
        List<CommutationStructure.Rule> found = new ArrayList<>();
        SharedMultiplier commuting = new SharedMultiplier(structure(List.of()), List.of());
        for (Written rule : ascending) {
            SharedMultiplier calculator = ExponentWords.isSorted(rule.product)
                    ? commuting
                    : new SharedMultiplier(structure(found), List.of());
            Terms product = ExponentWords.evaluate(rule.product, calculator, budget);
            if (product.size() > 1 || !product.coefficient(0).isOne()) {
                found.add(new CommutationStructure.Rule(rule.later, rule.earlier, product));
            }
        }
        found.sort(Comparator.comparingInt(CommutationStructure.Rule::earlier)
                .thenComparingInt(CommutationStructure.Rule::later));
        return structure(found);
    }

    private CommutationStructure structure(List<CommutationStructure.Rule> rules) {
        return new CommutationStructure(free.field(), variables, ordering, List.copyOf(rules));
    }

    private Written solve(Element rule, int number) {
        Path swapped = null;
        for (Path path : rule.terms().keySet()) {
            if (path.length() == 2
                    && path.arrowIndex(0) > path.arrowIndex(1)
                    && (swapped == null || compare(path, swapped) > 0)) {
                swapped = path;
            }
        }
        if (swapped == null) {
            throw new InputException(
                    "A commutation rule needs the form y*x = c*x*y + lesser terms, with x listed before y, but " + rule
                            + " = 0 has no such y*x",
                    number,
                    0);
        }
        Scalar scale = rule.coefficient(swapped).inverse();
        Element product = free.element(swapped).minus(rule.times(scale));
        Path sorted = word(swapped.arrowIndex(1), swapped.arrowIndex(0));
        String start = "The rule " + swapped + " = " + product;
        if (product.coefficient(sorted).isZero()) {
            throw new InputException(
                    start + " needs a nonzero multiple of " + sorted + " over " + free.field(), number, 0);
        }
        for (Path path : product.terms().keySet()) {
            if (!path.equals(sorted) && compare(path, sorted) >= 0) {
                throw new InputException(
                        start + " breaks the ordering condition: " + path + " is not less than " + sorted
                                + " under the order " + order + ". Other weights, or another listing of the"
                                + " variables, may mend it",
                        number,
                        0);
            }
        }
        return new Written(swapped.arrowIndex(0), swapped.arrowIndex(1), product);
    }

    private int compare(Path p, Path q) {
        return ordering.compare(ExponentWords.monomial(p, 0), ExponentWords.monomial(q, 0));
    }

    private Path word(int... letters) {
        return free.quiver().path(letters);
    }

    /** Refuses an algebra in which two ways of sorting a product of three variables disagree. */
    static void requireNondegenerate(PbwAlgebra algebra, Budget budget) {
        List<Element> letters = algebra.variables();
        List<String> failures = new ArrayList<>();
        for (int[] triple : doubtfulTriples(algebra, budget)) {
            Element x = letters.get(triple[0]);
            Element y = letters.get(triple[1]);
            Element z = letters.get(triple[2]);
            Element remainder = PbwGenerators.product(algebra, PbwGenerators.product(algebra, z, y, budget), x, budget)
                    .minus(PbwGenerators.product(algebra, z, PbwGenerators.product(algebra, y, x, budget), budget));
            if (!remainder.isZero()) {
                failures.add("for (" + x + ", " + y + ", " + z + "), (" + z + "*" + y + ")*" + x + " - " + z + "*(" + y
                        + "*" + x + ") leaves the remainder " + remainder);
            }
        }
        if (!failures.isEmpty()) {
            throw new InputException("The commutation rules define no G-algebra, as the non-degeneracy condition"
                    + " fails for " + failures.size() + (failures.size() == 1 ? " triple: " : " triples: ")
                    + String.join("; ", failures));
        }
    }

    /**
     * Returns the triples, ascending, for which the two ways may disagree. They agree where all three pairs commute up
     * to a factor, and also where no pair has a factor and each variable commutes with all in the tail of the other two.
     */
    private static Set<int[]> doubtfulTriples(PbwAlgebra algebra, Budget budget) {
        int count = algebra.structure().variables();
        List<Commutation> rules = algebra.commutation();
        BitSet[] ruled = new BitSet[count];
        BitSet[] scaled = new BitSet[count];
        for (int v = 0; v < count; v++) {
            ruled[v] = new BitSet();
            scaled[v] = new BitSet();
        }
        for (Commutation rule : rules) {
            int i = rule.earlier().index();
            int j = rule.later().index();
            ruled[i].set(j);
            ruled[j].set(i);
            scaled[i].set(j, !rule.product().tipCoefficient().isOne());
            scaled[j].set(i, scaled[i].get(j));
        }
        TreeSet<int[]> triples = new TreeSet<>(Arrays::compare);
        for (Commutation rule : rules) {
            int i = rule.earlier().index();
            int j = rule.later().index();
            BitSet thirds = new BitSet();
            for (int term = 1; term < rule.product().size(); term++) {
                thirds.set(0, scaled[i].get(j) ? count : 0);
                thirds.or(scaled[i]);
                thirds.or(scaled[j]);
                for (int letter : rule.product().path(term).arrowIndices()) {
                    thirds.or(ruled[letter]);
                }
            }
            for (int v = thirds.nextSetBit(0); v >= 0; v = thirds.nextSetBit(v + 1)) {
                budget.spend(1);
                if (v != i && v != j) {
                    int[] triple = {v, i, j};
                    Arrays.sort(triple);
                    triples.add(triple);
                }
            }
        }
        return triples;
    }
}
