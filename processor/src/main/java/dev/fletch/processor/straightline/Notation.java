package dev.fletch.processor.straightline;

import dev.fletch.engine.field.Scalar;
import dev.fletch.processor.straightline.Program.Opcode;
import java.math.BigInteger;

/** How the operations of a field are written in Java. */
public interface Notation {
    /** How tightly an expression binds. */
    enum Binding {
        SUM,
        PRODUCT,
        ATOM
    }

    /**
     * A Java expression.
     *
     * @param bytes at least the size of its byte code
     * @param bound for an integer, the most that its absolute value can be
     */
    record Code(String text, Binding binding, int bytes, BigInteger bound) {
        /** Joins two expressions, with the brackets that keep the order of the operations. */
        static Code of(Code left, String operator, Code right, Binding binding, BigInteger bound) {
            String first = left.binding.compareTo(binding) < 0 ? "(" + left.text + ")" : left.text;
            String second = right.binding.compareTo(binding) <= 0 ? "(" + right.text + ")" : right.text;
            return new Code(first + " " + operator + " " + second, binding, left.bytes + right.bytes + 1, bound);
        }

        /** Writes an operation with Java's own operator. */
        static Code of(Opcode opcode, Code left, Code right, BigInteger bound) {
            return switch (opcode) {
                case ADD -> of(left, "+", right, Binding.SUM, bound);
                case SUBTRACT -> of(left, "-", right, Binding.SUM, bound);
                case MULTIPLY -> of(left, "*", right, Binding.PRODUCT, bound);
                case DIVIDE -> of(left, "/", right, Binding.PRODUCT, bound);
                case NEGATE -> new Code("-" + left.asAtom(), Binding.PRODUCT, left.bytes + 1, bound);
                case INPUT, CONSTANT -> throw new IllegalArgumentException(opcode + " has no operands");
            };
        }

        String asAtom() {
            return binding == Binding.ATOM ? text : "(" + text + ")";
        }
    }

    /** Returns the type that the work is done in. */
    NumberType type();

    /** Returns the value of an expression that reads an input. */
    Code input(Code read);

    /** Returns a constant; throws {@link dev.fletch.engine.InputException} if the type cannot hold it. */
    Code constant(Scalar value);

    /** Returns an operation. Negation takes its one operand twice. */
    Code apply(Opcode opcode, Code left, Code right);

    /** Returns a value in the form that is best kept in a variable. */
    Code stored(Code value);

    /** Returns a value as a result of some type. */
    String result(Code value, NumberType wanted);
}
