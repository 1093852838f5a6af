package dev.fletch.examples.kotlin

import java.io.File
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir

class CompileErrorsTest {
    // Each wrong line follows a right one that differs only in the mistake.
    private val source =
        """
        import dev.fletch.dsl.kotlin.*
        import dev.fletch.examples.kotlin.BridgeAlgebra.*

        val composed = w * x
        val misComposed = x * w // wrong: x ends at v, and w starts at u
        val scaled = 2 * x * y
        val misScaled = 2 * x * x // wrong: a scalar keeps the ends
        val powered = -w.pow(3) * x
        val misPowered = -w.pow(3) * y // wrong: so do signs and powers
        val added = x + w * x
        val misAdded = x + y // wrong: the ends differ
        val shifted = 1 - x.toMixed()
        val misShifted = 1 - x // wrong: the identity does not go from u to v
        val typed: Element<U, V> = x * z / 2
        val misTyped: Element<V, U> = x * z / 2 // wrong: it goes from u to v

        val built = quiverAlgebra(Q) {
            val p by vertex()
            val a by p to p
            val b by a to p // wrong: an arrow is no vertex
            val c by arrows(1..2, { p }, { p })
            relations(a * a eq a, commutator(c[1], c[2]))
            relations(a * a == a) // wrong: a Boolean is no relation
            freeAlgebra(Q) {
                val g by generator()
                val q by vertex() // wrong: that would add to the outer algebra
            }
        }
        """
            .trimIndent()

    @Test
    fun `exactly the wrong lines fail to compile`(@TempDir folder: File) {
        val file = File(folder, "Use.kt").apply { writeText(source) }
        val messages = Compilers.kotlinc(listOf(file), folder, Compilers.home(BridgeAlgebra::class))

        val failed =
            Regex("""Use\.kt:(\d+):\d+: error""").findAll(messages).map {
                it.groupValues[1].toInt()
            }
        val wrong =
            source.lines().withIndex().filter { "// wrong" in it.value }.map { it.index + 1 }
        assertEquals(wrong.toSet(), failed.toSet(), messages)
    }
}
