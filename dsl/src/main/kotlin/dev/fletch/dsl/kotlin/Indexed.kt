package dev.fletch.dsl.kotlin

import dev.fletch.engine.InputException
import dev.fletch.engine.internal.InputLimits

/**
 * A family of names that have been declared, such as `s1` to `s4` by `val s by generators(1..4)`.
 * It gives a member as `s[3]` or `x[1, 2]`, and lists them with the last index changing fastest.
 */
public class Indexed<out T : Expression>
internal constructor(
    private val stem: String,
    private val ranges: List<IntRange>,
    declare: (name: String, indices: List<Int>) -> T,
) : Iterable<T> {
    private val members: Map<List<Int>, T> =
        tuples().associateWith { declare(stem + it.joinToString("_"), it) }

    private fun tuples(): List<List<Int>> {
        if (ranges.any(IntRange::isEmpty)) {
            return emptyList()
        }
        if (ranges.any { it.first < 0 }) {
            throw InputException("$this is out of range: no name has a negative index")
        }
        if (
            ranges.fold(1.0) { size, it -> size * (it.last - it.first + 1.0) } > InputLimits.NAMES
        ) {
            throw InputException("$this has more members than the limit of ${InputLimits.NAMES}")
        }
        return ranges.fold(listOf(emptyList())) { starts, range ->
            starts.flatMap { start -> range.map { start + it } }
        }
    }

    /** Returns a member; throws [InputException] if there is none. */
    public operator fun get(index: Int, vararg more: Int): T {
        val indices = listOf(index) + more.asList()
        return members[indices]
            ?: throw InputException("$stem$indices is out of range: the family is $this")
    }

    override fun iterator(): Iterator<T> = members.values.iterator()

    /** Returns the family as a `.quiver` file writes it. */
    override fun toString(): String = "$stem$ranges"
}
