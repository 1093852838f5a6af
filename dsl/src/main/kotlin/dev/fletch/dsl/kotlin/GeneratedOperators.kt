package dev.fletch.dsl.kotlin

import dev.fletch.dsl.runtime.Complex
import dev.fletch.dsl.runtime.GeneratedComplexElement
import dev.fletch.dsl.runtime.GeneratedDoubleElement
import dev.fletch.dsl.runtime.GeneratedElement
import dev.fletch.dsl.runtime.Unital
import dev.fletch.engine.field.Scalar

// The generated classes' own methods already give f + g, f - g, f * g and -f, with their ends
// checked.

/** Returns an integer multiple. */
public operator fun <E : GeneratedElement<E>> GeneratedElement<E>.times(factor: Int): E =
    times(factor.toLong())

/** Returns this divided by an integer that is not zero in the field. */
public operator fun <E : GeneratedElement<E>> GeneratedElement<E>.div(divisor: Int): E =
    div(divisor.toLong())

/** Returns this divided by a nonzero scalar. */
public operator fun <E : GeneratedElement<E>> GeneratedElement<E>.div(divisor: Scalar): E =
    times(divisor.inverse())

/** Returns an integer multiple of [f]. */
public operator fun <E : GeneratedElement<E>> Int.times(f: GeneratedElement<E>): E = f * toLong()

/** Returns an integer multiple of [f]. */
public operator fun <E : GeneratedElement<E>> Long.times(f: GeneratedElement<E>): E = f * this

/** Returns a scalar multiple of [f]. */
public operator fun <E : GeneratedElement<E>> Scalar.times(f: GeneratedElement<E>): E = f * this

/** Returns this plus a multiple of the identity. */
public operator fun <E : Unital<E>> Unital<E>.plus(number: Int): E = plus(number.toLong())

/** Returns this minus a multiple of the identity. */
public operator fun <E : Unital<E>> Unital<E>.minus(number: Int): E = minus(number.toLong())

/** Returns a multiple of the identity plus [f]. */
public operator fun <E : Unital<E>> Int.plus(f: Unital<E>): E = f + toLong()

/** Returns a multiple of the identity plus [f]. */
public operator fun <E : Unital<E>> Long.plus(f: Unital<E>): E = f + this

/** Returns a multiple of the identity minus [f]. */
public operator fun <E : Unital<E>> Int.minus(f: Unital<E>): E = -f + toLong()

/** Returns a multiple of the identity minus [f]. */
public operator fun <E : Unital<E>> Long.minus(f: Unital<E>): E = -f + this

/** Returns this plus a multiple of the identity. */
public operator fun <E : GeneratedDoubleElement<E>> E.plus(number: Int): E = plus(number.toDouble())

/** Returns this minus a multiple of the identity. */
public operator fun <E : GeneratedDoubleElement<E>> E.minus(number: Int): E =
    minus(number.toDouble())

/** Returns an integer multiple. */
public operator fun <E : GeneratedDoubleElement<E>> E.times(factor: Int): E =
    times(factor.toDouble())

/** Returns this divided by an integer. */
public operator fun <E : GeneratedDoubleElement<E>> E.div(divisor: Int): E = div(divisor.toDouble())

/** Returns a multiple of the identity plus [f]. */
public operator fun <E : GeneratedDoubleElement<E>> Double.plus(f: E): E = f + this

/** Returns a multiple of the identity plus [f]. */
public operator fun <E : GeneratedDoubleElement<E>> Int.plus(f: E): E = f + toDouble()

/** Returns a multiple of the identity minus [f]. */
public operator fun <E : GeneratedDoubleElement<E>> Double.minus(f: E): E = -f + this

/** Returns a multiple of the identity minus [f]. */
public operator fun <E : GeneratedDoubleElement<E>> Int.minus(f: E): E = -f + toDouble()

/** Returns a multiple of [f]. */
public operator fun <E : GeneratedDoubleElement<E>> Double.times(f: E): E = f * this

/** Returns an integer multiple of [f]. */
public operator fun <E : GeneratedDoubleElement<E>> Int.times(f: E): E = f * toDouble()

/** Returns this plus a multiple of the identity. */
public operator fun <E : GeneratedComplexElement<E>> E.plus(number: Int): E =
    plus(number.toDouble())

/** Returns this minus a multiple of the identity. */
public operator fun <E : GeneratedComplexElement<E>> E.minus(number: Int): E =
    minus(number.toDouble())

/** Returns an integer multiple. */
public operator fun <E : GeneratedComplexElement<E>> E.times(factor: Int): E =
    times(factor.toDouble())

/** Returns this divided by an integer. */
public operator fun <E : GeneratedComplexElement<E>> E.div(divisor: Int): E =
    div(divisor.toDouble())

/** Returns a multiple of the identity plus [f]. */
public operator fun <E : GeneratedComplexElement<E>> Number.plus(f: E): E = f + toDouble()

/** Returns a multiple of the identity minus [f]. */
public operator fun <E : GeneratedComplexElement<E>> Number.minus(f: E): E = -f + toDouble()

/** Returns a multiple of [f]. */
public operator fun <E : GeneratedComplexElement<E>> Number.times(f: E): E = f * toDouble()

/** Returns a multiple of [f]. */
public operator fun <E : GeneratedComplexElement<E>> Complex.times(f: E): E = f * this
