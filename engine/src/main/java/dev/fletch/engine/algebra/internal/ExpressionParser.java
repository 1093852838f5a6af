package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.Arithmetic.Term;
import dev.fletch.engine.algebra.internal.Symbols.Symbol;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.internal.InputLimits;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates expressions in an algebra, by recursive descent. Where there are relations it reduces as it goes. The
 * expressions that one parser reads share their limits. Not thread-safe.
 *
 * <pre>
 * expression = sum ["=" sum] ["."]
 * sum        = ["+"] product {("+" | "-") product}
 * product    = ["-"] power {["*" ["-"] | "/" ["-"]] power}
 * power      = (number | word | "(" sum ")") [exponent]
 * </pre>
 */
public final class ExpressionParser {
    private final Algebra algebra;
    private final Symbols symbols;
    private final Arithmetic work;
    private final Scalar zero;
    private final Scalar one;
    private Cursor cursor = new Cursor("");
    private boolean relation;
    // The arrow that was just read in this product, if nothing but scalars has followed it.
    private @Nullable Symbol lastArrow;

    /** The terms of a sum. Its multiple of the identity is kept apart, since that has a term for every vertex. */
    private static final class Sum {
        final List<Term> terms = new ArrayList<>();
        Scalar constant;
        boolean scalar = true;

        Sum(Scalar zero) {
            constant = zero;
        }
    }

    /** Makes a parser, in constant time. */
    public ExpressionParser(Algebra algebra) {
        this.algebra = algebra;
        symbols = new Symbols(algebra);
        work = new Arithmetic(algebra);
        zero = algebra.field().zero();
        one = algebra.field().one();
    }

    /** Evaluates one expression; see {@link #parse(String, boolean)}. */
    public static Element parse(Algebra algebra, String text, boolean relation) {
        return new ExpressionParser(algebra).parse(text, relation);
    }

    /**
     * Evaluates {@code text}. In a relation, arrows side by side must meet.
     *
     * @throws InputException with the column and no line
     */
    public Element parse(String text, boolean isRelation) {
        cursor = new Cursor(text);
        relation = isRelation;
        work.start(cursor, isRelation);
        Sum sum = new Sum(zero);
        sum(sum, false, 0);
        if (cursor.take('=')) {
            sum(sum, true, 0);
        }
        int end = cursor.at;
        if (cursor.take('.') && cursor.peek() != Cursor.END) {
            cursor.at = end;
        }
        if (cursor.peek() != Cursor.END) {
            throw leftOver();
        }
        return value(sum, 0);
    }

    private InputException leftOver() {
        int c = cursor.peek();
        if (c == '=') {
            return cursor.error("Found a second =; write each equation on its own line", cursor.at);
        }
        if (c == ')') {
            return cursor.error("This ) closes no bracket", cursor.at);
        }
        if (c == ',' && Cursor.isDigit(cursor.charAt(cursor.at + 1))) {
            return cursor.error(
                    "A comma between digits could mean two things: write a decimal with a point, as in 0.5, and put a"
                            + " space after a comma that separates",
                    cursor.at);
        }
        return cursor.expected("an operator or the end of the expression");
    }

    private Element value(Sum sum, int place) {
        if (!sum.constant.isZero()) {
            List<Vertex> vertices = algebra.quiver().vertices();
            // These terms share their paths' words and their coefficient, so they are cheap.
            work.spend(vertices.size() / 2, place);
            for (Vertex vertex : vertices) {
                sum.terms.add(new Term(algebra.quiver().path(vertex), sum.constant));
            }
        }
        return work.sum(sum.terms, place);
    }

    private void sum(Sum sum, boolean subtract, int depth) {
        Product product = new Product(algebra, work, one);
        if (cursor.peek() == '+') {
            cursor.at++;
        }
        int sign = '+';
        while (true) {
            int place = cursor.at;
            product.reset();
            product(product, depth);
            if (subtract != (sign == '-')) {
                product.negate();
            }
            Scalar scalar = product.asScalar();
            if (scalar != null) {
                sum.constant = sum.constant.isZero() ? scalar : work.plus(sum.constant, scalar, place);
            } else {
                sum.scalar = false;
                product.addTo(sum.terms, place);
            }
            sign = cursor.peek();
            if (sign != '+' && sign != '-') {
                return;
            }
            cursor.at++;
        }
    }

    private void product(Product product, int depth) {
        lastArrow = null;
        boolean dividing = false;
        while (true) {
            int c = cursor.peek();
            if (c == '-') {
                cursor.at++;
                product.negate();
                c = cursor.peek();
            }
            if (Cursor.startsWord(c)) {
                word(product, dividing);
            } else if (c == '(') {
                bracket(product, dividing, depth);
            } else if (Numbers.startsNumber(cursor, c)) {
                int place = cursor.at;
                Scalar number = Numbers.coefficient(cursor, algebra.field(), symbols, work);
                scalar(product, number, Numbers.exponent(cursor), dividing, place);
            } else {
                throw cursor.expected("a name, a number or (");
            }
            c = cursor.peek();
            dividing = c == '/';
            if (c == '*' || dividing) {
                cursor.at++;
            } else if (c != '(' && !Cursor.startsWord(c)) {
                return;
            }
        }
    }

