package dev.fletch.engine.module.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.module.Side;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The multiplication table of a finite basis, checked against Green's axioms. Element 0 is the greatest. */
public final class NamedProductTable {
    public static final int ZERO = -1;

    private final List<String> names;
    private final int size;
    private final int[][] products;
    private final List<Integer> idempotents;

    public NamedProductTable(List<String> basis, List<List<String>> rows, Budget budget) {
        names = List.copyOf(basis);
        size = names.size();
        products = read(rows);
        requireAssociative(budget);
        idempotents = IntStream.range(0, size)
                .filter(b -> products[b][b] == b)
                .boxed()
                .toList();
        requireIdentity();
        for (int factor = 0; factor < size; factor++) {
            requireAdmissible(factor, Side.LEFT);
            requireAdmissible(factor, Side.RIGHT);
        }
    }

    private int[][] read(List<List<String>> rows) {
        Map<String, Integer> indices = new HashMap<>(Map.of("0", ZERO));
        for (String name : names) {
            if (indices.putIfAbsent(name, indices.size() - 1) != null) {
                throw new InputException(name.equals("0") ? "0 cannot be in a basis" : name + " is in the basis twice");
            }
        }
        if (size == 0) {
            throw new InputException("The basis is empty, so there is no vertex");
        }
        if (rows.size() != size) {
            throw new InputException("The table has " + rows.size() + " rows, but the basis has " + size + " elements");
        }
        int[][] table = new int[size][size];
        for (int i = 0; i < size; i++) {
            if (rows.get(i).size() != size) {
                throw new InputException("The row of " + name(i) + " has length "
                        + rows.get(i).size() + ", but the basis has " + size + " elements");
            }
            for (int j = 0; j < size; j++) {
                Integer product = indices.get(rows.get(i).get(j));
                if (product == null) {
                    throw new InputException("The basis is not multiplicative: " + name(i) + "*" + name(j) + " is "
                            + rows.get(i).get(j) + ", which is neither in it nor 0");
                }
                table[i][j] = product;
            }
        }
        return table;
    }

    private void requireAssociative(Budget budget) {
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                budget.spend(size);
                for (int c = 0; c < size; c++) {
                    int first = product(products[a][b], c);
                    int second = product(a, products[b][c]);
                    if (first != second) {
                        throw new InputException("The table is not associative: (" + name(a) + "*" + name(b) + ")*"
                                + name(c) + " = " + name(first) + ", but " + name(a) + "*(" + name(b) + "*" + name(c)
                                + ") = " + name(second));
                    }
                }
            }
        }
    }

    // Under an admissible order the identity is the sum of the idempotents (Green 3.1 to 3.5).
    private void requireIdentity() {
        for (int b = 0; b < size; b++) {
            for (Side side : Side.values()) {
                int element = b;
                List<Integer> acting = idempotents.stream()
                        .filter(e -> times(element, side, e) != ZERO)
                        .toList();
                if (acting.size() != 1 || times(b, side, acting.get(0)) != b) {
                    throw new InputException("The identity is not the sum of the idempotents "
                            + idempotents.stream().map(this::name).toList() + " of the basis: from the " + side
                            + ", exactly one must fix " + name(b) + " and the others must kill it");
                }
            }
        }
    }

    private void requireAdmissible(int factor, Side side) {
        int greater = ZERO;
        for (int b = 0; b < size; b++) {
            int product = times(b, side, factor);
            if (product == ZERO) {
                continue;
            }
            if (product > b) {
                throw new InputException("The order is not admissible: " + equation(b, side, factor)
                        + " is less than its factor " + name(b) + ". The basis is listed greatest first");
            }
            if (greater != ZERO && times(greater, side, factor) >= product) {
                throw new InputException((times(greater, side, factor) == product ? "No order is" : "The order is not")
                        + " admissible: " + name(greater) + " > " + name(b) + ", but " + equation(greater, side, factor)
                        + " and " + equation(b, side, factor));
            }
            greater = b;
        }
    }

    private int times(int b, Side side, int factor) {
        return side == Side.RIGHT ? products[b][factor] : products[factor][b];
    }

    private String equation(int b, Side side, int factor) {
        return (side == Side.RIGHT ? name(b) + "*" + name(factor) : name(factor) + "*" + name(b)) + " = "
                + name(times(b, side, factor));
    }

    private String name(int element) {
        return element == ZERO ? "0" : names.get(element);
    }

    public List<String> names() {
        return names;
    }

    public int product(int a, int b) {
        return a == ZERO || b == ZERO ? ZERO : products[a][b];
    }

    public List<Integer> idempotents() {
        return idempotents;
    }

    /** Returns the elements that are not idempotent, and no product of two such. */
    public List<Integer> indecomposables() {
        List<Integer> others = IntStream.range(0, size)
                .filter(b -> products[b][b] != b)
                .boxed()
                .toList();
        Set<Integer> left = new LinkedHashSet<>(others);
        others.forEach(a -> others.forEach(b -> left.remove(product(a, b))));
        return List.copyOf(left);
    }

    public int source(int element) {
        return idempotents.stream()
                .filter(e -> products[e][element] != ZERO)
                .findFirst()
                .orElseThrow();
    }

    public int target(int element) {
        return idempotents.stream()
                .filter(e -> products[element][e] != ZERO)
                .findFirst()
                .orElseThrow();
    }
}
