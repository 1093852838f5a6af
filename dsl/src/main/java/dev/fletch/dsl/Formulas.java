package dev.fletch.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose methods are {@link Formula}s. For {@code Rotations} the compiler generates
 * {@code RotationsFormulas}, with a static method for each. That code is plain arithmetic, and calls nothing of Fletch.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.SOURCE)
public @interface Formulas {
    /** The {@link AlgebraMap}s that the formulas call, each by the simple name of its type. */
    Class<?>[] maps() default {};

    /**
     * Equations between formulas, which the compiler proves for all values of their variables, such as
     * {@code norm(times(p, q)) = norm(p)*norm(q)}. A variable has the type of the parameters that it is passed to, or
     * else of those with its name. Types can also be written first: {@code Quat p, Quat q: norm(p*q) = norm(q*p)}.
     */
    String[] identities() default {};

    /** The limit on the compiler's work for each formula and each identity, in steps. */
    long maxSteps() default 10_000_000;
}
