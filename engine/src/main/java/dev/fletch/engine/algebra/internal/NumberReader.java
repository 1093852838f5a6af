package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;

/** Reads the numbers of an expression: coefficients, which are exact, and exponents. */
final class NumberReader {
    private static final int LONG_DIGITS = 18;
    private static final String FRACTIONS = "½⅓⅔¼¾⅕⅙⅛";
    private static final String NUMERATORS = "11213111";
    private static final String DENOMINATORS = "23344568";

    private NumberReader() {}

    static boolean startsNumber(ExpressionCursor cursor, int c) {
        return ExpressionCursor.isDigit(c)
                || (c == '.' && ExpressionCursor.isDigit(cursor.charAt(cursor.at + 1)))
                || (c >= 0x80 && FRACTIONS.indexOf(c) >= 0);
    }

    /** Reads an integer, a decimal such as 0.25 or 1e-3, or a sign such as ½. */
    static Scalar coefficient(ExpressionCursor cursor, Field field, SymbolTable symbols, BoundedArithmetic work) {
        int start = cursor.at;
        int point = cursor.digitsEnd(start);
        int next = cursor.charAt(point);
        if (point > start && point - start <= LONG_DIGITS && next != '.' && next != 'e' && next != 'E') {
            long value = 0;
            while (cursor.at < point) {
                value = value * 10 + (cursor.chars[cursor.at++] - '0');
            }
            return field.of(value);
        }
        int sign = point == start ? FRACTIONS.indexOf(next) : -1;
        Rational value;
        if (sign >= 0) {
            cursor.at++;
            value = Rational.of(NUMERATORS.charAt(sign) - '0', DENOMINATORS.charAt(sign) - '0');
        } else {
            value = decimal(cursor, point, symbols, work);
        }
        Scalar top = field.of(value.numerator());
        return value.denominator().equals(BigInteger.ONE)
                ? top
                : top.times(work.inverse(field.of(value.denominator()), start));
    }

    private static Rational decimal(ExpressionCursor cursor, int point, SymbolTable symbols, BoundedArithmetic work) {
        int start = cursor.at;
        boolean fraction = cursor.charAt(point) == '.' && ExpressionCursor.isDigit(cursor.charAt(point + 1));
        int end = fraction ? cursor.digitsEnd(point + 1) : point;
        if (end - start > InputLimits.DIGITS) {
            throw tooLong(cursor, start);
        }
        String decimals = fraction ? cursor.text.substring(point + 1, end) : "";
        BigInteger digits = new BigInteger(cursor.text.substring(start, point) + decimals);
        cursor.at = end;
        long scale = (long) tens(cursor, symbols) - decimals.length();
        if (Math.abs(scale) + (scale > 0 ? end - start : 0) > InputLimits.DIGITS) {
            throw tooLong(cursor, start);
        }
        work.spend(Math.abs(scale) / 8, start);
        BigInteger power = BigInteger.TEN.pow((int) Math.abs(scale));
        return scale < 0 ? Rational.of(digits, power) : Rational.of(digits.multiply(power), BigInteger.ONE);
    }

    // If a name starts with e, then 2e-3 is a difference.
    private static int tens(ExpressionCursor cursor, SymbolTable symbols) {
        int letter = cursor.charAt(cursor.at);
        if (letter != 'e' && letter != 'E') {
            return 0;
        }
        int sign = cursor.charAt(cursor.at + 1);
        int from = cursor.at + (sign == '-' || sign == '+' ? 2 : 1);
        if (!ExpressionCursor.isDigit(cursor.charAt(from)) || symbols.anyStartsWith((char) letter)) {
            return 0;
        }
        cursor.at = from;
        return sign == '-' ? -natural(cursor, false) : natural(cursor, false);
    }

    private static InputException tooLong(ExpressionCursor cursor, int start) {
        return cursor.error("This number is longer than the limit of " + InputLimits.DIGITS + " digits", start);
    }

    /**
     * Reads {@code ^2}, {@code **2}, {@code ^{12}}, {@code ^(-1)} or raised digits, and in a family also {@code ^i} or
     * {@code ^(i - 1)}; returns 1 if there are none.
     */
    static int exponent(ExpressionCursor cursor, Indices indices) {
        int c = cursor.peek();
        if (!startsExponent(cursor, c)) {
            return 1;
        }
        int value;
        if (c == '^' || c == '*') {
            cursor.at += c == '*' ? 2 : 1;
            char close = cursor.take('(') ? ')' : cursor.take('{') ? '}' : ' ';
            int start = cursor.at;
            value = indices.isEmpty() ? integer(cursor) : calculated(cursor, indices, close != ' ');
            if (cursor.charAt(cursor.at) == '.' && ExpressionCursor.isDigit(cursor.charAt(cursor.at + 1))) {
                throw cursor.error("Expected a whole number as the exponent, but found a decimal", start);
            }
            if (close != ' ' && !cursor.take(close)) {
                throw cursor.expected(close + " after the exponent, which is a whole number");
            }
        } else {
            cursor.at += c == '⁻' ? 1 : 0;
            if (ExpressionCursor.superscript(cursor.charAt(cursor.at)) < 0) {
                throw cursor.expected("raised digits after the raised minus");
            }
            value = c == '⁻' ? -natural(cursor, true) : natural(cursor, true);
        }
        if (startsExponent(cursor, cursor.peek())) {
            throw cursor.error("A power of a power needs brackets, as in (x^2)^3", cursor.at);
        }
        return value;
    }

    private static int integer(ExpressionCursor cursor) {
        boolean negative = cursor.take('-');
        if (!ExpressionCursor.isDigit(cursor.peek())) {
            throw cursor.expected("a whole number as the exponent");
        }
        return negative ? -natural(cursor, false) : natural(cursor, false);
    }

    private static int calculated(ExpressionCursor cursor, Indices indices, boolean inBrackets) {
        int start = cursor.at;
        IndexReader reader = new IndexReader(cursor, indices);
        int value = inBrackets ? reader.sum() : reader.factor();
        if (Math.abs(value) > InputLimits.EXPONENT) {
            throw cursor.error("The exponent " + value + " is past the limit of " + InputLimits.EXPONENT, start);
        }
        return value;
    }

    private static boolean startsExponent(ExpressionCursor cursor, int c) {
        if (c < 0x80) {
            return c == '^' || (c == '*' && cursor.charAt(cursor.at + 1) == '*');
        }
        return c == '⁻' || ExpressionCursor.superscript(c) >= 0;
    }

    private static int natural(ExpressionCursor cursor, boolean raised) {
        int start = cursor.at;
        long value = 0;
        while (true) {
            int c = cursor.charAt(cursor.at);
            int digit = raised ? ExpressionCursor.superscript(c) : ExpressionCursor.isDigit(c) ? c - '0' : -1;
            if (digit < 0) {
                break;
            }
            value = Math.min(Integer.MAX_VALUE, value * 10 + digit);
            cursor.at++;
        }
        if (value > InputLimits.EXPONENT) {
            throw cursor.error(
                    "The exponent " + Excerpts.brief(cursor.text.substring(start, cursor.at)) + " is past the limit of "
                            + InputLimits.EXPONENT,
                    start);
        }
        return (int) value;
    }
}
