package dev.fletch.examples.kotlin

import dev.fletch.dsl.AlgebraMap
import dev.fletch.dsl.Formula
import dev.fletch.dsl.Formulas
import dev.fletch.dsl.QuiverAlgebra
import dev.fletch.dsl.Span

/** The geometric algebra of space. */
@QuiverAlgebra(preset = "clifford(3)") interface Space

/** Reads every product backwards. */
@AlgebraMap(
    from = Space::class,
    to = Space::class,
    images = ["e[i] -> e[i] for i in 1..3"],
    reverses = true,
)
interface Reverse

/** A direction. */
@Span(of = Space::class, basis = ["e[1..3]"])
data class Vec(val x: Double, val y: Double, val z: Double)

/** A rotation, if its norm is 1. */
@Span(of = Space::class, basis = ["1, e1*e2, e1*e3, e2*e3"])
data class Rotor(val scalar: Double, val xy: Double, val xz: Double, val yz: Double)

/** The compiler proves each result's type, and writes `RotationsFormulas` in plain arithmetic. */
@Formulas(maps = [Reverse::class])
interface Rotations {
    /** Returns the rotor that turns through twice the angle from [a] to [b]. */
    @Formula("b*a") fun between(a: Vec, b: Vec): Rotor

    @Formula("r*v*Reverse(r)") fun rotate(r: Rotor, v: Vec): Vec
}

/** Returns the x axis, turned through twice its angle with (3, 4, 0), and scaled by 25. */
fun turnedAxis(): Vec {
    val axis = Vec(1.0, 0.0, 0.0)
    return RotationsFormulas.rotate(RotationsFormulas.between(axis, Vec(3.0, 4.0, 0.0)), axis)
}
