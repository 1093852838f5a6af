package dev.fletch.dsl.kotlin

import dev.fletch.engine.InputException
import dev.fletch.engine.field.Scalar
import dev.fletch.engine.internal.Excerpts

/** What a relation can be: an [Expression] that is to be zero, or an [Equation]. */
public sealed interface Relation

/** Two expressions that are to be equal, from [Expression.eq]. */
public class Equation
@JvmOverloads
internal constructor(private val text: String, internal val hasZeroFactor: Boolean = false) :
    Relation {
    /** Returns the equation as a `.quiver` file writes it. */
    override fun toString(): String = text
}

/**
 * A formula in the names of an algebra that is still being declared. Immutable.
 *
 * It stays as it was written, and is read as the same text in a `.quiver` file would be: an integer
 * is that multiple of the identity, and arrows side by side must meet.
 */
public open class Expression
@JvmOverloads
internal constructor(
    private val text: String,
    private val shape: Shape = Shape.ATOM,
    internal val hasZeroFactor: Boolean = false,
) : Relation {
    /** The outermost operation, loosest first. It decides where brackets are needed. */
    internal enum class Shape {
        SUM,
        PRODUCT,
        POWER,
        ATOM,
    }

    /** Returns the sum. */
    public operator fun plus(other: Expression): Expression =
        joined(other, "$text + ${other.atLeast(Shape.PRODUCT)}", Shape.SUM)

    /** Returns this plus a multiple of the identity. */
    public operator fun plus(number: Int): Expression = this + constant(number)

    /** Returns the difference. */
    public operator fun minus(other: Expression): Expression =
        joined(other, "$text - ${other.atLeast(Shape.PRODUCT)}", Shape.SUM)

    /** Returns this minus a multiple of the identity. */
    public operator fun minus(number: Int): Expression = this - constant(number)

    /** Returns the negative. */
    public operator fun unaryMinus(): Expression =
        Expression("-${atLeast(Shape.PRODUCT)}", Shape.PRODUCT, hasZeroFactor)

    /** Returns this followed by [other]. */
    public operator fun times(other: Expression): Expression =
        joined(other, "${firstFactor()}*${other.atLeast(Shape.PRODUCT)}", Shape.PRODUCT)

    /** Returns an integer multiple. A relation refuses the factor 0, which `1 / 2` is in Kotlin. */
    public operator fun times(factor: Int): Expression = this * factor(factor)

    /** Returns this divided by a nonzero scalar, such as a parameter of the field. */
    public operator fun div(divisor: Expression): Expression =
        joined(divisor, "${firstFactor()}/${divisor.atLeast(Shape.POWER)}", Shape.PRODUCT)

    /** Returns this divided by an integer. Write `x / 2`: in `1 / 2 * x`, Kotlin rounds first. */
    public operator fun div(divisor: Int): Expression = this / constant(divisor)

    /** Returns a power. It is not infix, since `y - x pow 2` would square the difference. */
    public fun pow(exponent: Int): Expression =
        Expression("${atLeast(Shape.ATOM)}^$exponent", Shape.POWER, hasZeroFactor)

    /** Returns the inverse of a scalar, or of a product of invertible generators. */
    public fun inverse(): Expression = pow(-1)

    /** Returns the equation with this on the left. It binds more loosely than all arithmetic. */
    public infix fun eq(other: Expression): Equation =
        Equation("$text = $other", hasZeroFactor || other.hasZeroFactor)

    /** Returns the equation that makes this a multiple of the identity. */
    public infix fun eq(number: Int): Equation = this eq constant(number)

    internal fun joined(other: Expression, text: String, shape: Shape): Expression =
        Expression(text, shape, hasZeroFactor || other.hasZeroFactor)

    private fun firstFactor(): String = if (shape == Shape.SUM) "($text)" else text

    /**
     * Returns the text of an operand, in brackets if it binds too loosely or starts with a sign.
     */
    private fun atLeast(needed: Shape): String =
        if (shape < needed || text.startsWith('-')) "($text)" else text

    /** Returns the formula as a `.quiver` file writes it. */
    final override fun toString(): String = text
}

/** A vertex that has been declared: an end for arrows, and in a formula its idempotent. */
public class VertexName internal constructor(internal val label: String, symbol: String) :
    Expression(symbol)

/** Returns a multiple of the identity plus [other]. */
public operator fun Int.plus(other: Expression): Expression = constant(this) + other

/** Returns a multiple of the identity minus [other]. */
public operator fun Int.minus(other: Expression): Expression = constant(this) - other

/** Returns an integer multiple of [other]. */
public operator fun Int.times(other: Expression): Expression = factor(this) * other

/** Returns an integer divided by a nonzero scalar, such as a parameter of the field. */
public operator fun Int.div(other: Expression): Expression = factor(this) / other

/** Returns a scalar multiple of [other]. */
public operator fun Scalar.times(other: Expression): Expression =
    Expression(toString(), Expression.Shape.PRODUCT) * other

/** Returns `f * g - g * f`. */
public fun commutator(f: Expression, g: Expression): Expression =
    f.joined(g, "[$f, $g]", Expression.Shape.ATOM)

/** Returns `f * g + g * f`. */
public fun anticommutator(f: Expression, g: Expression): Expression =
    f.joined(g, "{$f, $g}", Expression.Shape.ATOM)

private fun constant(number: Int): Expression = Expression(number.toString())

private fun factor(number: Int): Expression =
    Expression(number.toString(), hasZeroFactor = number == 0)

/**
 * Returns the text of a relation, unless it shows the mark of a fraction that Kotlin has rounded.
 */
internal fun Relation.checkedText(): String {
    val hasZeroFactor =
        when (this) {
            is Equation -> hasZeroFactor
            is Expression -> hasZeroFactor
        }
    if (hasZeroFactor) {
        throw InputException(
            "The relation ${Excerpts.quote(toString())} has the integer factor 0. In 1 / 2 * x, " +
                "Kotlin divides the integers first and gets 0: write x / 2 or Q.of(1, 2) * x. " +
                "For a coefficient c that may truly be 0, write Q.of(c) * x"
        )
    }
    return toString()
}
