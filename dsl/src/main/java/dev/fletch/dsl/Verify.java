package dev.fletch.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * States facts about the {@link QuiverAlgebra} on the same type. One that is false, or that cannot be proved, is a
 * compile error. Only the attributes that are written are checked.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.SOURCE)
public @interface Verify {
    /** The value of {@link #growth} for an algebra of exponential growth. */
    int EXPONENTIAL = Integer.MAX_VALUE;

    /** The dimension over the field. */
    long dimension() default -1;

    /** Whether the dimension is finite. */
    boolean finite() default true;

    /** The degree of polynomial growth of the normal paths (0 if finitely many), or {@link #EXPONENTIAL}. */
    int growth() default -1;

    /** Equations that hold in the algebra, or expressions that are zero there. */
    String[] identities() default {};

    /** Expressions that are not zero in the algebra, or equations that fail there. */
    String[] nonzero() default {};
}
