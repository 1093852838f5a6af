package dev.fletch.examples.kotlin

import java.io.File
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir

class KspTest {
    @Test
    fun `the example runs through KSP, which writes what kapt wrote`(@TempDir folder: File) {
        assertThat(Compilers.ksp(listOf(File("src/main/kotlin").absoluteFile), folder)).isEmpty()

        fun texts(root: File) =
            root.walk().filter(File::isFile).associate { it.relativeTo(root) to it.readText() }
        assertThat(texts(File(folder, "java")))
            .isNotEmpty()
            .isEqualTo(texts(File("target/generated-sources/kapt/compile")))
        val sources = listOf(File("src/main/kotlin"), File(folder, "java"))
        assertEquals("", Compilers.kotlinc(sources, File(folder, "classes")))
        assertEquals("", Compilers.javac(File(folder, "java"), File(folder, "classes")))

        // 25 times the cosine and the sine of twice the angle of (3, 4).
        Compilers.loader(File(folder, "classes")).use {
            val example = it.loadClass("dev.fletch.examples.kotlin.RotationsKt")
            assertThat("${example.getMethod("turnedAxis").invoke(null)}")
                .startsWith("Vec(x=-7.0, y=24.0,")
        }
    }

    @Test
    fun `mistakes are reported on their Kotlin lines`(@TempDir folder: File) {
        val raw = "\"\"\""
        val source =
            """
            import dev.fletch.dsl.*
            import dev.fletch.examples.kotlin.*

            const val NAMES = "x[1..2]"

            @QuiverAlgebra(
                generators = [NAMES],
                order = "lex", // error: well-order
                relations = [
                    "x1^2",
                    "x[3]", // error: out of range
                    $raw
                    x2^2
                    x1*y # error: Unknown name y
                    $raw,
                ],
            )
            interface Slips

            @QuiverAlgebra(preset = "clifford(2)")
            @Verify(
                dimension = 5, // error: the dimension is 4
            )
            interface Claims

            @QuiverAlgebra(generators = ["x"], relations = ["x, x - 1"]) // warning: zero
            interface Collapsed

            typealias Real = Double

            @Span(of = Space::class, basis = ["e1, -e1"]) // error: independent
            data class Twice(val a: Real, val b: Double)

            // Space, Vec, Rotor and Reverse are compiled classes, and Bivector is a Java record.
            @Formulas(maps = [Reverse::class])
            interface Products {
                @Formula("t*[a, b]") fun wedge(t: Real, a: Vec, b: Vec): Bivector

                @Formula("r*Reverse(r)") fun norm(r: Rotor): Double

                @Formula("a*b") // error: Vec
                fun product(a: Vec, b: Vec): Vec
            }

            @Formulas
            interface Nullable {
                @Formula("t") fun maybe(t: Double?): Double // error: Double?
            }

            fun local() {
                @QuiverAlgebra(generators = ["x"]) // warning: local type
                class Local
            }
            """
                .trimIndent()
        val record =
            """
            @dev.fletch.dsl.Span(of = dev.fletch.examples.kotlin.Space.class, basis = "e1*e2, e1*e3, e2*e3")
            public record Bivector(double xy, double xz, double yz) {}
            """
        val files =
            mapOf("Slips.kt" to source, "Bivector.java" to record).map { (name, text) ->
                File(folder, name).apply { writeText(text) }
            }
        val found = Compilers.ksp(files, folder, Compilers.home(Vec::class))

        val marks = source.lines().map { Regex("(error|warning): (.*)").find(it)?.groupValues }
        assertThat(found).hasSize(marks.count { it != null })
        for (message in found) {
            val mark = marks[message.line - 1]
            assertEquals(
                listOf("Slips.kt", mark?.get(1)),
                listOf(message.file, message.kind),
                "$message",
            )
            assertThat(message.text).contains(mark?.get(2))
        }
    }
}
