package dev.fletch.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a representation of an algebra by square matrices over its field. The compiler proves that it sends every
 * relation to zero. For a type {@code Spin} it generates {@code SpinMap}, whose method {@code apply} gives the matrix of
 * an element.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.CLASS)
public @interface MatrixMap {
    /** The type whose {@link QuiverAlgebra} is represented. */
    Class<?> from();

    /**
     * The matrix of each arrow or generator by rows, such as {@code i -> [[0, 1], [-1, 0]]}. If there are several
     * vertices, each needs one too.
     */
    String[] images();

    /** Whether the matrix of f*g is that of g times that of f. */
    boolean reverses() default false;

    /** The limit on the compiler's work, in steps. */
    long maxSteps() default 50_000_000;
}
