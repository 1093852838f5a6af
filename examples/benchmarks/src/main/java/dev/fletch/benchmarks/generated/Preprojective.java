package dev.fletch.benchmarks.generated;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;

/** The preprojective algebra of type E6. */
@QuiverAlgebra(
        field = "GF(32003)",
        arrows = """
                a0: 1 -> 2, b0: 2 -> 1, a1: 2 -> 3, b1: 3 -> 2, a2: 3 -> 4, b2: 4 -> 3
                a3: 4 -> 5, b3: 5 -> 4, a4: 3 -> 6, b4: 6 -> 3
                """,
        relations = "a0*b0, a1*b1 - b0*a0, a2*b2 + a4*b4 - b1*a1, a3*b3 - b2*a2, b3*a3, b4*a4")
@Verify(dimension = 156)
interface Preprojective {}
