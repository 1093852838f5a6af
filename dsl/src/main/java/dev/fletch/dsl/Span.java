package dev.fletch.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record, or a Kotlin data class, stand for the combinations of some elements of an algebra, so that
 * {@link Formulas} can take and return it. Its components are the coefficients, in order. Over Q they are {@code double}
 * or {@code float}, and over GF(p) {@code int} or {@code long}. The algebra may be infinite-dimensional.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.CLASS)
public @interface Span {
    /** The type whose {@link QuiverAlgebra} the elements lie in. */
    Class<?> of();

    /** Linearly independent elements, one for each component, such as {@code 1, i, j, i*j} or {@code e[1..3]}. */
    String[] basis();
}
