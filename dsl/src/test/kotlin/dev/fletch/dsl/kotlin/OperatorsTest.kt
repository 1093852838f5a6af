package dev.fletch.dsl.kotlin

import dev.fletch.engine.InputException
import dev.fletch.engine.algebra.Element
import kotlin.random.Random
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

class OperatorsTest {
    private val free = freeAlgebra(Q) { listOf("x", "y").forEach { generator(it) } }
    private val x by free
    private val y by free

    @Test
    fun `numbers and scalars work on either side of an element`() {
        val two = 2
        val half = Q.of(1, 2)
        val texts =
            mapOf(
                "2*x*y - y" to listOf(2 * x * y - y, 2L * x * y - y, x * two * y - y),
                "1/2*x" to listOf(x / 2, x / two, half * x, x / Q.of(2), x / (free.one() * 2)),
                "x + 2" to listOf(x + 2, x + two, 2 + x, 2L + x, x + Q.of(2), Q.of(2) + x),
                "x - 2" to listOf(x - 2, x - two, x - Q.of(2)),
                "-x + 2" to listOf(2 - x, 2L - x, Q.of(2) - x, -(x - 2)),
                "-x^3" to listOf(-x.pow(3), (-x).pow(3)),
            )
        for ((text, elements) in texts) {
            elements.forEach { assertEquals(text, it.toString()) }
        }
    }

    @Test
    fun `only a nonzero scalar divides`() {
        assertThrows<ArithmeticException> { x / y }
        assertThrows<ArithmeticException> { x / free.zero() }
    }

    @Test
    fun `an unknown name fails where it is declared`() {
        assertThrows<InputException> {
            val z by free
            z.toString()
        }
    }

    @Test
    fun `a formula has the value that the same operators give on elements`() {
        val random = Random(1)
        repeat(500) {
            val (formula, value) = draw(random, 4)
            assertEquals(value, free.parse(formula.toString()), formula.toString())
            assertEquals(value + 3, free.parse((formula eq -3).toString()))
        }
    }

    private fun draw(random: Random, depth: Int): Pair<Expression, Element> {
        if (depth == 0) {
            return if (random.nextBoolean()) Expression("x") to x else Expression("y") to y
        }
        val (a, f) = draw(random, depth - 1)
        val (b, g) = draw(random, random.nextInt(minOf(depth, 3)))
        val n = listOf(-3, -1, 2, Int.MIN_VALUE).random(random)
        return when (random.nextInt(15)) {
            0 -> a + b to f + g
            1 -> a - b to f - g
            2 -> b - a to g - f
            3 -> a * b to f * g
            4 -> b * a to g * f
            5 -> -a to -f
            6 -> n * a to n * f
            7 -> a * n to f * n
            8 -> a / n to f / n
            9 -> n - a to n - f
            10 -> n + a - n to f
            11 -> a + n to f + n
            12 -> Q.of(n.toLong(), 5) * a to f * n / 5
            13 -> a / (n / (3 * Expression("2"))) to f * 6 / n
            else -> b.pow(2) to g * g
        }
    }
}
