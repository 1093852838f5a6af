package dev.fletch.examples.kotlin

import java.io.File
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir

class KspTest {
    @Test
    fun `KSP writes what kapt wrote`(@TempDir folder: File) {
        assertThat(Compilers.ksp(listOf(File("src/main/kotlin").absoluteFile), folder)).isEmpty()

        fun texts(root: File) =
            root.walk().filter(File::isFile).associate { it.relativeTo(root) to it.readText() }
        assertThat(texts(File(folder, "java")))
            .isNotEmpty()
            .isEqualTo(texts(File("target/generated-sources/kapt/compile")))
        val sources = listOf(File("src/main/kotlin"), File(folder, "java"))
        assertEquals("", Compilers.kotlinc(sources, File(folder, "classes")))
        assertEquals("", Compilers.javac(File(folder, "java"), File(folder, "classes")))
    }

    @Test
    fun `mistakes are reported on their Kotlin lines`(@TempDir folder: File) {
        val raw = "\"\"\""
        val source =
            """
            import dev.fletch.dsl.*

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

            fun local() {
                @QuiverAlgebra(generators = ["x"]) // warning: local type
                class Local
            }
            """
                .trimIndent()
        val found =
            Compilers.ksp(listOf(File(folder, "Slips.kt").apply { writeText(source) }), folder)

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
