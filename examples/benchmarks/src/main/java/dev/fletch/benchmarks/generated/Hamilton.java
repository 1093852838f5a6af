package dev.fletch.benchmarks.generated;

import dev.fletch.dsl.QuiverAlgebra;
import dev.fletch.dsl.Verify;

/** The quaternions. */
@QuiverAlgebra(generators = "j, i", relations = "i^2 + 1, j^2 + 1, i*j + j*i", doubles = true)
@Verify(dimension = 4)
interface Hamilton {}
