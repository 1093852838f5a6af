package dev.fletch.engine.internal;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST = 64;
    private static final int MOST_NAMES = 20_000;

    private Spelling() {}

    /** Returns a sentence that suggests the nearest name, after a full stop; empty if none is near. */
    public static String suggestion(String word, Collection<String> names) {
        String nearest = nearest(word, names);
        return nearest == null ? "" : ". Did you mean " + nearest + "?";
    }

    /** Returns the first of the names that are fewest slips away, or null if none is near. */
    public static @Nullable String nearest(String word, Collection<String> names) {
        if (word.length() > LONGEST) {
            return null;
        }
        String lower = word.toLowerCase(Locale.ROOT);
        String best = null;
        int least = Integer.MAX_VALUE;
        int seen = 0;
        for (String name : names) {
            if (++seen > MOST_NAMES) {
                break;
            }
            if (name.isEmpty() || name.length() > LONGEST) {
                continue;
            }
            String other = name.toLowerCase(Locale.ROOT);
            int slips = distance(lower, other);
            boolean near = 2 * slips <= Math.max(lower.length(), other.length())
                    || lower.startsWith(other)
                    || other.startsWith(lower);
            if (near && slips < least) {
                best = name;
                least = slips;
            }
        }
        return best;
    }

    /** Returns how many letters must be added, dropped, changed or swapped with a neighbour. */
    public static int distance(String a, String b) {
        int[] older = new int[b.length() + 1];
        int[] old = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] spare = older;
            older = old;
            old = row;
            row = spare;
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(old[j - 1] + change, Math.min(old[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
        }
        return row[b.length()];
    }
}
