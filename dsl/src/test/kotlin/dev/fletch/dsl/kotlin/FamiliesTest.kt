package dev.fletch.dsl.kotlin

import dev.fletch.dsl.Fletch
import dev.fletch.engine.InputException
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

class FamiliesTest {
    @Test
    fun `a family of reflections gives the symmetric group`() {
        val symmetric =
            freeAlgebra(Q) {
                val s by generators(1..4)
                relations(s.map { it * it eq 1 })
                for (i in 1..3) relations(s[i] * s[i + 1] * s[i] eq s[i + 1] * s[i] * s[i + 1])
                for (i in 1..4) for (j in i + 2..4) relations(commutator(s[i], s[j]))
            }
        assertEquals(120, symmetric.dimension().get().toInt())
    }

    @Test
    fun `a block says what the text says`() {
        val block =
            Fletch.over(Q).free {
                val x by generators(1..2, 0..1)
                invertible(x)
                relations(
                    2 * anticommutator(x[1, 0], -x[2, 1]).pow(2) eq (x[1, 1] * x[2, 0]).inverse()
                )
            }
        val text =
            Fletch.over(Q)
                .generators("x1_0, x1_1, x2_0, x2_1")
                .invertible("x[1..2, 0..1]")
                .relations("2*(x1_0*x2_1 + x2_1*x1_0)^2 = x2_0^-1*x1_1^-1")
        assertEquals(text.presentation(), block.presentation())
    }

    @Test
    fun `vertices, arrows and variables come in families`() {
        val matrices =
            quiverAlgebra(Q) {
                val v by vertices(1..3)
                val a by arrows(1..2, { v[it] }, { v[it + 1] })
                invertible(a[1], a[2])
            }
        assertEquals(9, matrices.dimension().get().toInt())
        val weyl =
            pbwAlgebra(Q) {
                val x by variables(1..2)
                val d by variables(1..2)
                commutation((1..2).map { commutator(d[it], x[it]) eq 1 })
            }
        assertEquals(weyl.parse("2*x2"), weyl.parse("[d2, x2^2]"))
    }

    private fun refusal(declare: FreeScope.() -> Unit) =
        assertThrows<InputException> { Fletch.over(Q).free(declare) }.reason()

    @Test
    fun `an index out of range and a huge family are refused at once`() {
        val outOfRange = refusal {
            val s by generators(1..4)
            relations(s[5])
        }
        assertEquals("s[5] is out of range: the family is s[1..4]", outOfRange)
        val huge = refusal {
            val s by generators(0..Int.MAX_VALUE, 1..2)
            relations(s)
        }
        assertThat(huge).contains("limit")
    }

    @Test
    fun `a fraction that Kotlin rounded to 0 is refused, with the remedy`() {
        val half = 1 / 2
        assertThat(refusal { generator("x").let { relations(it * it eq half * it * it) } })
            .contains("'x*x = 0*x*x'", "x / 2")
        assertThat(refusal { generator("x").let { relations(-commutator(it, it * half).pow(2)) } })
            .contains("factor 0")
        assertThrows<InputException> {
            pbwAlgebra(Q) { variable("x").let { commutation(it eq half * it) } }
        }
        val meant = freeAlgebra(Q) { generator("x").let { relations(it * it + Q.of(0) * it eq 0) } }
        assertEquals(2, meant.dimension().get().toInt())
    }
}
