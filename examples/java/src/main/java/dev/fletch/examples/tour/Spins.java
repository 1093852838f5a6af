package dev.fletch.examples.tour;

import dev.fletch.dsl.QuiverAlgebra;

/** The Pauli operators X1, Y1, Z1 to X30, Y30, Z30 of 30 spins. The dimension is 4^30. */
@QuiverAlgebra(field = "Q[i]/(i^2 + 1)", preset = "pauli(30)", doubles = true)
interface Spins {}
