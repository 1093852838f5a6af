package dev.fletch.engine.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Takes the names of a family apart again: {@code x1_3} is the member of {@code x} with the indices 1 and 3. */
public final class FamilyNames {
    private static final int INDEX_DIGITS = 10;

    private FamilyNames() {}

    /** Returns the indices of a name in the family of this stem, or none if it is no member. */
    public static int[] indices(String stem, String name) {
        if (!name.startsWith(stem)) {
            return new int[0];
        }
        String[] parts = name.substring(stem.length()).split("_", -1);
        int[] indices = new int[parts.length];
        for (int i = 0; i < parts.length; i++) {
            String part = parts[i];
            boolean plain =
                    !part.isEmpty() && part.length() <= INDEX_DIGITS && (part.length() == 1 || part.charAt(0) != '0');
            if (!plain
                    || new ExpressionCursor(part).digitsEnd(0) < part.length()
                    || Long.parseLong(part) > Integer.MAX_VALUE) {
                return new int[0];
            }
            indices[i] = Integer.parseInt(part);
        }
        return indices;
    }

    /** Returns the indices of the members among some names. */
    static List<int[]> members(String stem, List<String> names) {
        List<int[]> members = new ArrayList<>();
        for (String name : names) {
            int[] indices = indices(stem, name);
            if (indices.length > 0) {
                members.add(indices);
            }
        }
        return members;
    }

    /** Says which members a family has, as in {@code x[1..2, 1..3]}. Those unlike the first are passed over. */
    public static String describe(String stem, List<int[]> members) {
        int[] least = members.get(0).clone();
        int[] greatest = least.clone();
        long count = 0;
        for (int[] member : members) {
            if (member.length == least.length) {
                count++;
                Arrays.setAll(least, i -> Math.min(least[i], member[i]));
                Arrays.setAll(greatest, i -> Math.max(greatest[i], member[i]));
            }
        }
        StringJoiner ranges = new StringJoiner(", ", stem + "[", "]");
        double full = 1;
        for (int i = 0; i < least.length; i++) {
            ranges.add(least[i] + (least[i] == greatest[i] ? "" : ".." + greatest[i]));
            full *= greatest[i] - least[i] + 1.0;
        }
        return (count < full ? "part of " : "") + ranges;
    }
}
