package dev.fletch.processor.formula;

import com.palantir.javapoet.TypeName;
import dev.fletch.processor.map.NamedAlgebra;
import dev.fletch.processor.straightline.NumberType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type of a formula's parameter or result: a span, or a number that stands for a multiple of any identity. */
public final class ValueType {
    final String name;
    final TypeName javaType;
    final List<Coordinate> coordinates;
    // Both are null for a number.
    final @Nullable NamedAlgebra algebra;
    final @Nullable Subspace span;

    /** A component. The one coordinate of a number has no name and no accessor. */
    record Coordinate(String name, NumberType type, String accessor) {}

    ValueType(
            String name,
            TypeName javaType,
            List<Coordinate> coordinates,
            @Nullable NamedAlgebra algebra,
            @Nullable Subspace span) {
        this.name = name;
        this.javaType = javaType;
        this.coordinates = List.copyOf(coordinates);
        this.algebra = algebra;
        this.span = span;
    }

    static ValueType of(NumberType number) {
        return new ValueType(number.toString(), number.typeName(), List.of(new Coordinate("", number, "")), null, null);
    }

    boolean isNumber() {
        return span == null;
    }
}
