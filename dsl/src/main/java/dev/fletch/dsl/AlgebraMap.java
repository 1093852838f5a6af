package dev.fletch.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a map between two algebras over one field. The compiler proves that it sends every relation to zero. For a
 * type {@code Conjugate} it generates {@code ConjugateMap}, whose method {@code apply} takes generated elements, and
 * {@link Formulas} can call it as {@code Conjugate(q)}.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.CLASS)
public @interface AlgebraMap {
    /** The type whose {@link QuiverAlgebra} is the source. */
    Class<?> from();

    /** The type whose {@link QuiverAlgebra} is the target. */
    Class<?> to();

    /**
     * The image of each arrow or generator, such as {@code i -> -i} or {@code s[i] -> t for i in 1..4}. If the source
     * has several vertices, one that is left out goes to the target's vertex of the same name.
     */
    String[] images() default {};

    /** Whether the image of f*g is that of g times that of f. */
    boolean reverses() default false;

    /** The limit on the compiler's work, in steps. */
    long maxSteps() default 50_000_000;
}
