package dev.fletch.dsl.kotlin

import dev.fletch.dsl.runtime.Complex
import dev.fletch.dsl.runtime.FloatingValue
import dev.fletch.dsl.runtime.GeneratedComplexElement
import dev.fletch.dsl.runtime.GeneratedElement
import dev.fletch.dsl.runtime.Kernel
import dev.fletch.dsl.runtime.Value
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class ComplexOperatorsTest {
    // These three stand for a generated class, since the processor is built after this module.
    private object Line : Kernel("version 1\nfield Q[i]/(i^2 + 1)\norder deglex\ngenerator x\n")

    private class Exact(value: Value) : GeneratedElement<Exact>(value) {
        override fun wrap(other: Value) = Exact(other)
    }

    private class Rounded(value: FloatingValue) : GeneratedComplexElement<Rounded>(value) {
        override fun kernel(): Kernel = Line

        override fun wrap(other: FloatingValue) = Rounded(other)
    }

    @Test
    fun `numbers work on either side of a complex element`() {
        val x = Rounded(Line.rounded(Exact(Line.arrow(0))))
        for (f in
            listOf(
                1 - 2 * (Complex.I * x),
                1.0 + x * Complex.I * -4 / 2,
                x * Complex(0.0, -2.0) + 2 - 1,
            )) {
            assertEquals("1.0 - 2.0*i*x", f.toString())
        }
    }
}
