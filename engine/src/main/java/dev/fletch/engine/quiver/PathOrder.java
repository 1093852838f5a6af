package dev.fletch.engine.quiver;

import dev.fletch.engine.InputException;
import dev.fletch.engine.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An admissible order on paths: a well-order that multiplication keeps. It compares rows of weights in turn, and
 * then arrows from one end, plainly or {@linkplain #RECURSIVE recursively}, an arrow listed earlier being greater. Vertices are less than all other paths.
 * {@code toString} gives the text that {@link #parse} reads.
 */
public final class PathOrder implements Comparator<Path> {
    /** Length, then arrows from the left. */
    public static final PathOrder DEGLEX = new PathOrder("deglex", new int[0][], false, false);

    /** Length, then arrows from the right. */
    public static final PathOrder DEGRIGHTLEX = new PathOrder("degrightlex", new int[0][], false, true);

    /** How often the greatest arrow occurs, then the next, and so on; then arrows from the left. */
    public static final PathOrder TOTALLEX = new PathOrder("totallex", new int[0][], true, false);

    /**
     * The recursive path order. Of u = u'a and v = v'b, where a and b are arrows, u is greater if a = b and u' &gt; v',
     * or a &gt; b and u &gt; v', or a &lt; b and u' &ge; v. Polycyclic groups have finite bases under it.
     */
    public static final PathOrder RECURSIVE = new PathOrder("recursive", new int[0][], false, true);

    private static final PathOrder RECURSIVE_LEFT = new PathOrder("recursiveleft", new int[0][], false, false);

    private final String text;
    private final int[][] rows;
    private final boolean counting;
    private final boolean fromRight;
    private final boolean recursive;
    private final @Nullable PathOrder mirror; // so that turning round twice gives an equal order

    private PathOrder(String text, int[][] rows, boolean counting, boolean fromRight) {
        this(text, rows, counting, fromRight, null);
    }

    private PathOrder(String text, int[][] rows, boolean counting, boolean fromRight, @Nullable PathOrder mirror) {
        this.mirror = mirror;
        this.text = text;
        this.rows = rows;
        this.counting = counting;
        this.fromRight = fromRight;
        recursive = text.startsWith("recursive");
    }

    /**
     * Returns the order by each row of weights in turn, then by arrows from the left.
     *
     * @throws InputException if a weight is negative, or an arrow has no positive one
     */
    public static PathOrder weighted(int[]... rows) {
        return byWeights(rows, false);
    }

    /** Returns the order like {@link #weighted} that ends with arrows from the right. */
    public static PathOrder weightedRight(int[]... rows) {
        return byWeights(rows, true);
    }

    private static PathOrder byWeights(int[][] given, boolean fromRight) {
        return byWeights(given, fromRight, false, List.of());
    }

    private static PathOrder byWeights(int[][] given, boolean fromRight, boolean recursive, List<Arrow> arrows) {
        if (given.length == 0) {
            throw new InputException("A weighted order needs a row of weights");
        }
        int[][] rows = new int[given.length][];
        List<String> texts = new ArrayList<>();
        for (int r = 0; r < rows.length; r++) {
            rows[r] = given[r].clone();
            if (rows[r].length != rows[0].length) {
                throw new InputException("Row " + (r + 1) + " of the order has " + rows[r].length
                        + " weights, but row 1 has " + rows[0].length);
            }
            String list = Arrays.toString(rows[r]);
            texts.add(list.substring(1, list.length() - 1));
        }
        for (int a = 0; a < rows[0].length; a++) {
            boolean positive = recursive; // which is a well-order by itself
            for (int[] row : rows) {
                if (row[a] < 0) {
                    String of =
                            arrows.size() == row.length ? " of " + arrows.get(a).name() : "";
                    throw new InputException("The weight " + row[a] + of + " is negative, so this is no well-order");
                }
                positive |= row[a] > 0;
            }
            if (!positive) {
                String arrow = arrows.size() == rows[0].length
                        ? "The arrow " + arrows.get(a).name()
                        : "Arrow " + (a + 1);
                throw new InputException(arrow + " has no positive weight, so this is no well-order");
            }
        }
        String name = recursive
                ? (fromRight ? "recursive(" : "recursiveleft(")
                : (fromRight ? "weightedright(" : "weighted(");
        return new PathOrder(name + String.join("; ", texts) + ")", rows, false, fromRight);
    }

    /**
     * Reads an order, such as {@code deglex} or {@code weighted(1, 0; 1, 1)}.
     *
     * @throws InputException if it is none, with the reason
     */
    public static PathOrder parse(String text) {
        return parse(text, Quiver.free());
    }

    /**
     * Reads an order for a quiver, so that an error can name an arrow. The weights of all arrows such as {@code a^-1}
     * may be left out: each then weighs as much as {@code a}.
     *
     * @throws InputException if it is no order, with the reason
     */
    public static PathOrder parse(String text, Quiver quiver) {
        String order = text.strip().toLowerCase(Locale.ROOT);
        int open = order.indexOf('(');
        String name = open < 0 ? order : order.substring(0, open).strip();
        boolean recursive = name.equals("recursive") || name.equals("recursiveleft");
        if (name.equals("weighted") || name.equals("weightedright") || (recursive && open >= 0)) {
            if (open < 0 || !order.endsWith(")")) {
                throw new InputException("Expected weights in brackets, as in " + name + "(1, 4, 2)");
            }
            int[][] rows = parseRows(order.substring(open + 1, order.length() - 1));
            for (int r = 0; r < rows.length && quiver.hasInverses(); r++) {
                rows[r] = withInverses(rows[r], quiver);
            }
            return byWeights(rows, name.endsWith("right") || name.equals("recursive"), recursive, quiver.arrows());
        }
        return switch (order) {
            case "deglex" -> DEGLEX;
            case "degrightlex" -> DEGRIGHTLEX;
            case "totallex" -> TOTALLEX;
            case "recursive" -> RECURSIVE;
            case "recursiveleft" -> RECURSIVE_LEFT;
            case "lex" ->
                throw new InputException("lex is no well-order on paths: x > y*x > y^2*x > ... never ends,"
                        + " and neither would division. Use deglex, or totallex to eliminate arrows");
            default ->
                throw new InputException("Unknown path order '" + text.strip()
                        + "'; expected deglex, degrightlex, totallex, recursive, weighted(...) or weightedright(...)");
        };
    }

    private static int[] withInverses(int[] given, Quiver quiver) {
        int[] row = new int[quiver.arrows().size()];
        List<Arrow> inverses = new ArrayList<>();
        int count = 0;
        for (Arrow arrow : quiver.arrows()) {
            if (Names.isInverse(arrow.name()) && quiver.inverse(arrow).isPresent()) {
                inverses.add(arrow);
            } else if (count++ < given.length) {
                row[arrow.index()] = given[count - 1];
            }
        }
        for (Arrow inverse : inverses) {
            row[inverse.index()] = row[quiver.inverse(inverse).orElseThrow().index()];
        }
        return count == given.length ? row : given;
    }

    private static int[][] parseRows(String text) {
        String[] lines = text.split(";", -1);
        int[][] rows = new int[lines.length][];
        for (int r = 0; r < rows.length; r++) {
            String[] entries = text.isBlank() ? new String[0] : lines[r].split(",", -1);
            rows[r] = new int[entries.length];
            for (int a = 0; a < entries.length; a++) {
                try {
                    rows[r][a] = Integer.parseInt(entries[a].strip());
                } catch (NumberFormatException e) {
                    throw new InputException("Expected a weight, a whole number below the limit of 2^31, but found '"
                            + entries[a].strip() + "'");
                }
            }
        }
        return rows;
    }

    /**
     * Returns the rows of weights that this order compares on a quiver, with an entry for each arrow. Under
     * {@link #RECURSIVE} every arrow weighs 0.
     *
     * @throws InputException if the order has weights for another number of arrows
     */
    public int[][] weights(Quiver quiver) {
        int count = quiver.arrows().size();
        if (rows.length > 0 && rows[0].length != count) {
            throw new InputException(
                    "The order " + text + " has " + rows[0].length + " weights, but there are " + count + " arrows");
        }
        int[][] weights = new int[counting ? Math.max(count, 1) : Math.max(rows.length, 1)][count];
        for (int r = 0; r < weights.length; r++) {
            for (int a = 0; a < count; a++) {
                weights[r][a] = rows.length > 0 ? rows[r][a] : !recursive && (!counting || r == a) ? 1 : 0;
            }
        }
        return weights;
    }

    /** Returns whether paths of equal weights are compared from the right. */
    public boolean isFromRight() {
        return fromRight;
    }

    /** Returns whether paths of equal weights are compared as under {@link #RECURSIVE}, or its mirror image. */
    public boolean isRecursive() {
        return recursive;
    }

    /** Returns the order that compares reversed paths as this one compares the paths of {@code quiver}. */
    public PathOrder opposite(Quiver quiver) {
        if (rows.length == 0 && recursive) {
            return fromRight ? RECURSIVE_LEFT : RECURSIVE;
        }
        if (rows.length == 0 && !counting) {
            return fromRight ? DEGLEX : DEGRIGHTLEX;
        }
        if (mirror != null) {
            return mirror;
        }
        PathOrder turned = byWeights(weights(quiver), !fromRight, recursive, List.of());
        return new PathOrder(turned.text, turned.rows, false, turned.fromRight, this);
    }

    @Override
    public int compare(Path p, Path q) {
        int byWeight = counting ? compareCounts(p, q) : compareWeights(p, q);
        if (byWeight != 0) {
            return byWeight;
        }
        if (recursive && p.length() + q.length() > 0) {
            return compareRecursively(p, q);
        }
        // Every arrow weighs something, so neither path is a proper prefix or suffix of the other.
        for (int i = 0; i < p.length(); i++) {
            int a = p.arrowIndex(fromRight ? p.length() - 1 - i : i);
            int b = q.arrowIndex(fromRight ? q.length() - 1 - i : i);
            if (a != b) {
                return a < b ? 1 : -1;
            }
        }
        return Integer.compare(q.source().index(), p.source().index());
    }

    private int compareRecursively(Path p, Path q) {
        int i = p.length();
        int j = q.length();
        int tie = 0; // if what is left is equal, the path that last lost an arrow alone is the greater
        while (i > 0 && j > 0) {
            int a = p.arrowIndex(fromRight ? i - 1 : p.length() - i);
            int b = q.arrowIndex(fromRight ? j - 1 : q.length() - j);
            tie = a == b ? tie : Integer.compare(a, b);
            i -= a >= b ? 1 : 0;
            j -= a <= b ? 1 : 0;
        }
        return i == j ? tie : Integer.compare(i, j);
    }

    private int compareWeights(Path p, Path q) {
        for (int[] row : rows) {
            long difference = 0;
            for (int i = 0; i < p.length(); i++) {
                difference += row[p.arrowIndex(i)];
            }
            for (int i = 0; i < q.length(); i++) {
                difference -= row[q.arrowIndex(i)];
            }
            if (difference != 0) {
                return Long.signum(difference);
            }
        }
        return rows.length == 0 && !recursive ? Integer.compare(p.length(), q.length()) : 0;
    }

    private static int compareCounts(Path p, Path q) {
        int[] first = p.arrowIndices();
        int[] second = q.arrowIndices();
        Arrays.sort(first);
        Arrays.sort(second);
        int at = Arrays.mismatch(first, second);
        if (at < 0 || at == first.length || at == second.length) {
            return Integer.compare(first.length, second.length);
        }
        return first[at] < second[at] ? 1 : -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PathOrder that && text.equals(that.text);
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
