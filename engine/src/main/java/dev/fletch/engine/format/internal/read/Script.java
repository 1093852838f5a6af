package dev.fletch.engine.format.internal.read;

import dev.fletch.engine.InputException;
import dev.fletch.engine.format.internal.Item;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the readers of GAP and Singular scripts share: the tokens of one statement, and arithmetic. Nothing is run: a
 * value is an integer, a {@link Formula}, a string, a list, or one of the reader's own kinds.
 */
abstract class Script {
    private static final int CHARACTERS_PER_CHARACTER = 40;
    private static final int SPARE_CHARACTERS = 16_000_000;
    private static final int INTEGER_BITS = 62;

    /** The value of a variable that was set by something not understood. Using it is the error. */
    record Unknown(InputException reason) {}

    final Source source;
    final Lexer lexer;
    final List<Token> tokens = new ArrayList<>();
    // The calls and operators of this statement that were understood.
    final BitSet understood = new BitSet();
    int at;
    private int depth;
    private long room;
    private @Nullable InputException pastLimit;

    Script(String text, boolean gap) {
        source = new Source(text);
        lexer = new Lexer(source, gap);
        room = SPARE_CHARACTERS + (long) CHARACTERS_PER_CHARACTER * text.length();
    }

    /** Reads the next statement into {@link #tokens}, with an END token last; false at the end of the script. */
    abstract boolean nextStatement();

    /** Follows the statement, or throws {@link InputException}. */
    abstract void statement();

    /** Deals with a statement that was not understood: throws unless it can be shown to be harmless so far. */
    abstract void passOver(InputException reason);

    /** Reads an operand that is not in brackets. */
    abstract Object primary();

    /** Returns the value of an operator on the reader's own kinds of value, or null if these are plain operands. */
    abstract @Nullable Object special(Object left, int operator, Object right);

    final void follow() {
        while (true) {
            tokens.clear();
            understood.clear();
            at = 0;
            depth = 0;
            if (!nextStatement()) {
                return;
            }
            try {
                if (tokens.size() > 1) {
                    statement();
                }
            } catch (InputException e) {
                if (pastLimit != null) {
                    throw pastLimit;
                }
                passOver(e);
            }
        }
    }

    final Token token(int index) {
        return tokens.get(Math.max(0, Math.min(index, tokens.size() - 1)));
    }

    final Token peek() {
        return token(at);
    }

    final boolean take(String sign) {
        boolean found = peek().is(sign);
        at += found ? 1 : 0;
        return found;
    }

    final void expect(String sign) {
        if (!take(sign)) {
            throw expected(sign);
        }
    }

    final void expectEnd() {
        if (peek().kind() != Token.Kind.END) {
            throw expected("an operator or a semicolon");
        }
    }

    final Token name() {
        if (!peek().isName()) {
            throw expected("a name");
        }
        return token(at++);
    }

    final InputException expected(String what) {
        return error(peek(), "Expected " + what + ", but found " + peek().shown());
    }

    final InputException error(Token token, String reason) {
        return source.error(token.position(), reason);
    }

    final InputException notUnderstood(Token token, String what) {
        return error(
                token,
                what + " could change the algebra and is not understood. Scripts are read, never run,"
                        + " so write out its result");
    }

    /** Returns the error for a limit, which no statement is excused from. */
    final InputException limit(Token token, String reason) {
        pastLimit = error(token, reason);
        return pastLimit;
    }

    /** Pays for the characters that the translation grows by. Variables could otherwise double it with each line. */
    final void spend(long characters, Token token) {
        room -= characters;
        if (room < 0) {
            throw limit(
                    token,
                    "Written out in full, this script passes the limit of " + SPARE_CHARACTERS + " characters plus "
                            + CHARACTERS_PER_CHARACTER + " times its length");
        }
    }

    /** Reads expressions with commas between them, and then the closing sign. */
    final List<Object> list(String close) {
        List<Object> values = new ArrayList<>();
        while (!take(close)) {
            values.add(expression());
            if (!peek().is(close) && !take(",")) {
                throw expected("a comma or " + close);
            }
        }
        return values;
    }

    final Object expression() {
        if (++depth > InputLimits.NESTING) {
            throw limit(peek(), "Brackets are nested deeper than the limit of " + InputLimits.NESTING);
        }
        Object value = chain(Formula.SUM);
        depth--;
        return value;
    }

    /** Reads a sum or a product. Its text grows in one buffer, so a long one takes linear time. */
    private Object chain(int binding) {
        Token first = peek();
        Object value = operand(binding);
        StringBuilder text = null;
        while (binding == Formula.SUM ? peek().is("+") || peek().is("-") : peek().is("*") || peek().is("/")) {
            int operator = at++;
            Token sign = token(operator);
            Token start = peek();
            Object right = operand(binding);
            Object result = special(value, operator, right);
            if (result == null && value instanceof BigInteger a && right instanceof BigInteger b) {
                result = integers(a, sign, b);
            }
            if (result != null && text != null) {
                throw error(sign, "Expected an element after " + sign.shown() + ", as before it");
            }
            if (result != null) {
                value = result;
                continue;
            }
            if (text == null) {
                value = formula(value, first);
                text = new StringBuilder(((Formula) value).within(binding));
                spend(text.length(), sign);
            }
            int needed = sign.is("+") ? Formula.SUM : sign.is("/") ? Formula.POWER : Formula.PRODUCT;
            String next = formula(right, start).within(needed);
            spend(next.length(), sign);
            text.append(binding == Formula.SUM ? " " + sign.text() + " " : sign.text())
                    .append(next);
        }
        return text == null ? value : new Formula(text.toString(), binding, first.position());
    }

