package dev.fletch.processor.straightline;

import com.palantir.javapoet.TypeName;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Fields;
import dev.fletch.engine.field.Residue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A Java type that holds a coefficient. */
public enum NumberType {
    DOUBLE,
    FLOAT,
    INT,
    LONG;

    /** Returns the type with this keyword, or null. */
    public static @Nullable NumberType of(String keyword) {
        for (NumberType type : values()) {
            if (type.toString().equals(keyword)) {
                return type;
            }
        }
        return null;
    }

    /** Says which types hold the members of a field. */
    public static String advice(Field field) {
        if (DOUBLE.holds(field) || INT.holds(field)) {
            return "over " + field + " a number is "
                    + (DOUBLE.holds(field) ? "a double or a float" : "an int or a long");
        }
        return "numbers need the field Q or GF(p), not " + field + "; make its parameters generators of the algebra";
    }

    public boolean holds(Field field) {
        return (this == DOUBLE || this == FLOAT) ? field.equals(Fields.Q) : field.one() instanceof Residue;
    }

    public TypeName typeName() {
        return switch (this) {
            case DOUBLE -> TypeName.DOUBLE;
            case FLOAT -> TypeName.FLOAT;
            case INT -> TypeName.INT;
            case LONG -> TypeName.LONG;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
