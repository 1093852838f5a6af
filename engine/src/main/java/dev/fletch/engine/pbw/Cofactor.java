package dev.fletch.engine.pbw;

import dev.fletch.engine.algebra.Element;

/**
 * One summand {@code left * generator * right} of a proof of membership.
 *
 * @param left the factor on the left, which is 1 in a right submodule
 * @param generator the index of the generator, from 0
 * @param right the factor on the right, which is 1 in a left submodule
 */
public record Cofactor(Element left, int generator, Element right) {}
