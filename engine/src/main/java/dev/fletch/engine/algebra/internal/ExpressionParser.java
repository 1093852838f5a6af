package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Names;
import dev.fletch.engine.quiver.Path;
import java.math.BigInteger;

/** Evaluates an expression in an algebra, by recursive descent. */
public final class ExpressionParser {
    private final Algebra algebra;
    private final String text;
    private final boolean relation;
    private int at;

    private ExpressionParser(Algebra algebra, String text, boolean relation) {
        this.algebra = algebra;
        this.text = text;
        this.relation = relation;
    }

    /** Evaluates {@code text}. In a relation, arrows side by side must meet. */
    public static Element parse(Algebra algebra, String text, boolean relation) {
        ExpressionParser parser = new ExpressionParser(algebra, text, relation);
        Element value = parser.sum();
        if (parser.take('=')) {
            value = value.minus(parser.sum());
        }
        if (parser.peek() >= 0) {
            throw parser.error("Expected an operator");
        }
        return value;
    }

    private Element sum() {
        TermSum sum = new TermSum();
        do {
            boolean negative = !take('+') && take('-');
            sum.add(negative ? product().unaryMinus() : product());
        } while (peek() == '+' || peek() == '-');
        return sum.toElement(algebra);
    }

    private Element product() {
        boolean bare = peek() != '(';
        Element last = power();
        Element value = last;
        while (peek() == '*' || peek() == '/') {
            boolean dividing = text.charAt(at++) == '/';
            boolean bothBare = bare && peek() != '(';
            bare = peek() != '(';
            Element next = power();
            if (dividing) {
                if (next.isZero() || !next.monic().equals(algebra.one())) {
                    throw error("Expected a nonzero scalar to divide by");
                }
                next = algebra.scalar(next.tipCoefficient().inverse());
            } else if (relation
                    && bothBare
                    && last.degree() > 0
                    && next.degree() > 0
                    && !last.tip().meets(next.tip())) {
                throw error(last + "*" + next + " is no path: the arrows do not meet");
            }
            value = value.times(next);
            last = next;
        }
        return value;
    }

    private Element power() {
        Element base = atom();
        return take('^') ? base.pow(number().intValueExact()) : base;
    }

    private Element atom() {
        if (take('(')) {
            Element inner = sum();
            if (!take(')')) {
                throw error("Expected )");
            }
            return inner;
        }
        if (!Names.isStart(peek())) {
            return algebra.scalar(algebra.field().of(number()));
        }
        int start = at;
        while (at < text.length() && Names.isPart(text.charAt(at))) {
            at++;
        }
        String name = text.substring(start, at);
        Path path = algebra.quiver().find(name).orElse(null);
        if (path != null) {
            return algebra.element(path);
        }
        Scalar parameter = algebra.field().parameters().get(name);
        if (parameter == null) {
            throw new InputException("Unknown name " + name, 0, start + 1);
        }
        return algebra.scalar(parameter);
    }

    private BigInteger number() {
        if (peek() < '0' || peek() > '9') {
            throw error("Expected a name, a number or (");
        }
        int start = at;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return new BigInteger(text.substring(start, at));
    }

    private int peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private InputException error(String reason) {
        return new InputException(reason, 0, at + 1);
    }
}
