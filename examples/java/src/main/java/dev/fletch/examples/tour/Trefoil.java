package dev.fletch.examples.tour;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;

/**
 * The group algebra of the trefoil knot. Its Gröbner basis is infinite, so the compiler finds automata for it. The
 * identity says that the meridian a commutes with the longitude, and the longitude is not 1 because the knot is knotted.
 */
@QuiverAlgebra(generators = "b, a", invertible = "a, b", relations = "a*b*a = b*a*b")
@Verify(growth = Verify.EXPONENTIAL, identities = "[a, b*a^2*b*a^-4] = 0", nonzero = "b*a^2*b*a^-4 - 1")
interface Trefoil {}
