package dev.fletch.dsl.kotlin

import dev.fletch.engine.field.Scalar

/** What a relation can be: an [Expression] that is to be zero, or an [Equation]. */
public sealed interface Relation

/** Two expressions that are to be equal, from [Expression.eq]. */
public class Equation internal constructor(private val text: String) : Relation {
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
internal constructor(private val text: String, private val shape: Shape = Shape.ATOM) : Relation {
    /** The outermost operation, loosest first. It decides where brackets are needed. */
    internal enum class Shape {
        SUM,
        PRODUCT,
        POWER,
        ATOM,
    }

    /** Returns the sum. */
    public operator fun plus(other: Expression): Expression =
        Expression("$text + ${other.atLeast(Shape.PRODUCT)}", Shape.SUM)

    /** Returns this plus a multiple of the identity. */
    public operator fun plus(number: Int): Expression = this + constant(number)

    /** Returns the difference. */
    public operator fun minus(other: Expression): Expression =
        Expression("$text - ${other.atLeast(Shape.PRODUCT)}", Shape.SUM)

    /** Returns this minus a multiple of the identity. */
    public operator fun minus(number: Int): Expression = this - constant(number)

    /** Returns the negative. */
    public operator fun unaryMinus(): Expression =
        Expression("-${atLeast(Shape.PRODUCT)}", Shape.PRODUCT)

    /** Returns this followed by [other]. */
    public operator fun times(other: Expression): Expression =
        Expression("${firstFactor()}*${other.atLeast(Shape.PRODUCT)}", Shape.PRODUCT)

    /** Returns an integer multiple. */
    public operator fun times(factor: Int): Expression = this * constant(factor)

    /** Returns this divided by a nonzero scalar, such as a parameter of the field. */
    public operator fun div(divisor: Expression): Expression =
        Expression("${firstFactor()}/${divisor.atLeast(Shape.POWER)}", Shape.PRODUCT)

    /** Returns this divided by an integer. Write `x / 2`: in `1 / 2 * x`, Kotlin rounds first. */
    public operator fun div(divisor: Int): Expression = this / constant(divisor)

    /** Returns a power. It is not infix, since `y - x pow 2` would square the difference. */
    public fun pow(exponent: Int): Expression =
        Expression("${atLeast(Shape.ATOM)}^$exponent", Shape.POWER)

    /** Returns the equation with this on the left. It binds more loosely than all arithmetic. */
    public infix fun eq(other: Expression): Equation = Equation("$text = $other")

    /** Returns the equation that makes this a multiple of the identity. */
    public infix fun eq(number: Int): Equation = this eq constant(number)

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
public operator fun Int.times(other: Expression): Expression = constant(this) * other

/** Returns an integer divided by a nonzero scalar, such as a parameter of the field. */
public operator fun Int.div(other: Expression): Expression = constant(this) / other

/** Returns a scalar multiple of [other]. */
public operator fun Scalar.times(other: Expression): Expression =
    Expression(toString(), Expression.Shape.PRODUCT) * other

private fun constant(number: Int): Expression = Expression(number.toString())
