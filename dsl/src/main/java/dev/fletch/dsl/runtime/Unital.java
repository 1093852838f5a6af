package dev.fletch.dsl.runtime;

/**
 * A generated element whose type holds the identity, so that a number can be added to it. An element between two
 * given vertices is not one. Kotlin's {@code 1 - f} is defined on this. Only generated code implements it.
 *
 * @param <E> the generated class
 */
public interface Unital<E extends Unital<E>> {
    /** Returns this plus a multiple of the identity. */
    E plus(long number);

    /** Returns this minus a multiple of the identity. */
    E minus(long number);

    /** Returns the negative. */
    E unaryMinus();
}
