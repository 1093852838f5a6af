package dev.fletch.processor;

import dev.fletch.dsl.runtime.internal.ActionTable;
import dev.fletch.dsl.runtime.internal.Basis;
import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The structure constants of a small algebra, as straight-line code needs them.
 *
 * @param basis the normal paths
 * @param coordinates for each coordinate of a product, its terms
 */
record Products(Basis basis, List<List<Term>> coordinates) {
    /** The most terms in one method. The JIT compiles none of more than 8,000 bytes. */
    static final int METHOD_TERMS = 256;

    private static final int LARGEST_DIMENSION = 256;
    private static final int MOST_TERMS = 4096;

    /** A constant times a coordinate of the left factor times one of the right. */
    record Term(int left, int right, Scalar constant) {}

    /** Returns the constants, if there are few enough for straight-line code to pay. */
    static Optional<Products> of(ActionTable table) {
        Basis basis = table.basis();
        if (basis.dimension() == 0 || basis.dimension() > LARGEST_DIMENSION) {
            return Optional.empty();
        }
        List<List<Term>> coordinates = new ArrayList<>();
        for (int i = 0; i < basis.dimension(); i++) {
            coordinates.add(new ArrayList<>());
        }
        int[] count = {0};
        for (int pair = 0; pair < basis.dimension() * basis.dimension() && count[0] <= MOST_TERMS; pair++) {
            int left = pair / basis.dimension();
            int right = pair % basis.dimension();
            if (basis.target(basis.blockOf(left)) == basis.source(basis.blockOf(right))) {
                table.multiply(left, right, (path, constant) -> {
                    coordinates.get(path).add(new Term(left, right, constant));
                    count[0]++;
                });
            }
        }
        boolean small = count[0] <= MOST_TERMS && coordinates.stream().allMatch(terms -> terms.size() <= METHOD_TERMS);
        return small ? Optional.of(new Products(basis, coordinates)) : Optional.empty();
    }

    List<Term> terms() {
        return coordinates.stream().flatMap(List::stream).toList();
    }
}
