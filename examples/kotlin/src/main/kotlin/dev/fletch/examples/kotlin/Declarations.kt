package dev.fletch.examples.kotlin

import dev.fletch.dsl.QuiverAlgebra
import dev.fletch.dsl.Verify

/** Two loops joined by a pair of arrows. kapt checks this, and generates `BridgeAlgebra`. */
@QuiverAlgebra(
    arrows = ["w: u -> u", "x: u -> v", "y: v -> u", "z: v -> v"],
    relations =
        [
            """
            w^2 = 2*x*y
            z^2 = 1/2*y*x
            x*z*y
            y*w*x
            """
        ],
)
@Verify(dimension = 20, identities = ["2*x*z*z = x*y*x"])
interface Bridge

/** Hamilton's quaternions, exact and in floating point, declared by a resource. */
@QuiverAlgebra(file = "quaternion.quiver", doubles = true)
@Verify(dimension = 4)
interface Quaternion

/** A commutative square. Names may be Greek letters, or Kotlin keywords in backticks. */
@QuiverAlgebra(
    arrows = ["α: in -> top", "β: top -> out", "γ: in -> object", "δ: object -> out"],
    relations = ["α*β = γ*δ"],
)
@Verify(dimension = 9)
interface Square
