package dev.fletch.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what a method of {@link Formulas} computes. Its parameters and its result are {@link Span}s, or numbers that stand
 * for multiples of the identity. The compiler proves that the result always lies in the span of the return type.
 */
@Documented
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.SOURCE)
public @interface Formula {
    /**
     * An expression in the parameters, the algebra's names, the listed maps and the other formulas, such as
     * {@code q*v*Conjugate(q)}. It may divide: {@code a/b} is {@code a*b^-1}.
     */
    String value();
}
