package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.algebra.internal.SymbolTable.Symbol;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.engine.quiver.Arrow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates expressions in an algebra, by recursive descent. Where there are relations it reduces as it goes. The
 * expressions that one parser reads share their limits. Not thread-safe.
 *
 * <pre>
 * expression = sum ["=" sum] ["."]
 * sum        = ["+"] product {("+" | "-") product}
 * product    = ["-"] power {["*" ["-"] | "/" ["-"]] power}
 * power      = (number | name | call | "(" sum ")" | "[" sum "," sum "]" | "{" sum "," sum "}") [exponent]
 * name       = word ["[" index {"," index} "]"]
 * call       = word "(" [sum {"," sum}] ")"
 * </pre>
 */
public final class ExpressionParser {
    private final Algebra algebra;
    private final Set<String> variables;
    private final Map<String, List<Algebra>> functions;
    private final SymbolTable symbols;
    private final BoundedArithmetic work;
    private ExpressionCursor cursor = new ExpressionCursor("");
    private Indices indices = Indices.NONE;
    private boolean relation;
    // The arrow that was just read in this product, if nothing but scalars has followed it.
    private @Nullable Symbol lastArrow;

    /** Makes a parser, in constant time. */
    public ExpressionParser(Algebra algebra) {
        this(algebra, Set.of(), Map.of());
    }

    private ExpressionParser(Algebra algebra, Set<String> variables, Map<String, List<Algebra>> functions) {
        this.algebra = algebra;
        this.variables = variables;
        this.functions = functions;
        symbols = new SymbolTable(algebra, variables, functions.keySet());
        work = new BoundedArithmetic(algebra);
    }

    /** Evaluates one expression; see {@link #parse(String, boolean)}. */
    public static Element parse(Algebra algebra, String text, boolean relation) {
        return new ExpressionParser(algebra).parse(text, relation);
    }

    /**
     * Reads an expression with variables, which hide the algebra's names, and with calls.
     *
     * @param functions for the name of each function, the algebra in which each of its arguments is read
     * @throws InputException with the column and no line
     */
    public static OpenExpression parseOpen(
            Algebra algebra,
            String text,
            Indices indices,
            Set<String> variables,
            Map<String, List<Algebra>> functions) {
        return new ExpressionParser(algebra, variables, functions)
                .expression(text, indices, false)
                .toOpen(text, 0);
    }

    /**
     * Evaluates {@code text}. In a relation, arrows side by side must meet.
     *
     * @throws InputException with the column and no line
     */
    public Element parse(String text, boolean isRelation) {
        return parse(text, Indices.NONE, isRelation);
    }

    /** Evaluates one member of a family, as {@link #parse(String, boolean)} does. */
    public Element parse(String text, Indices values, boolean isRelation) {
        return expression(text, values, isRelation).toElement(0);
    }

    private PartialSum expression(String text, Indices values, boolean isRelation) {
        start(new ExpressionCursor(text), values, isRelation);
        PartialSum sum = sum(0);
        if (cursor.take('=')) {
            addTerms(sum, true, 0);
        }
        int end = cursor.at;
        if (cursor.take('.') && cursor.peek() != ExpressionCursor.END) {
            cursor.at = end;
        }
        if (cursor.peek() != ExpressionCursor.END) {
            throw leftOver();
        }
        return sum;
    }

    private void start(ExpressionCursor next, Indices values, boolean isRelation) {
        cursor = next;
        indices = values;
        relation = isRelation;
        work.start(next, isRelation, !values.isEmpty());
    }

    private InputException leftOver() {
        int c = cursor.peek();
        if (c == '=') {
            return cursor.error("Found a second =; write each equation on its own line", cursor.at);
        }
        if (c == ')' || c == ']' || c == '}') {
            return cursor.error("This " + (char) c + " closes no bracket", cursor.at);
        }
        if (c == ',' && ExpressionCursor.isDigit(cursor.charAt(cursor.at + 1))) {
            return cursor.error(
                    "A comma between digits could mean two things: write a decimal with a point, as in 0.5, and put a"
                            + " space after a comma that separates",
                    cursor.at);
        }
        return cursor.expected("an operator or the end of the expression");
    }

    private PartialSum sum(int depth) {
        PartialSum sum = new PartialSum(algebra, work);
        addTerms(sum, false, depth);
        return sum;
    }

    private void addTerms(PartialSum sum, boolean subtract, int depth) {
        PartialProduct product = new PartialProduct(algebra, work);
        boolean mayBeInverted = depth > 0 && algebra.quiver().hasInverses();
        if (cursor.peek() == '+') {
            cursor.at++;
        }
        int sign = '+';
        while (true) {
            int place = cursor.at;
            product.reset(mayBeInverted);
            product(product, depth);
            if (subtract != (sign == '-')) {
                product.negate();
            }
            sum.add(product, place);
            sign = cursor.peek();
            if (sign != '+' && sign != '-') {
                return;
            }
            cursor.at++;
        }
    }

