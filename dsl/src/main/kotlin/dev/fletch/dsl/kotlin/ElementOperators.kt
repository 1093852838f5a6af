package dev.fletch.dsl.kotlin

import dev.fletch.engine.algebra.Algebra
import dev.fletch.engine.algebra.Element
import dev.fletch.engine.field.Scalar
import kotlin.properties.ReadOnlyProperty
import kotlin.reflect.KProperty

// Element's own methods already give f + g, f - g, f * g, -f, and those with a Long on the right.

/** Looks up a vertex, an arrow, a generator or a parameter by name: `val x by algebra`. */
public operator fun Algebra.provideDelegate(
    owner: Any?,
    property: KProperty<*>,
): ReadOnlyProperty<Any?, Element> = fixed(parse(property.name))

/** Returns this plus a multiple of the identity. */
public operator fun Element.plus(number: Int): Element = plus(number.toLong())

/** Returns this plus a multiple of the identity. */
public operator fun Element.plus(scalar: Scalar): Element = plus(algebra().scalar(scalar))

/** Returns this minus a multiple of the identity. */
public operator fun Element.minus(number: Int): Element = minus(number.toLong())

/** Returns this minus a multiple of the identity. */
public operator fun Element.minus(scalar: Scalar): Element = minus(algebra().scalar(scalar))

/** Returns an integer multiple. */
public operator fun Element.times(factor: Int): Element = times(factor.toLong())

/** Returns this divided by an integer that is not zero in the field. */
public operator fun Element.div(divisor: Int): Element = div(divisor.toLong())

/** Returns this divided by a nonzero scalar. */
public operator fun Element.div(divisor: Scalar): Element = times(divisor.inverse())

/** Returns this divided by a nonzero multiple of the identity, such as a parameter of the field. */
public operator fun Element.div(divisor: Element): Element {
    require(divisor.algebra() == algebra()) { "$this and $divisor belong to different algebras" }
    if (divisor.isZero || divisor.monic() != algebra().one()) {
        throw ArithmeticException("Expected a nonzero scalar to divide by, but found $divisor")
    }
    return this / divisor.tipCoefficient()
}

/** Returns a multiple of the identity plus [f]. */
public operator fun Int.plus(f: Element): Element = f + this

/** Returns a multiple of the identity plus [f]. */
public operator fun Long.plus(f: Element): Element = f + this

/** Returns a multiple of the identity plus [f]. */
public operator fun Scalar.plus(f: Element): Element = f + this

/** Returns a multiple of the identity minus [f]. */
public operator fun Int.minus(f: Element): Element = -f + this

/** Returns a multiple of the identity minus [f]. */
public operator fun Long.minus(f: Element): Element = -f + this

/** Returns a multiple of the identity minus [f]. */
public operator fun Scalar.minus(f: Element): Element = -f + this

/** Returns an integer multiple of [f]. */
public operator fun Int.times(f: Element): Element = f * this

/** Returns an integer multiple of [f]. */
public operator fun Long.times(f: Element): Element = f * this

/** Returns a scalar multiple of [f]. */
public operator fun Scalar.times(f: Element): Element = f * this
