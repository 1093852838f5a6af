package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.format.internal.DeclarationItem;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Spells orders and fields as a declaration does. */
public final class OrderText {
    static final int MOST_ROWS = 1000;
    private static final int MOST_WEIGHTS = 1_000_000;

    private OrderText() {}

    /** Returns the order with these rows of weights. */
    public static String weighted(List<int[]> rows, boolean fromRight) {
        StringJoiner text = new StringJoiner("; ", fromRight ? "weightedright(" : "weighted(", ")");
        for (int[] row : rows) {
            String list = Arrays.toString(row);
            text.add(list.substring(1, list.length() - 1));
        }
        return text.toString();
    }

    /** Refuses an order with too many weights. */
    public static void requireRoom(long rows, int variables, DeclarationItem place) {
        if (rows * variables > MOST_WEIGHTS) {
            throw place.error("This order needs more weights than the limit of " + MOST_WEIGHTS);
        }
    }

    /** Returns Q or GF(p). */
    public static String primeField(String characteristic) {
        return characteristic.replace("0", "").isEmpty() ? "Q" : "GF(" + characteristic + ")";
    }
}