    private void product(PartialProduct product, int depth) {
        lastArrow = null;
        boolean dividing = false;
        while (true) {
            int c = cursor.peek();
            if (c == '-') {
                cursor.at++;
                product.negate();
                c = cursor.peek();
            }
            if (ExpressionCursor.startsWord(c)) {
                word(product, dividing, depth);
            } else if (c == '(') {
                group(product, dividing, depth);
            } else if (NumberReader.startsNumber(cursor, c)) {
                int place = cursor.at;
                Scalar number = NumberReader.coefficient(cursor, algebra.field(), symbols, work);
                scalar(product, number, exponent(), dividing, place);
            } else if (c == '[' || c == '{') {
                bracket(product, c == '[', dividing, depth);
            } else {
                throw cursor.expected("a name, a number or (");
            }
            c = cursor.peek();
            dividing = c == '/';
            if (c == '*' || dividing) {
                cursor.at++;
            } else if (c != '(' && c != '[' && c != '{' && !ExpressionCursor.startsWord(c)) {
                return;
            }
        }
    }

    private int exponent() {
        return NumberReader.exponent(cursor, indices);
    }

    private void scalar(PartialProduct product, Scalar base, int exponent, boolean dividing, int place) {
        Scalar power = exponent == 1 ? base : work.power(base, exponent, place);
        product.times(dividing ? work.inverse(power, place) : power, place);
    }

    private void group(PartialProduct product, boolean dividing, int depth) {
        int open = cursor.open(depth);
        PartialSum inner = sum(depth + 1);
        cursor.close(')', open);
        lastArrow = null;
        Scalar number = inner.asScalar();
        if (number != null) {
            scalar(product, number, exponent(), dividing, open);
        } else if (inner.isOpen()) {
            unknown(product, inner.toOpen(cursor.text, open), exponent(), dividing, open);
        } else {
            int close = cursor.at;
            int exponent = exponent();
            InvertibleWord word = inner.asInvertibleWord();
            if (dividing) {
                throw noDivision(open, close);
            }
            if (exponent != 0) {
                Element base = exponent < 0 && word != null ? word.value(true, algebra, symbols, work, open) : null;
                // A word whose arrows do not meet is zero, and has no inverse.
                if (base == null || base.isZero()) {
                    base = base(inner.toElement(open), exponent, open, close);
                }
                product.times(work.power(base, Math.abs(exponent), open), open);
                product.note(word, exponent);
            }
        }
    }

    /** Reads a commutator {@code [f, g]}, or else an anticommutator. */
    private void bracket(PartialProduct product, boolean commutator, boolean dividing, int depth) {
        int open = cursor.open(depth);
        PartialSum left = sum(depth + 1);
        if (!cursor.take(',')) {
            throw cursor.expected(
                    "an operator or a comma, as in " + (commutator ? "[f, g] for f*g - g*f" : "{f, g} for f*g + g*f"));
        }
        PartialSum right = sum(depth + 1);
        cursor.close(commutator ? ']' : '}', open);
        lastArrow = null;
        int close = cursor.at;
        int exponent = exponent();
        Scalar sign = algebra.field().of(commutator ? -1 : 1);
        if (left.isOpen() || right.isOpen()) {
            OpenExpression value = left.toOpen(cursor.text, open).bracket(right.toOpen(cursor.text, open), sign);
            unknown(product, value, exponent, dividing, open);
        } else if (dividing) {
            throw noDivision(open, close);
        } else if (exponent != 0) {
            Element f = left.toElement(open);
            Element g = right.toElement(open);
            Element value = work.times(f, g, open).plus(work.times(g, f, open).times(sign));
            product.times(work.power(base(value, exponent, open, close), Math.abs(exponent), open), open);
            product.note(null, exponent);
        }
    }

    private void unknown(PartialProduct product, OpenExpression value, int exponent, boolean dividing, int place) {
        lastArrow = null;
        if (exponent != 0) {
            product.times(value.power(dividing ? -exponent : exponent), place);
        }
    }

    /** Returns {@code f}, which was read from {@code [from, to)}, or its inverse if the exponent is negative. */
    private Element base(Element f, int exponent, int from, int to) {
        if (exponent > 0) {
            return f;
        }
        String refusal = "Cannot raise " + written(from, to) + " to a negative power";
        if (relation && !work.reduces) {
            throw cursor.error(
                    refusal + "; in a relation only numbers, parameters and products of invertible generators have"
                            + " inverses. List a generator under invertible to give it one",
                    from);
        }
        try {
            return f.inverse();
        } catch (ArithmeticException e) {
            throw cursor.error(refusal + ": " + e.getMessage(), from);
        }
    }

