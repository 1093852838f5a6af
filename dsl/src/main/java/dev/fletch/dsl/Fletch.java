package dev.fletch.dsl;

import dev.fletch.engine.algebra.Presentation;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.format.Declaration;
import dev.fletch.engine.format.Key;

/**
 * Declares an algebra at run time.
 *
 * <pre>{@code
 * QuotientAlgebra quaternions = Fletch.over(Fields.Q)
 *         .generators("j", "i")
 *         .relations("i^2 = -1", "j^2 = -1", "j*i = -i*j")
 *         .build();
 * }</pre>
 */
public final class Fletch {
    private Fletch() {}

    /** Starts an algebra over a field. */
    public static AlgebraBuilder over(Field field) {
        return over(field.toString());
    }

    /** Starts an algebra over the field of this name, such as {@code GF(7)}, {@code Q(q)} or {@code Q[i]/(i^2 + 1)}. */
    public static AlgebraBuilder over(String field) {
        return new AlgebraBuilder(Declaration.builder().add(Key.FIELD, field));
    }

    /** Starts from a presentation, to add to it or to change its order. */
    public static AlgebraBuilder from(Presentation presentation) {
        return from(Declaration.of(presentation));
    }

    /** Starts from a declaration, such as that of a file. For a G-algebra, go on with {@code pbw()}. */
    public static AlgebraBuilder from(Declaration declaration) {
        return new AlgebraBuilder(declaration.toBuilder());
    }
}
