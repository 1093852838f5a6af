package dev.fletch.engine.pbw;

import dev.fletch.engine.InputException;
import dev.fletch.engine.pbw.internal.Ordering;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A well-order on the monomials of a {@link PbwAlgebra}, which are paths with their variables in the order listed. A
 * variable listed earlier is greater. {@code toString} gives the text that {@link #parse} reads.
 */
public final class MonomialOrder implements Comparator<Path> {
    /** Degree, then the lesser exponent of the last variable, of the one before it, and so on. */
    public static final MonomialOrder DEGREVLEX = new MonomialOrder("degrevlex", PathOrder.DEGLEX);

    /** Degree, then as {@link #LEX}. */
    public static final MonomialOrder DEGLEX = new MonomialOrder("deglex", PathOrder.DEGLEX);

    /** The exponent of the first variable, then of the second, and so on. */
    public static final MonomialOrder LEX = new MonomialOrder("lex", PathOrder.TOTALLEX);

    private final String text;
    // On sorted words this is the same order, except for degrevlex, with which it shares only the weights.
    private final PathOrder words;
    private final boolean reverse;

    private MonomialOrder(String text, PathOrder words) {
        this.text = text;
        this.words = words;
        reverse = text.equals("degrevlex");
    }

    /**
     * Returns the order by each row of weights in turn, then as {@link #LEX}.
     *
     * @throws InputException if a weight is negative, or a variable has no positive one
     */
    public static MonomialOrder weighted(int[]... rows) {
        PathOrder words = PathOrder.weighted(rows);
        return new MonomialOrder(words.toString(), words);
    }

    /**
     * Reads {@code degrevlex}, {@code deglex}, {@code lex} or {@code weighted(1, 0; 1, 1)}.
     *
     * @throws InputException if it is none of these
     */
    public static MonomialOrder parse(String text) {
        return parse(text, Quiver.free());
    }

    /**
     * Reads an order for the variables of a free algebra, so that an error can name one.
     *
     * @throws InputException if it is no order
     */
    public static MonomialOrder parse(String text, Quiver variables) {
        String order = text.strip().toLowerCase(Locale.ROOT);
        if (order.startsWith("weighted") && !order.startsWith("weightedright")) {
            PathOrder words = PathOrder.parse(text, variables);
            return new MonomialOrder(words.toString(), words);
        }
        return switch (order) {
            case "degrevlex" -> DEGREVLEX;
            case "deglex" -> DEGLEX;
            case "lex" -> LEX;
            default ->
                throw new InputException("Unknown order '" + text.strip()
                        + "' for a pbw algebra; expected degrevlex, deglex, lex or weighted(...)");
        };
    }

    /** Returns this order on the variables at some indices. */
    MonomialOrder restricted(Quiver quiver, int[] kept) {
        if (!text.startsWith("weighted")) {
            return this;
        }
        return kept.length == 0
                ? DEGLEX
                : weighted(Arrays.stream(words.weights(quiver))
                        .map(row -> Arrays.stream(kept).map(v -> row[v]).toArray())
                        .toArray(int[][]::new));
    }

    /** Returns this order on exponent vectors. */
    Ordering on(Quiver quiver) {
        return new Ordering(equals(LEX) ? new int[0][] : words.weights(quiver), reverse);
    }

    @Override
    public int compare(Path p, Path q) {
        if (!reverse || p.length() != q.length()) {
            return words.compare(p, q);
        }
        for (int i = p.length() - 1; i >= 0; i--) {
            if (p.arrowIndex(i) != q.arrowIndex(i)) {
                return Integer.compare(q.arrowIndex(i), p.arrowIndex(i));
            }
        }
        return 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MonomialOrder that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
