package dev.fletch.examples.tour;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;

/** The group algebra of the affine Coxeter group A2: the reflections in the sides of an equilateral triangle. */
@QuiverAlgebra(
        generators = "c, b, a",
        relations = {"a^2 = 1, b^2 = 1, c^2 = 1", "(a*b)^3 = 1, (b*c)^3 = 1, (c*a)^3 = 1"})
@Verify(finite = false, growth = 2, nonzero = "(a*b*c)^6 - 1")
interface Reflections {}
