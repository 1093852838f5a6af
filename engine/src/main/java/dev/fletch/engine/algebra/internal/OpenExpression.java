package dev.fletch.engine.algebra.internal;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import java.util.ArrayList;
import java.util.List;

/**
 * An expression with variables and calls, such as {@code q*v*Conjugate(q)}, from {@link ExpressionParser#parseOpen}.
 * The parts without them are already elements. Immutable.
 */
public final class OpenExpression {
    /**
     * The values that an open expression is evaluated over. An operation refuses its operands by an
     * {@link InputException} or an {@link ArithmeticException}, which is then given its place in the text.
     *
     * @param <V> the type of the values
     */
    public interface Values<V> {
        /** Returns the value of an element. Within a call, it lies in the algebra of that argument. */
        V constant(Element element);

        /** Returns the value of a variable. */
        V variable(String name);

        /** Returns the sum. */
        V plus(V left, V right);

        /** Returns the product. */
        V times(V left, V right);

        /** Returns a multiple. */
        V scaled(V value, Scalar factor);

        /** Returns the inverse, for {@code b^-1} and for {@code a/b}, which is {@code a*b^-1}. */
        V inverse(V value);

        /** Returns the value of a function, which gets as many arguments as it was declared with. */
        V call(String function, List<V> arguments);
    }

    private sealed interface Operation {}

    private record Constant(Element element) implements Operation {}

    private record Variable(String name) implements Operation {}

    private record Call(String function) implements Operation {}

    private record Addition() implements Operation {}

    private record Multiplication(Scalar coefficient) implements Operation {}

    private record Power(int exponent) implements Operation {}

    private record Bracket(Scalar sign) implements Operation {}

    private final Operation operation;
    private final List<OpenExpression> operands;
    private final String text;
    private final int place;

    private OpenExpression(Operation operation, List<OpenExpression> operands, String text, int place) {
        this.operation = operation;
        this.operands = List.copyOf(operands);
        this.text = text;
        this.place = place;
    }

    static OpenExpression constant(Element element, String text, int place) {
        return new OpenExpression(new Constant(element), List.of(), text, place);
    }

    static OpenExpression variable(String name, String text, int place) {
        return new OpenExpression(new Variable(name), List.of(), text, place);
    }

    static OpenExpression call(String function, List<OpenExpression> arguments, String text, int place) {
        return new OpenExpression(new Call(function), arguments, text, place);
    }

    static OpenExpression sum(List<OpenExpression> terms) {
        return terms.size() == 1 ? terms.get(0) : terms.get(0).over(new Addition(), terms);
    }

    static OpenExpression product(Scalar coefficient, List<OpenExpression> factors) {
        return factors.get(0).over(new Multiplication(coefficient), factors);
    }

    /** Returns this times {@code other}, plus {@code sign} times the product the other way round. */
    OpenExpression bracket(OpenExpression other, Scalar sign) {
        return over(new Bracket(sign), List.of(this, other));
    }

    /** Returns a power whose exponent is not 0. */
    OpenExpression power(int exponent) {
        return exponent == 1 ? this : over(new Power(exponent), List.of(this));
    }

    /** Returns an element at the place of this expression. */
    OpenExpression beside(Element element) {
        return constant(element, text, place);
    }

    private OpenExpression over(Operation outer, List<OpenExpression> inner) {
        return new OpenExpression(outer, inner, text, place);
    }

    /**
     * Returns the value. Each part is evaluated once, from left to right.
     *
     * @throws InputException with the column of the part that an operation refused
     */
    public <V> V evaluate(Values<V> values) {
        List<V> known = new ArrayList<>();
        for (OpenExpression operand : operands) {
            known.add(operand.evaluate(values));
        }
        try {
            return apply(values, known);
        } catch (InputException e) {
            throw new InputException(e.reason(), 0, place + 1, text);
        } catch (ArithmeticException e) {
            throw new InputException(String.valueOf(e.getMessage()), 0, place + 1, text);
        }
    }

    private <V> V apply(Values<V> values, List<V> known) {
        if (operation instanceof Constant constant) {
            return values.constant(constant.element);
        }
        if (operation instanceof Variable variable) {
            return values.variable(variable.name);
        }
        if (operation instanceof Call call) {
            return values.call(call.function, known);
        }
        V value = known.get(0);
        if (operation instanceof Power power) {
            return raised(values, power.exponent < 0 ? values.inverse(value) : value, Math.abs(power.exponent));
        }
        if (operation instanceof Bracket bracket) {
            V other = known.get(1);
            return values.plus(values.times(value, other), values.scaled(values.times(other, value), bracket.sign));
        }
        for (V next : known.subList(1, known.size())) {
            value = operation instanceof Addition ? values.plus(value, next) : values.times(value, next);
        }
        return operation instanceof Multiplication product && !product.coefficient.isOne()
                ? values.scaled(value, product.coefficient)
                : value;
    }

    private static <V> V raised(Values<V> values, V base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        V half = raised(values, base, exponent / 2);
        V square = values.times(half, half);
        return exponent % 2 == 0 ? square : values.times(square, base);
    }
}
