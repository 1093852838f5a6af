package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.internal.Spaces;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads what makes one item many: clauses such as {@code for i in 1..4 if i != 2}, and ranges such as {@code s[1..4]}.
 * The families that one reader meets share their limits. Errors have a column and no line. Not thread-safe.
 */
public final class FamilyReader {
    private static final String TO = "..";

    private long tried;
    private long characters;

    /** Returns whether the text has a range. No expression has one, so other text needs no second look. */
    public static boolean hasRange(String text) {
        return text.contains(TO);
    }

    /** Returns where the clauses of an item start, which is its length if it has none. */
    public static int clausesStart(String text) {
        if (hasRange(text)) {
            ExpressionCursor cursor = new ExpressionCursor(text);
            for (int at = text.indexOf("for"); at >= 0; at = text.indexOf("for", at + 1)) {
                cursor.at = at;
                boolean apart = at == 0 || !Names.isPart(text.codePointBefore(at));
                if (apart && cursor.takeWord("for") && ExpressionCursor.startsWord(cursor.peek())) {
                    cursor.at = cursor.wordEnd();
                    if (cursor.takeWord("in")) {
                        return at;
                    }
                }
            }
        }
        return text.length();
    }

    /** Returns the values that the clauses from {@code start} give their indices. The last index changes fastest. */
    public List<Indices> members(String text, int start) {
        ExpressionCursor cursor = new ExpressionCursor(text);
        cursor.at = start;
        List<Indices> members = new ArrayList<>();
        clauses(cursor, Indices.NONE, 0, members);
        return members;
    }

    private void clauses(ExpressionCursor cursor, Indices indices, int depth, List<Indices> members) {
        IndexReader reader = new IndexReader(cursor, indices);
        while (cursor.takeWord("if")) {
            if (!reader.condition()) {
                return;
            }
        }
        if (cursor.peek() == ExpressionCursor.END) {
            members.add(indices);
            return;
        }
        int start = cursor.at;
        if (!cursor.takeWord("for")) {
            throw cursor.expected("for, if or the end of the item");
        }
        if (depth >= InputLimits.NESTING) {
            throw cursor.error("Ranges are nested deeper than the limit of " + InputLimits.NESTING, start);
        }
        String name = newIndex(cursor, indices);
        int first = reader.sum();
        if (!cursor.take(TO)) {
            throw cursor.expected(".. and the last value of " + name);
        }
        int last = reader.sum();
        int next = cursor.at;
        if (cursor.peek() != ExpressionCursor.END && !ExpressionCursor.startsWord(cursor.peek())) {
            throw cursor.expected("for, if or the end of the item");
        }
        spend(count(first, last), cursor, start);
        for (int value = first; value <= last; value++) {
            cursor.at = next;
            clauses(cursor, indices.with(name, value), depth + 1, members);
        }
    }

    private static String newIndex(ExpressionCursor cursor, Indices indices) {
        if (!ExpressionCursor.startsWord(cursor.peek())) {
            throw cursor.expected("the name of an index");
        }
        int from = cursor.at;
        cursor.at = cursor.wordEnd();
        String name = cursor.text.substring(from, cursor.at);
        if (indices.find(cursor.text, from, cursor.at) != null) {
            throw cursor.error("The index " + name + " already has a range", from);
        }
        if (!cursor.takeWord("in")) {
            throw cursor.expected("in");
        }
        return name;
    }

    /** Returns whether the whole text is a name with a range, such as {@code x[1..2, 3]}. */
    public static boolean isRangeOfNames(String text) {
        int open = text.indexOf('[');
        return open > 0
                && text.indexOf(']') == text.length() - 1
                && hasRange(text)
                && Names.isName(text.substring(0, open));
    }

