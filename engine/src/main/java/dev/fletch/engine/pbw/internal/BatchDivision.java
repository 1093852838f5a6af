package dev.fletch.engine.pbw.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Divides many elements at once, as F4 does: it gathers every multiple that may be needed, and then eliminates. */
final class BatchDivision<V> {
    private final MonomialProducts<V> products;
    private final CoefficientArithmetic<V> arithmetic;
    private final LeftDivisors<V> divisors;
    // For each monomial: 0 if it is not in the matrix, and later its column. The greatest comes first.
    private int[] places = new int[0];
    private int[] found = new int[64];
    private int count;

    BatchDivision(MonomialProducts<V> products, LeftDivisors<V> divisors) {
        this.products = products;
        this.divisors = divisors;
        arithmetic = products.arithmetic;
    }

    /** Returns the remainder of each row, tip first. */
    List<NumberedTerms<V>> remainders(List<NumberedTerms<V>> rows) {
        return reduce(rows, false);
    }

    /**
     * Returns a monic echelon form of the remainders, in which no tip occurs in another row. Entry i is zero if row i
     * depends on the divisors and the rows before it.
     */
    List<NumberedTerms<V>> echelon(List<NumberedTerms<V>> rows) {
        return reduce(rows, true);
    }

    private List<NumberedTerms<V>> reduce(List<NumberedTerms<V>> rows, boolean echelon) {
        List<Integer> tips = new ArrayList<>();
        List<NumberedTerms<V>> multiples = gather(rows, tips);
        int[] monomials = Arrays.copyOf(found, count);
        products.monomials.sort(monomials);
        for (int column = 0; column < count; column++) {
            places[monomials[column]] = column;
        }
        CoefficientArithmetic.RowReducer<V> reducer = arithmetic.reducer(count, products.budget());
        for (int i = 0; i < multiples.size(); i++) {
            NumberedTerms<V> multiple = multiples.get(i);
            int tip = tips.get(i);
            int at = 0;
            while (multiple.ids[at] != tip) {
                at++;
            }
            reducer.addPivot(arithmetic.monic(multiple.renamed(places), at));
        }
        List<NumberedTerms<V>> placed = new ArrayList<>();
        for (NumberedTerms<V> row : rows) {
            placed.add(row.renamed(places));
        }
        for (int m : monomials) {
            places[m] = 0;
        }
        List<NumberedTerms<V>> remainders = reducer.reduce(placed, echelon);
        if (echelon) {
            substituteBack(remainders, reducer);
        }
        remainders.replaceAll(row -> row.renamed(monomials));
        return remainders;
    }

    /** Finds the monomials of the matrix, and returns a multiple of a divisor for each of the tips among them. */
    private List<NumberedTerms<V>> gather(List<NumberedTerms<V>> rows, List<Integer> tips) {
        count = 0;
        rows.forEach(this::visit);
        List<NumberedTerms<V>> multiples = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = divisors.find(found[i]);
            if (index >= 0) {
                NumberedTerms<V> multiple = divisors.multiple(index, found[i]);
                multiples.add(multiple);
                tips.add(found[i]);
                visit(multiple);
            }
            products.budget().spend(1);
        }
        return multiples;
    }

    private void visit(NumberedTerms<V> f) {
        if (places.length < products.monomials.size()) {
            places = Arrays.copyOf(places, 2 * products.monomials.size());
        }
        if (found.length < count + f.size()) {
            found = Arrays.copyOf(found, 2 * (count + f.size()));
        }
        for (int m : f.ids) {
            if (places[m] == 0) {
                places[m] = 1;
                found[count++] = m;
            }
        }
    }

    private void substituteBack(List<NumberedTerms<V>> rows, CoefficientArithmetic.RowReducer<V> reducer) {
        List<Integer> useful = new ArrayList<>();
        List<NumberedTerms<V>> tails = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).size() > 0) {
                useful.add(i);
                tails.add(tail(rows.get(i)));
            }
        }
        if (useful.size() > 1) {
            tails = reducer.reduce(tails, false);
            for (int i = 0; i < useful.size(); i++) {
                rows.set(useful.get(i), withTip(rows.get(useful.get(i)).ids[0], tails.get(i)));
            }
        }
    }

    /** Returns a monic element without its tip, keeping the order of the other terms. */
    NumberedTerms<V> tail(NumberedTerms<V> f) {
        arithmetic.reserve(products.monomials.size());
        arithmetic.add(arithmetic.one(), 0, f);
        arithmetic.subtract(products.term(f.ids[0]));
        return arithmetic.drain();
    }

    /** Undoes {@link #tail}. */
    NumberedTerms<V> withTip(int tip, NumberedTerms<V> tail) {
        arithmetic.reserve(products.monomials.size());
        arithmetic.add(arithmetic.one(), 0, products.term(tip));
        arithmetic.add(arithmetic.one(), 0, tail);
        return arithmetic.drain();
    }
}