    private static @Nullable Object integers(BigInteger a, Token sign, BigInteger b) {
        if (a.bitLength() > INTEGER_BITS || b.bitLength() > INTEGER_BITS) {
            return null;
        }
        return switch (sign.text()) {
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*" -> a.multiply(b);
            default -> b.signum() != 0 && a.remainder(b).signum() == 0 ? a.divide(b) : null;
        };
    }

    private Object operand(int binding) {
        return binding == Formula.SUM ? chain(Formula.PRODUCT) : signed();
    }

    private Object signed() {
        Token first = peek();
        boolean negative = false;
        while (peek().is("-") || peek().is("+")) {
            negative ^= token(at++).is("-");
        }
        Object value = power();
        if (!negative) {
            return value;
        }
        if (value instanceof BigInteger number) {
            return number.negate();
        }
        String text = formula(value, first).within(Formula.PRODUCT);
        spend(text.length(), first);
        return new Formula(text.startsWith("-") ? "-(" + text + ")" : "-" + text, Formula.PRODUCT, first.position());
    }

    private Object power() {
        Token first = peek();
        Object base = bracketed();
        if (!take("^") && !take("**")) {
            return base;
        }
        Token start = peek();
        boolean negative = take("-");
        if (!(bracketed() instanceof BigInteger size)) {
            throw error(start, "Expected a whole number as the exponent");
        }
        BigInteger exponent = negative ? size.negate() : size;
        if (base instanceof BigInteger number
                && exponent.signum() >= 0
                && exponent.bitLength() < 8
                && number.bitLength() * (long) exponent.intValue() <= 2 * INTEGER_BITS) {
            return number.pow(exponent.intValue());
        }
        String text = formula(base, first).within(Formula.ATOM) + "^" + exponent;
        spend(text.length(), first);
        return new Formula(text, Formula.POWER, first.position());
    }

    private Object bracketed() {
        Token open = peek();
        if (!take("(")) {
            return primary();
        }
        Object inner = expression();
        expect(")");
        // The brackets stay, since only arrows side by side have to meet.
        return inner instanceof Formula f ? new Formula("(" + f.text() + ")", Formula.ATOM, open.position()) : inner;
    }

    final BigInteger number(Token token, String digits) {
        if (digits.length() > InputLimits.DIGITS) {
            throw limit(token, "This number is longer than the limit of " + InputLimits.DIGITS + " digits");
        }
        return new BigInteger(digits);
    }

    final Formula formula(Object value, Token token) {
        if (value instanceof BigInteger number) {
            spend(number.bitLength() + (long) number.bitLength() * number.bitLength() / 40_000, token);
            return Formula.of(number, token.position());
        }
        return as(Formula.class, value, token, "an element or a number");
    }

    final <T> T as(Class<T> kind, Object value, Token token, String what) {
        if (!kind.isInstance(value)) {
            throw error(token, "Expected " + what + " at " + token.shown());
        }
        return kind.cast(value);
    }

    final int integer(Object value, Token token, int least, int greatest) {
        BigInteger number = as(BigInteger.class, value, token, "a whole number");
        if (number.compareTo(BigInteger.valueOf(least)) < 0 || number.compareTo(BigInteger.valueOf(greatest)) > 0) {
            throw error(
                    token,
                    "Expected a number from " + least + " up to the limit of " + greatest + " at " + token.shown()
                            + ", but found " + Excerpts.brief(number.toString()));
        }
        return number.intValue();
    }

    /** Returns a stored value as it stands at a token: in brackets, since its arrows are not written there. */
    final Object placed(Object value, Token token) {
        if (!(value instanceof Formula f)) {
            return value;
        }
        spend(f.text().length(), token);
        return new Formula(
                f.within(Formula.ATOM), Formula.ATOM, f.binding() == Formula.ATOM ? token.position() : f.position());
    }

    /** Returns a variable's value, unless that is unknown. */
    static Object known(Object value) {
        if (value instanceof Unknown unknown) {
            throw unknown.reason();
        }
        return value;
    }

    final void addTo(List<Item> items, List<Formula> formulas) {
        for (Formula formula : formulas) {
            spend(formula.text().length(), new Token(Token.Kind.END, "", formula.position()));
            items.add(source.saying(formula.position(), formula.text()));
        }
    }

    /** Refuses a transcript in which something failed before a position. */
    final void requireNoFailure(int position) {
        if (lexer.failure() >= 0 && lexer.failure() < position) {
            throw source.error(
                    lexer.failure(),
                    "A statement failed here, so it is not clear which algebra is meant; remove it and its message");
        }
    }
}
