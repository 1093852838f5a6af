package dev.fletch.examples.kotlin

import dev.fletch.dsl.kotlin.Q
import dev.fletch.dsl.kotlin.div
import dev.fletch.dsl.kotlin.minus
import dev.fletch.dsl.kotlin.plus
import dev.fletch.dsl.kotlin.provideDelegate
import dev.fletch.dsl.kotlin.quiverAlgebra
import dev.fletch.dsl.kotlin.times
import dev.fletch.engine.quotient.QuotientAlgebra
import dev.fletch.examples.kotlin.BridgeAlgebra.Element
import dev.fletch.examples.kotlin.BridgeAlgebra.Path
import dev.fletch.examples.kotlin.BridgeAlgebra.U
import dev.fletch.examples.kotlin.BridgeAlgebra.V
import dev.fletch.examples.kotlin.BridgeAlgebra.w
import dev.fletch.examples.kotlin.BridgeAlgebra.x
import dev.fletch.examples.kotlin.BridgeAlgebra.y
import dev.fletch.examples.kotlin.QuaternionAlgebra.i
import dev.fletch.examples.kotlin.QuaternionAlgebra.j

/** Runs the tour. */
fun main() {
    generated()
    rotation()
    built()
    println("4. A formula on data classes, from Rotations.kt")
    println("   the x axis goes to ${turnedAxis()}")
}

private fun generated() {
    val p: Path<U, V> = w * x
    val f: Element<U, U> = 3 * x * y - w.pow(2)

    println("1. The algebra of Declarations.kt, generated through kapt")
    println("   w*x*y            ${p * y}")
    println("   3*x*y - w^2      $f")
}

private fun rotation() {
    val axis = (i + j + i * j).toDoubles()
    val third = (1 + axis) / 2
    val turned = third * (2.5 * i.toDoubles()) * third.inverse()

    println("2. Quaternions in floating point: a third of a turn about the diagonal")
    println("   2.5*i goes to    $turned")
}

/** Returns the algebra of [Bridge], declared at run time. */
fun buildBridge(): QuotientAlgebra =
    quiverAlgebra(Q) {
        val u by vertex()
        val v by vertex()
        val w by u to u
        val x by u to v
        val y by v to u
        val z by v to v
        relations(w.pow(2) eq 2 * x * y, z.pow(2) eq y * x / 2, x * z * y, y * w * x)
    }

private fun built() {
    val bridge = buildBridge()
    val x by bridge
    val y by bridge
    val z by bridge
    val g = (x + y) * (1 - z) / 2

    println("3. The first algebra again, from the builder")
    println("   dimension        ${bridge.dimension().get()}")
    println("   (x+y)*(1-z)/2    $g")
}
