package dev.fletch.engine.pbw.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Divides many elements at once, as F4 does: it gathers every multiple that may be needed, and then eliminates. */
final class Matrix<V> {
    private final Products<V> products;
    private final Arithmetic<V> arithmetic;
    private final Divisors<V> divisors;
    // For each monomial: 0 if it is not in the matrix, and later its column.
    private int[] places = new int[0];
    private int[] found = new int[64];
    private int count;

    Matrix(Products<V> products, Divisors<V> divisors) {
        this.products = products;
        this.divisors = divisors;
        arithmetic = products.arithmetic;
    }

    /** Returns the remainder of each row, tip first. */
    List<Poly<V>> remainders(List<Poly<V>> rows) {
        return reduce(rows, false);
    }

    /**
     * Returns a monic echelon form of the remainders, in which no tip occurs in another row. Entry i is zero if row i
     * depends on the divisors and the rows before it.
     */
    List<Poly<V>> echelon(List<Poly<V>> rows) {
        return reduce(rows, true);
    }

    private List<Poly<V>> reduce(List<Poly<V>> rows, boolean echelon) {
        count = 0;
        rows.forEach(this::visit);
        List<Poly<V>> multiples = new ArrayList<>();
        List<Integer> tips = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = divisors.find(found[i]);
            if (index >= 0) {
                Poly<V> multiple = divisors.multiple(index, found[i]);
                multiples.add(multiple);
                tips.add(found[i]);
                visit(multiple);
            }
            products.budget().spend(1);
        }
        int[] columns = Arrays.copyOf(found, count);
        products.monomials.sort(columns);
        for (int column = 0; column < count; column++) {
            places[columns[column]] = column;
        }
        List<@Nullable Poly<V>> pivots = new ArrayList<>(Collections.nCopies(count, null));
        for (int i = 0; i < multiples.size(); i++) {
            Poly<V> pivot = renamed(multiples.get(i), places);
            int column = places[tips.get(i)];
            int at = 0;
            while (pivot.ids[at] != column) {
                at++;
            }
            pivots.set(column, arithmetic.monic(pivot, at));
        }
        List<Poly<V>> placed = new ArrayList<>();
        for (Poly<V> row : rows) {
            placed.add(renamed(row, places));
        }
        for (int m : columns) {
            places[m] = 0;
        }
        List<Poly<V>> remainders = arithmetic.reduce(placed, pivots, echelon, products.budget());
        if (echelon) {
            substituteBack(remainders, pivots);
        }
        remainders.replaceAll(row -> renamed(row, columns));
        return remainders;
    }

    private void substituteBack(List<Poly<V>> rows, List<@Nullable Poly<V>> pivots) {
        List<Integer> useful = new ArrayList<>();
        List<Poly<V>> tails = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).size() > 0) {
                useful.add(i);
                tails.add(tail(rows.get(i)));
            }
        }
        if (useful.size() > 1) {
            tails = arithmetic.reduce(tails, pivots, false, products.budget());
            for (int i = 0; i < useful.size(); i++) {
                rows.set(useful.get(i), withTip(rows.get(useful.get(i)).ids[0], tails.get(i)));
            }
        }
    }

    /** Returns a monic element without its tip, keeping the order of the other terms. */
    Poly<V> tail(Poly<V> f) {
        arithmetic.reserve(products.monomials.size());
        arithmetic.add(arithmetic.one(), 0, f);
        arithmetic.subtract(products.term(f.ids[0]));
        return arithmetic.drain();
    }

    /** Undoes {@link #tail}. */
    Poly<V> withTip(int tip, Poly<V> tail) {
        arithmetic.reserve(products.monomials.size());
        arithmetic.add(arithmetic.one(), 0, products.term(tip));
        arithmetic.add(arithmetic.one(), 0, tail);
        return arithmetic.drain();
    }

    private void visit(Poly<V> f) {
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

    private Poly<V> renamed(Poly<V> f, int[] names) {
        int[] ids = new int[f.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = names[f.ids[i]];
        }
        return new Poly<>(ids, f.values);
    }
}
