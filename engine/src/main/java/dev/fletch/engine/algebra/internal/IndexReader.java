package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;

/**
 * Evaluates the integer expressions of families. A remainder has the sign of its divisor, so {@code (i - 1) % n} goes
 * round a cycle.
 *
 * <pre>
 * condition  = both {"or" both}
 * both       = comparison {"and" comparison}
 * comparison = sum sign sum {sign sum}
 * sum        = product {("+" | "-") product}
 * product    = factor {("*" | "%") factor}
 * factor     = ["-"] (number [index] | index | "(" sum ")")
 * </pre>
 */
final class IndexReader {
    // The outcomes of a comparison that a sign accepts, as bits.
    private static final int LESS = 1;
    private static final int EQUAL = 2;
    private static final int GREATER = 4;

    private final ExpressionCursor cursor;
    private final Indices indices;
    private int depth;

    IndexReader(ExpressionCursor cursor, Indices indices) {
        this.cursor = cursor;
        this.indices = indices;
    }

    boolean condition() {
        boolean any = false;
        do {
            boolean all = comparison();
            while (cursor.takeWord("and") || cursor.take("&&")) {
                all &= comparison();
            }
            any |= all;
        } while (cursor.takeWord("or") || cursor.take("||"));
        return any;
    }

    private boolean comparison() {
        int left = sum();
        int accepted = sign();
        if (accepted == 0) {
            throw cursor.expected("one of ==, !=, <, <=, > and >=");
        }
        boolean holds = true;
        for (; accepted != 0; accepted = sign()) {
            int right = sum();
            holds &= (accepted & (left < right ? LESS : left == right ? EQUAL : GREATER)) != 0;
            left = right;
        }
        return holds;
    }

    private int sign() {
        if (cursor.take("!=") || cursor.take('≠')) {
            return LESS | GREATER;
        }
        if (cursor.take("<=") || cursor.take('≤')) {
            return LESS | EQUAL;
        }
        if (cursor.take(">=") || cursor.take('≥')) {
            return GREATER | EQUAL;
        }
        return cursor.take("==") || cursor.take('=') ? EQUAL : cursor.take('<') ? LESS : cursor.take('>') ? GREATER : 0;
    }

    int sum() {
        int value = product();
        for (int sign = cursor.peek(); sign == '+' || sign == '-'; sign = cursor.peek()) {
            int place = cursor.at++;
            long term = product();
            value = checked(sign == '+' ? value + term : value - term, place);
        }
        return value;
    }

    private int product() {
        int value = factor();
        for (int sign = cursor.peek(); sign == '*' || sign == '%'; sign = cursor.peek()) {
            int place = cursor.at++;
            int factor = factor();
            if (sign == '%' && factor == 0) {
                throw cursor.error("Division by zero", place);
            }
            value = sign == '%' ? Math.floorMod(value, factor) : checked((long) value * factor, place);
        }
        return value;
    }

    int factor() {
        int sign = cursor.take('-') ? -1 : 1;
        int c = cursor.peek();
        int start = cursor.at;
        if (c == '(') {
            cursor.open(depth++);
            int value = sum();
            cursor.close(')', start);
            depth--;
            return sign * value;
        }
        if (ExpressionCursor.startsWord(c)) {
            return sign * index();
        }
        if (!ExpressionCursor.isDigit(c)) {
            throw cursor.expected("a whole number or an index");
        }
        int value = 0;
        while (ExpressionCursor.isDigit(cursor.charAt(cursor.at))) {
            value = checked(10L * value + cursor.chars[cursor.at++] - '0', start);
        }
        boolean multiple = indices.find(cursor.text, cursor.at, cursor.wordEnd()) != null;
        return sign * (multiple ? checked((long) value * index(), start) : value);
    }

    private int index() {
        int from = cursor.at;
        cursor.at = cursor.wordEnd();
        Indices index = indices.find(cursor.text, from, cursor.at);
        if (index == null) {
            String name = Excerpts.brief(cursor.text.substring(from, cursor.at));
            throw cursor.error(
                    "Unknown index " + name + "; write a number, or give it a range, as in 'for " + name + " in 1..4'",
                    from);
        }
        return index.value;
    }

    /** Reads an index of a name, which cannot be negative, since it becomes part of the name. */
    int subscript() {
        int unused = cursor.peek();
        int start = cursor.at;
        int value = sum();
        if (value < 0) {
            throw cursor.error("The index " + value + " is out of range: no name has a negative index", start);
        }
        return value;
    }

    private int checked(long value, int place) {
        if (Math.abs(value) > InputLimits.INDEX) {
            throw cursor.error("This index is past the limit of " + InputLimits.INDEX, place);
        }
        return (int) value;
    }
}
