package dev.fletch.examples.kotlin

import dev.fletch.dsl.kotlin.Q
import dev.fletch.dsl.kotlin.div
import dev.fletch.dsl.kotlin.minus
import dev.fletch.dsl.kotlin.plus
import dev.fletch.dsl.kotlin.times
import dev.fletch.examples.kotlin.BridgeAlgebra.w
import dev.fletch.examples.kotlin.BridgeAlgebra.x
import dev.fletch.examples.kotlin.BridgeAlgebra.y
import dev.fletch.examples.kotlin.BridgeAlgebra.z
import dev.fletch.examples.kotlin.QuaternionAlgebra.i
import dev.fletch.examples.kotlin.QuaternionAlgebra.j
import java.io.ByteArrayOutputStream
import java.io.PrintStream
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class TourTest {
    @Test
    fun `the tour prints what follows from the relations`() {
        val printed = ByteArrayOutputStream()
        val console = System.out
        System.setOut(PrintStream(printed, true))
        try {
            main()
        } finally {
            System.setOut(console)
        }
        assertThat(printed.toString().replace(Regex(" +"), " "))
            .contains(
                "3*x*y - w^2 x*y",
                "2.5*i goes to 2.5*j",
                "dimension 20",
                "Vec(x=-7.0, y=24.0, z=",
                "-1/2*x*z + 1/2*x + 1/2*y",
            )
    }

    @Test
    fun `the annotation and the builder declare one algebra`() {
        assertEquals(buildBridge(), BridgeAlgebra.algebra())
    }

    @Test
    fun `numbers and scalars work on either side of a generated element`() {
        val two = 2
        for (f in listOf(2 * x * y, 2L * x * y, x * two * y, x * 2 * y, Q.of(2) * x * y)) {
            assertEquals(w.pow(2), f)
        }
        for (f in listOf(y * x / 2, y * x / two, y * x / Q.of(2), -(y * x) / -2)) {
            assertEquals(z * z, f)
        }
    }

    @Test
    fun `Greek letters and keywords are usable names`() {
        assertEquals(
            SquareAlgebra.`in` * SquareAlgebra.α * SquareAlgebra.β,
            SquareAlgebra.γ * SquareAlgebra.`object` * SquareAlgebra.δ,
        )
    }

    @Test
    fun `exact quaternions have Hamilton's norm`() {
        val three = 3
        val vector = 2 * i - 6 * j
        assertEquals("49", ((3 + vector) * (3 - vector)).toString())
        assertEquals("-49", ((vector + three) * (vector - three)).toString())
    }

    @Test
    fun `numbers work on either side of a floating-point element`() {
        val unit = i.toDoubles()
        val expected = QuaternionAlgebra.parse("1 - 2*i").toDoubles()
        for (f in
            listOf(
                1 - 2 * unit,
                1.0 - unit * 2,
                1 + -2.0 * unit,
                1.0 + unit * -4 / 2,
                -(unit * 2 - 1),
                unit * -2 + 1,
            )) {
            assertEquals(expected, f)
        }
    }
}
