package dev.fletch.benchmarks.generated;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;

/** The group algebra of the Coxeter group of affine type A2. */
@QuiverAlgebra(
        generators = "a, b, c",
        relations = "a^2 = 1, b^2 = 1, c^2 = 1, a*b*a = b*a*b, b*c*b = c*b*c, a*c*a = c*a*c")
@Verify(growth = 2)
interface Affine {}
