package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.internal.Budget;
import dev.fletch.engine.internal.linear.Modulus;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads from arrays the sums that generated code has written out. Immutable. */
final class ListedStraightLine implements StraightLine {
    // This keeps the array of routes small.
    private static final int MOST_VERTICES = 32;

    private final int spareBits;
    private final long denominator;
    private final int vertices;
    private final @Nullable Modulus modulus;
    // For each three vertices and each coordinate: the coordinate, its count of terms, and those terms.
    // A term is a constant in the high bits, and a coordinate of each factor in the two low bytes.
    private final long[][] routes;

    private ListedStraightLine(StructureConstants constants) {
        PathNumbering basis = constants.basis();
        spareBits = constants.spareBits();
        denominator = constants.denominator().longValue();
        vertices = basis.rules.algebra.quiver().vertices().size();
        int p = basis.rules.algebra.field().characteristic();
        modulus = p == 0 ? null : new Modulus(p);
        routes = new long[vertices * vertices * vertices][];
        Arrays.fill(routes, new long[0]);
        constants.byRoute().forEach((route, coordinates) -> {
            LongStream.Builder code = LongStream.builder();
            coordinates.forEach((path, terms) -> {
                code.add(basis.offset(path)).add(terms.size());
                for (StructureConstants.Term term : terms) {
                    long constant = constants.integer(term).longValue();
                    code.add(constant << 16 | (long) basis.offset(term.left()) << 8 | basis.offset(term.right()));
                }
            });
            routes[route.intValue()] = code.build().toArray();
        });
    }

    /** Returns the products of a table, or null if they are too many or might overflow. */
    static @Nullable StraightLine of(ActionTable table, Budget budget) {
        if (table.basis().rules.algebra.quiver().vertices().size() > MOST_VERTICES) {
            return null;
        }
        return StructureConstants.of(table, budget)
                .filter(constants -> constants.spareBits() >= 0 && !constants.sumsOverflow())
                .map(ListedStraightLine::new)
                .orElse(null);
    }

    @Override
    public int spareBits() {
        return spareBits;
    }

    @Override
    public long denominator() {
        return denominator;
    }

    @Override
    public void multiply(int source, int middle, int target, long[] left, long[] right, long[] product) {
        long[] code = routes[(source * vertices + middle) * vertices + target];
        for (int at = 0; at < code.length; ) {
            int coordinate = (int) code[at];
            int end = at + 2 + (int) code[at + 1];
            long sum = 0;
            for (at += 2; at < end; at++) {
                long term = code[at];
                sum += (term >> 16) * left[(int) term >> 8 & 0xff] * right[(int) term & 0xff];
            }
            product[coordinate] = modulus == null ? sum : residue(sum, modulus);
        }
    }

    // The sum is below both 2^62 and 2^7 * p^3, and so within what the modulus can reduce.
    private static long residue(long sum, Modulus modulus) {
        int size = modulus.reduce(Math.abs(sum));
        return sum < 0 && size > 0 ? modulus.p - size : size;
    }
}
