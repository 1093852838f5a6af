package dev.fletch.engine.quotient.internal.table;

import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Rational;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.field.internal.AlgebraicNumber;
import java.util.List;

/** Rounds the scalars of Q to one double each, and those of Q[i]/(i^2 + 1) to two, the real part first. */
public final class Rounding {
    private Rounding() {}

    /** Returns how many doubles a scalar takes, or 0 if the field has no floating point. */
    public static int stride(Field field) {
        if (field.equals(Fields.Q)) {
            return 1;
        }
        if (field.characteristic() > 0 || field.parameters().size() != 1) {
            return 0;
        }
        Scalar root = field.parameters().values().iterator().next();
        boolean complex = root instanceof AlgebraicNumber number
                && number.coordinates().size() == 2
                && root.times(root).unaryMinus().isOne();
        return complex ? 2 : 0;
    }

    /** Returns the scalars, one after another. */
    public static double[] of(List<Scalar> scalars, int stride) {
        double[] rounded = new double[stride * scalars.size()];
        for (int i = 0; i < scalars.size(); i++) {
            Scalar scalar = scalars.get(i);
            List<Scalar> parts = scalar instanceof AlgebraicNumber number ? number.coordinates() : List.of(scalar);
            for (int k = 0; k < parts.size(); k++) {
                rounded[stride * i + k] = ((Rational) parts.get(k)).toDouble();
            }
        }
        return rounded;
    }
}
