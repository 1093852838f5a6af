package dev.fletch.engine.format.internal.read.singular;

import dev.fletch.engine.format.internal.read.script.LazyElement;
import dev.fletch.engine.format.internal.read.script.Syntax;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The values of Singular besides whole numbers, strings, polynomials, rings and ideals. None is ever changed. */
sealed interface SingularValue {
    /** Several values with commas between them, which spread out wherever they are used. */
    record Several(List<Object> values) implements SingularValue {}

    /** A {@code list}. */
    record Listed(List<Object> entries) implements SingularValue {}

    /** An {@code intvec}. */
    record Integers(List<Object> entries) implements SingularValue {}

    /** A {@code vector}, whose later entries are zero. */
    record Column(List<LazyElement> entries) implements SingularValue {}

    /** A {@code matrix} or an {@code intmat}, row by row. An entry may be opaque. */
    record Grid(int rows, int columns, List<Object> entries) implements SingularValue {
        Object get(int row, int column) {
            return entries.get(row * columns + column);
        }
    }

    /** A {@code proc} of the script. */
    record Procedure(Syntax definition) implements SingularValue {}

    /** Returns the values with those of each {@link Several} spread out. */
    static List<Object> spread(List<Object> values) {
        List<Object> flat = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Several several) {
                flat.addAll(several.values());
            } else {
                flat.add(value);
            }
        }
        return flat;
    }

    /** Returns one value that stands for these. */
    static Object together(List<Object> values) {
        return values.size() == 1 ? values.get(0) : new Several(values);
    }

    /** Returns whether a value is written as 0. */
    static boolean isPlainZero(Object value) {
        return value.equals(BigInteger.ZERO)
                || (value instanceof LazyElement f && f.is("0"))
                || (value instanceof Column column && column.entries().stream().allMatch(SingularValue::isPlainZero));
    }
}
