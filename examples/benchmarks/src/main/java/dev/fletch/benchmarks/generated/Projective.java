package dev.fletch.benchmarks.generated;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;

/** The geometric algebra Cl(3,0,1). */
@QuiverAlgebra(generators = "e3, e2, e1, e0", relations = """
                e0^2, e1^2 = 1, e2^2 = 1, e3^2 = 1
                e0*e1 + e1*e0, e0*e2 + e2*e0, e0*e3 + e3*e0, e1*e2 + e2*e1, e1*e3 + e3*e1, e2*e3 + e3*e2
                """, doubles = true)
@Verify(dimension = 16)
interface Projective {}