    /** Takes plain arrows that are each followed by a star and a letter. Large files are little else. */
    private void arrows(PartialProduct product) {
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

    private void word(PartialProduct product, boolean dividing, int depth) {
        if (!dividing && product.invertible == null) {
            arrows(product);
        }
        int from = cursor.at;
        int to = cursor.wordEnd();
        cursor.at = to;
        Symbol symbol = symbols.find(cursor.chars, from, to);
        if (cursor.charAt(to) == '[' && symbols.takesIndices(cursor, from, to, indices)) {
            symbol = symbols.member(cursor, from, to, indices);
            to = cursor.at;
        } else if (!functions.isEmpty()
                && functions.containsKey(cursor.text.substring(from, to))
                && (cursor.peek() == '(' || symbol == null)) {
            unknown(product, call(cursor.text.substring(from, to), from, depth), exponent(), dividing, from);
            return;
        }
        if (symbol != null) {
            symbol(product, symbol, exponent(), dividing, from, to);
            return;
        }
        Indices index = indices.find(cursor.text, from, to);
        if (index != null) {
            scalar(product, algebra.field().of(index.value), exponent(), dividing, from);
        } else {
            joinedNames(product, dividing, from, to);
        }
    }

    private void joinedNames(PartialProduct product, boolean dividing, int from, int to) {
        List<Symbol> names = symbols.split(cursor, from, to, work);
        if (dividing && names.size() > 1) {
            throw cursor.error("Put brackets round the divisor, or * after it", from);
        }
        // As in print, xy^2 is x*y^2.
        int place = from;
        for (int i = 0; i < names.size(); i++) {
            symbol(product, names.get(i), i == names.size() - 1 ? exponent() : 1, dividing, place, to);
            place = Math.min(to - 1, place + names.get(i).chars.length);
        }
    }

    private OpenExpression call(String function, int from, int depth) {
        List<Algebra> domains = functions.getOrDefault(function, List.of());
        String arity = function + " takes " + domains.size() + (domains.size() == 1 ? " argument" : " arguments");
        if (cursor.peek() != '(') {
            throw cursor.expected("(, since " + arity);
        }
        int open = cursor.open(depth);
        List<OpenExpression> arguments = new ArrayList<>();
        for (Algebra domain : domains) {
            if (!arguments.isEmpty() && !cursor.take(',')) {
                throw cursor.expected("an operator or a comma, since " + arity);
            }
            ExpressionParser inner = new ExpressionParser(domain, variables, functions);
            inner.start(cursor, indices, relation);
            int place = cursor.at;
            arguments.add(inner.sum(depth + 1).toOpen(cursor.text, place));
        }
        if (cursor.peek() == ',') {
            throw cursor.expected("), since " + arity);
        }
        cursor.close(')', open);
        return OpenExpression.call(function, arguments, cursor.text, from);
    }

    private void symbol(PartialProduct product, Symbol symbol, int exponent, boolean dividing, int from, int to) {
        if (symbol.parameter != null) {
            scalar(product, symbol.parameter, exponent, dividing, from);
        } else if (symbol.source < 0) {
            if (!variables.contains(symbol.name)) {
                // Only its inverse is left, as after an elimination.
                symbol(product, symbols.inverseAlone(cursor, symbol, exponent, from), -exponent, dividing, from, to);
            } else {
                unknown(product, OpenExpression.variable(symbol.name, cursor.text, from), exponent, dividing, from);
            }
        } else if (dividing) {
            throw noDivision(from, to);
        } else if (exponent >= 0) {
            power(product, symbol, exponent, from);
        } else {
            negativePower(product, symbol, exponent, from, to);
        }
    }

    private void power(PartialProduct product, Symbol symbol, int exponent, int from) {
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
            if (product.invertible != null) {
                product.note(symbol, symbols.inverse(symbol) != null, exponent);
            }
        }
    }

    private void negativePower(PartialProduct product, Symbol symbol, int exponent, int from, int to) {
        Symbol inverse = symbols.inverse(symbol);
        if (inverse != null) {
            power(product, inverse, -exponent, from);
            return;
        }
        Element f = algebra.element(algebra.quiver().find(symbol.name).orElseThrow());
        product.times(work.power(base(f, exponent, from, to), -exponent, from), from);
        product.note(null, exponent);
        lastArrow = null;
    }

    private String written(int from, int to) {
        return Excerpts.brief(cursor.text.substring(from, to));
    }

    private InputException noDivision(int from, int to) {
        return cursor.error(
                "Cannot divide by " + written(from, to) + "; only numbers and parameters divide. If it has an inverse,"
                        + " multiply by " + written(from, to) + "^-1 on the side that you mean",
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
