package dev.fletch.engine.homology;

import dev.fletch.engine.InputException;
import dev.fletch.engine.quiver.Quiver;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Standard quivers. Their vertices are 1, 2, ... and their arrows a1, a2, ... */
public final class Quivers {
    private static final Pattern TYPE = Pattern.compile("([ADE])_?([0-9]{1,6})");

    private Quivers() {}

    /**
     * Returns the Dynkin quiver of a type such as {@code A5}, {@code D4} or {@code E8}. The vertices 1 to n - 1 form a
     * line, and the last arrow goes to n from n - 1 (type A), n - 2 (type D) or 3 (type E).
     *
     * @throws InputException if there is no such type
     */
    public static Quiver dynkin(String type) {
        Matcher matcher = TYPE.matcher(type.strip().toUpperCase(Locale.ROOT));
        int n = matcher.matches() ? Integer.parseInt(matcher.group(2)) : 0;
        char letter = n == 0 ? '?' : matcher.group(1).charAt(0);
        if (!(letter == 'A' || (letter == 'D' && n >= 4) || (letter == 'E' && n >= 6 && n <= 8))) {
            throw new InputException(
                    "'" + type + "' is no Dynkin type; expected A1, A2, ..., D4, D5, ..., E6, E7 or E8");
        }
        int branch = letter == 'A' ? n - 1 : letter == 'D' ? n - 2 : 3;
        Quiver.Builder builder = vertices(n);
        for (int i = 1; i < n; i++) {
            arrow(builder, i, i == n - 1 ? branch : i, i + 1);
        }
        return builder.build();
    }

    /** Returns the oriented cycle on n vertices; for n = 1, a loop. */
    public static Quiver cycle(int n) {
        if (n < 1) {
            throw new InputException("A cycle needs at least one vertex, but has " + n);
        }
        Quiver.Builder builder = vertices(n);
        for (int i = 1; i <= n; i++) {
            arrow(builder, i, i, i % n + 1);
        }
        return builder.build();
    }

    /** Returns the quiver with this many arrows from 1 to 2. The Kronecker quiver has two. */
    public static Quiver kronecker(int arrows) {
        ArgumentChecks.notNegative(arrows, "The number of arrows");
        Quiver.Builder builder = vertices(2);
        for (int i = 1; i <= arrows; i++) {
            arrow(builder, i, 1, 2);
        }
        return builder.build();
    }

    private static Quiver.Builder vertices(int n) {
        Quiver.Builder builder = Quiver.builder();
        for (int i = 1; i <= n; i++) {
            builder.vertex(Integer.toString(i));
        }
        return builder;
    }

    private static void arrow(Quiver.Builder builder, int number, int source, int target) {
        builder.arrow("a" + number, Integer.toString(source), Integer.toString(target));
    }
}
