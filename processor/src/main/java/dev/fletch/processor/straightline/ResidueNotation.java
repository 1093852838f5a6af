package dev.fletch.processor.straightline;

import com.palantir.javapoet.MethodSpec;
import dev.fletch.engine.field.Scalar;
import dev.fletch.processor.polynomial.Polynomial;
import dev.fletch.processor.straightline.Program.Opcode;
import java.math.BigInteger;
import javax.lang.model.element.Modifier;

/**
 * Residues modulo a prime below 2^31, as longs. A value is reduced only where the next operation could overflow. An
 * input may be any integer, and a result lies from 0 to p - 1.
 *
 * @param inverse the name of the method that {@link #inverseMethod} gives
 */
public record ResidueNotation(int prime, String inverse) implements Notation {
    private static final int LONG_BITS = 63;
    private static final int INT_BITS = 31;

    @Override
    public NumberType type() {
        return NumberType.LONG;
    }

    @Override
    public Code input(Code read) {
        return reduced(read);
    }

    private Code reduced(Code value) {
        return Code.of(value, "%", literal(prime), Binding.PRODUCT, BigInteger.valueOf(prime - 1));
    }

    private static Code literal(long value) {
        return new Code(
                value + "L", value < 0 ? Binding.PRODUCT : Binding.ATOM, 3, BigInteger.valueOf(Math.abs(value)));
    }

    @Override
    public Code constant(Scalar value) {
        return literal(Polynomial.number(value).numerator().longValueExact());
    }

    @Override
    public Code apply(Opcode opcode, Code left, Code right) {
        if (opcode == Opcode.DIVIDE) {
            Code inverted = new Code(
                    inverse + "(" + right.text() + ")", Binding.ATOM, right.bytes() + 3, BigInteger.valueOf(prime));
            return left.text().equals("1L") ? inverted : apply(Opcode.MULTIPLY, left, inverted);
        }
        BigInteger bound = switch (opcode) {
            case MULTIPLY -> left.bound().multiply(right.bound());
            case NEGATE -> left.bound();
            default -> left.bound().add(right.bound());
        };
        if (bound.bitLength() <= LONG_BITS) {
            return Code.of(opcode, left, right, bound);
        }
        return left.bound().compareTo(right.bound()) >= 0
                ? apply(opcode, reduced(left), right)
                : apply(opcode, left, reduced(right));
    }

    @Override
    public Code stored(Code value) {
        return value.bound().bitLength() > INT_BITS ? reduced(value) : value;
    }

    @Override
    public String result(Code value, NumberType wanted) {
        return "java.lang.Math.floorMod(" + value.text() + ", " + prime + ")";
    }

    /** Returns the method that inverts a residue, by Euclid's algorithm. The size of its result is at most p. */
    public MethodSpec inverseMethod() {
        return MethodSpec.methodBuilder(inverse)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(long.class)
                .addParameter(long.class, "value")
                .addCode("""
                        int a = $1L;
                        int b = java.lang.Math.floorMod(value, a);
                        if (b == 0) {
                            throw new $2T("Division by an element with no inverse over GF($1L)");
                        }
                        long x = 0;
                        long y = 1;
                        while (b != 1) {
                            int quotient = a / b;
                            int rest = a - quotient * b;
                            long next = x - quotient * y;
                            a = b;
                            b = rest;
                            x = y;
                            y = next;
                        }
                        return y;
                        """, prime, ArithmeticException.class)
                .build();
    }
}