    private void scalar(Product product, Scalar base, int exponent, boolean dividing, int place) {
        Scalar power = exponent == 1 ? base : work.power(base, exponent, place);
        product.times(dividing ? work.inverse(power, place) : power, place);
    }

    private void bracket(Product product, boolean dividing, int depth) {
        int open = cursor.at++;
        if (depth >= InputLimits.NESTING) {
            throw cursor.error("Brackets are nested deeper than the limit of " + InputLimits.NESTING, open);
        }
        Sum inner = new Sum(zero);
        sum(inner, false, depth + 1);
        if (cursor.peek() == Cursor.END) {
            throw cursor.error("This ( is never closed; expected ) before the end of the expression", open);
        }
        if (!cursor.take(')')) {
            throw cursor.expected("an operator or )");
        }
        lastArrow = null;
        int close = cursor.at;
        int exponent = Numbers.exponent(cursor);
        if (inner.scalar) {
            scalar(product, inner.constant, exponent, dividing, open);
        } else if (dividing || exponent < 0) {
            throw noInverse(open, close);
        } else if (exponent > 0) {
            product.times(work.power(value(inner, open), exponent, open), open);
        }
    }

    /** Takes plain arrows that are each followed by a star and a letter. Large files are little else. */
    private void arrows(Product product) {
        char[] chars = cursor.chars;
        int from = cursor.at;
        for (int at = from; at + 1 < chars.length; at++) {
            char c = chars[at];
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z')) {
                continue;
            }
            int next = chars[at + 1] | 0x20;
            Symbol arrow = c == '*' && next >= 'a' && next <= 'z' ? symbols.find(chars, from, at) : null;
            if (arrow == null || (lastArrow != null && lastArrow.target != arrow.source) || !product.extend(arrow)) {
                break;
            }
            lastArrow = arrow;
            from = at + 1;
        }
        cursor.at = from;
    }

    private void word(Product product, boolean dividing) {
        if (!dividing) {
            arrows(product);
        }
        int from = cursor.at;
        int to = cursor.wordEnd();
        cursor.at = to;
        Symbol symbol = symbols.find(cursor.chars, from, to);
        if (symbol != null) {
            symbol(product, symbol, Numbers.exponent(cursor), dividing, from, to);
            return;
        }
        List<Symbol> names = symbols.split(cursor, from, to, work);
        if (dividing && names.size() > 1) {
            throw cursor.error("Put brackets round the divisor, or * after it", from);
        }
        // As in print, xy^2 is x*y^2.
        int place = from;
        for (int i = 0; i < names.size(); i++) {
            int exponent = i == names.size() - 1 ? Numbers.exponent(cursor) : 1;
            symbol(product, names.get(i), exponent, dividing, place, to);
            place = Math.min(to - 1, place + names.get(i).chars.length);
        }
    }

    private void symbol(Product product, Symbol symbol, int exponent, boolean dividing, int from, int to) {
        if (symbol.parameter != null) {
            scalar(product, symbol.parameter, exponent, dividing, from);
            return;
        }
        if (dividing || exponent < 0) {
            throw noInverse(from, to);
        }
        Symbol arrow = exponent > 0 && symbol.arrow >= 0 ? symbol : null;
        if (relation && arrow != null) {
            if (lastArrow != null && lastArrow.target != arrow.source) {
                throw apart(lastArrow, arrow, from);
            }
            if (exponent > 1 && arrow.target != arrow.source) {
                throw apart(arrow, arrow, from);
            }
        }
        lastArrow = arrow;
        if (exponent > 0) {
            product.times(symbol, exponent, from);
        }
    }

    private InputException noInverse(int from, int to) {
        return cursor.error(
                "Cannot divide by " + Excerpts.brief(cursor.text.substring(from, to))
                        + " or raise it to a negative power; only numbers and parameters have inverses here",
                from);
    }

    private InputException apart(Symbol left, Symbol right, int place) {
        Arrow first = algebra.quiver().arrows().get(left.arrow);
        Arrow second = algebra.quiver().arrows().get(right.arrow);
        String reason = "The arrows in " + left.name + "*" + right.name + " do not meet: " + first + " ends at "
                + first.target() + ", but " + second + " starts at " + second.source();
        if (right.target == left.source) {
            reason += ". Paths compose left to right; did you mean " + right.name + "*" + left.name + "?";
        }
        return cursor.error(reason, place);
    }
}
