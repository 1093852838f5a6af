package dev.fletch.processor.straightline;

import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.internal.Excerpts;
import dev.fletch.processor.straightline.Program.Opcode;
import java.math.BigInteger;

/** Rational numbers, rounded to doubles or floats. */
public record FloatNotation(NumberType type) implements Notation {
    @Override
    public Code input(Code read) {
        return read;
    }

    @Override
    public Code constant(Scalar value) {
        double exact = ((Rational) value).toDouble();
        double rounded = type == NumberType.FLOAT ? (float) exact : exact;
        if (Double.isInfinite(rounded) || (rounded == 0 && !value.isZero())) {
            throw new InputException(
                    "The coefficient " + Excerpts.brief(value.toString()) + " is beyond the range of a " + type);
        }
        String text = type == NumberType.FLOAT ? (float) exact + "f" : Double.toString(exact);
        return new Code(text, exact < 0 ? Binding.PRODUCT : Binding.ATOM, 3, BigInteger.ZERO);
    }

    @Override
    public Code apply(Opcode opcode, Code left, Code right) {
        return Code.of(opcode, left, right, BigInteger.ZERO);
    }

    @Override
    public Code stored(Code value) {
        return value;
    }

    @Override
    public String result(Code value, NumberType wanted) {
        return wanted == type ? value.text() : "(" + wanted + ") " + value.asAtom();
    }
}