    /** Returns {@code x[1, 3]} and {@code x[2, 3]} for {@code x[1..2, 3]}, which {@link #isRangeOfNames}. */
    public List<String> rangeOfNames(String text, Indices indices) {
        ExpressionCursor cursor = new ExpressionCursor(text);
        int open = text.indexOf('[');
        cursor.at = open + 1;
        List<String> starts = List.of(text.substring(0, cursor.at));
        boolean more = true;
        while (more) {
            List<String> values = range(cursor, indices, starts.size());
            more = cursor.take(',');
            List<String> longer = new ArrayList<>();
            for (String start : starts) {
                for (String value : values) {
                    longer.add(start + value + (more ? ", " : "]"));
                }
            }
            starts = longer;
        }
        cursor.close(']', open);
        return starts;
    }

    /** Returns the numbers of a whole text such as {@code 1..4} or {@code i + 1}. */
    public List<String> numbers(String text, Indices indices) {
        ExpressionCursor cursor = new ExpressionCursor(text);
        List<String> numbers = range(cursor, indices, 1);
        if (cursor.peek() != ExpressionCursor.END) {
            throw cursor.expected("an operator or the end of the number");
        }
        return numbers;
    }

    private List<String> range(ExpressionCursor cursor, Indices indices, int times) {
        IndexReader reader = new IndexReader(cursor, indices);
        int unused = cursor.peek();
        int start = cursor.at;
        int first = reader.subscript();
        int last = first;
        if (cursor.take(TO)) {
            last = reader.sum();
            spend(times * count(first, last), cursor, start);
        } else if (times > 1) {
            spend(times, cursor, start);
        }
        List<String> values = new ArrayList<>();
        for (int value = first; value <= last && times > 0; value++) {
            values.add(Integer.toString(value));
        }
        return values;
    }

    /** Returns whether the text stands for a number: it is an index, or it calculates with one. */
    public static boolean isNumber(String text, Indices indices) {
        return Names.isName(text)
                ? indices.find(text, 0, text.length()) != null
                : text.indexOf('[') < 0 && (!indices.isEmpty() || hasRange(text));
    }

    /** Returns {@code x1_3} for {@code x[1, 3]}. Text that does not start with a name and [ is returned as it is. */
    public static String name(String text, Indices indices) {
        int open = text.indexOf('[');
        String stem = open <= 0 ? "" : Spaces.strip(text.substring(0, open));
        if (!Names.isName(stem)) {
            return text;
        }
        ExpressionCursor cursor = new ExpressionCursor(text);
        cursor.at = open;
        String name = stem + subscripts(cursor, indices);
        if (cursor.peek() != ExpressionCursor.END) {
            throw cursor.expected("a comma or the end of the name");
        }
        return name;
    }

    /** Reads {@code [1, 3]}, and returns {@code 1_3}. */
    static String subscripts(ExpressionCursor cursor, Indices indices) {
        IndexReader reader = new IndexReader(cursor, indices);
        int open = cursor.at++;
        StringBuilder out = new StringBuilder().append(reader.subscript());
        while (cursor.take(',')) {
            out.append('_').append(reader.subscript());
        }
        if (cursor.text.startsWith(TO, cursor.at)) {
            throw cursor.error(
                    "A range of names must be a whole item; here, write an index and end the item with 'for i in 1..4'",
                    cursor.at);
        }
        cursor.close(']', open);
        return out.toString();
    }

    private static long count(int first, int last) {
        return Math.max(0, (long) last - first + 1);
    }

    /**
     * Pays for members before they are made.
     *
     * @throws InputException past the limits. The refused ones are not counted, so a later family can still be read
     */
    private void spend(long count, ExpressionCursor cursor, int place) {
        if (tried + count > InputLimits.MEMBERS) {
            throw cursor.error(
                    "The families here pass the limit of " + InputLimits.MEMBERS + " values of their indices", place);
        }
        if (characters + count * cursor.chars.length > InputLimits.FAMILY_CHARACTERS) {
            throw cursor.error(
                    "Written out, the families here pass the limit of " + InputLimits.FAMILY_CHARACTERS + " characters",
                    place);
        }
        tried += count;
        characters += count * cursor.chars.length;
    }
}
