package dev.fletch.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an algebra, for which the processor generates a class in the same package: {@code BridgeAlgebra} for a
 * type {@code Bridge}, and {@code Outer_BridgeAlgebra} for {@code Outer.Bridge}. The Gröbner basis is computed, and
 * proved in exact arithmetic, while compiling.
 *
 * <p>The attributes are the keys of a {@code .quiver} file. An entry may hold several items, separated by commas or
 * line ends, so a text block with one item a line works. An item may be a family, such as {@code s[1..4]} or
 * {@code [s[i], s[j]] for i in 1..4 for j in i+2..4}. Give {@link #arrows}, {@link #generators}, {@link #pbw}, {@link #preset} or
 * {@link #file}.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.CLASS)
public @interface QuiverAlgebra {
    /** The field: {@code Q}, {@code GF(p)}, {@code Q(q)}, {@code Q[w]/(w^2 + w + 1)} and the like. */
    String field() default "Q";

    /** The vertices, greatest first. If left out, they are the ends of the arrows in order of appearance. */
    String[] vertices() default {};

    /** The arrows, such as {@code x: u -> v}, greatest first. */
    String[] arrows() default {};

    /** The generators of a free algebra, greatest first. */
    String[] generators() default {};

    /** A ready-made presentation, such as {@code clifford(3, 0, 1)}, in place of vertices, arrows or generators. */
    String preset() default "";

    /** The generators or arrows that get an inverse, written {@code a^-1}, just above them in the order. */
    String[] invertible() default {};

    /** The variables of a G-algebra, in the order in which its standard monomials are written. */
    String[] pbw() default {};

    /** The rules of a G-algebra, such as {@code f*e = e*f - h}. Pairs that are left out commute. */
    String[] commutation() default {};

    /** The order. The default is {@code deglex} for paths, and {@code degrevlex} for a G-algebra. */
    String order() default "";

    /**
     * The length of the longest overlaps to resolve. If the basis does not end there, the relations must be
     * homogeneous, and the generated algebra works up to this degree and throws beyond it.
     */
    int maxDegree() default -1;

    /** The relations. {@code a = b} means {@code a - b}. */
    String[] relations() default {};

    /**
     * A {@code .quiver} file that holds the declaration, in place of the attributes above. It is a class path
     * resource, looked for in the annotated type's package and then at the root; a leading {@code /} means the root.
     */
    String file() default "";

    /** Whether to generate {@code DoubleElement} too. It is real over Q, and complex over {@code Q[i]/(i^2 + 1)}. */
    boolean doubles() default false;

    /** The limit on the compiler's work. It counts steps, not seconds, so a build passes or fails on any machine. */
    long maxSteps() default 500_000_000;
}
