package dev.fletch.benchmarks.generated;

import dev.fletch.dsl.QuiverAlgebra;

/** The Pauli operators of 30 spins. */
@QuiverAlgebra(field = "Q[i]/(i^2 + 1)", preset = "pauli(30)", doubles = true)
interface Pauli {}
