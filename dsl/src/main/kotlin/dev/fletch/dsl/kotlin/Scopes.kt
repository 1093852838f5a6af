package dev.fletch.dsl.kotlin

import dev.fletch.dsl.AlgebraBuilder
import dev.fletch.dsl.PbwBuilder
import dev.fletch.engine.InputException
import dev.fletch.engine.Limits
import dev.fletch.engine.internal.Names
import dev.fletch.engine.pbw.MonomialOrder
import dev.fletch.engine.quiver.PathOrder
import kotlin.properties.PropertyDelegateProvider
import kotlin.properties.ReadOnlyProperty

/** Keeps a block that declares one algebra from adding, unnoticed, to the block around it. */
@DslMarker @Target(AnnotationTarget.CLASS) public annotation class FletchDsl

/** Declares something under the name of the property that is delegated to it with `by`. */
public typealias Named<T> = PropertyDelegateProvider<Any?, ReadOnlyProperty<Any?, T>>

/** What every block that declares an algebra can do. Names are declared greatest first. */
@FletchDsl
public sealed class AlgebraScope {
    /**
     * Refers to the parameter of the field that has the property's name: `val q by parameter()`.
     */
    public fun parameter(): Named<Expression> = named { symbol(it) }

    /** Adds relations: equations made by `eq`, and expressions that are to be zero. */
    public fun relations(vararg relations: Relation): Unit = relations(relations.asList())

    /** Adds relations. */
    public fun relations(relations: Iterable<Relation>): Unit =
        addRelations(relations.map(Relation::checkedText))

    /** Adds relations written as in a `.quiver` file. */
    public fun relations(first: String, vararg more: String): Unit =
        addRelations(listOf(first) + more)

    /** Sets the order by its name, such as `weighted(1, 4, 2)`. */
    public abstract fun order(name: String)

    /** Bounds, watches or cancels the completion. */
    public abstract fun limits(limits: Limits)

    internal abstract fun addRelations(texts: List<String>)
}

/** A block that declares a path algebra or a free algebra. */
public sealed class PathAlgebraScope(internal val builder: AlgebraBuilder) : AlgebraScope() {
    /** Sets the order on paths, which is `deglex` by default. */
    public fun order(order: PathOrder): Unit = order(order.toString())

    override fun order(name: String) {
        builder.order(name)
    }

    override fun limits(limits: Limits) {
        builder.limits(limits)
    }

    /** Gives each of these generators or arrows an inverse, just above it in the order. */
    public fun invertible(vararg names: Expression): Unit = invertible(names.asList())

    /** Gives each of these an inverse. They may be a whole family. */
    public fun invertible(names: Iterable<Expression>) {
        names.forEach { builder.invertible(it.toString()) }
    }

    /** Leaves out the overlaps and relations that are longer than [degree]. */
    public fun maxDegree(degree: Int) {
        builder.maxDegree(degree)
    }

    override fun addRelations(texts: List<String>) {
        builder.relations(texts)
    }
}

/** The block of [quiverAlgebra]. */
public class QuiverScope internal constructor(builder: AlgebraBuilder) : PathAlgebraScope(builder) {
    /** Declares a vertex with the property's name: `val u by vertex()`. */
    public fun vertex(): Named<VertexName> = named { vertex(it) }

    /** Declares a vertex whose name is computed, or is a number. */
    public fun vertex(name: String): VertexName {
        val isNumber = name.isNotEmpty() && name.all { it in '0'..'9' }
        val vertex = VertexName(name, checked(if (isNumber) "v$name" else name))
        builder.vertices(name)
        return vertex
    }

    /** Declares a family of vertices: `val v by vertices(1..4)`. */
    public fun vertices(range: IntRange, vararg more: IntRange): Named<Indexed<VertexName>> =
        family(range, more) { vertex(it) }

    /** Declares a family of arrows: `val a by arrows(1..3, { v[it] }, { v[it + 1] })`. */
    public fun arrows(
        range: IntRange,
        source: (Int) -> VertexName,
        target: (Int) -> VertexName,
    ): Named<Indexed<Expression>> = named { stem ->
        Indexed(stem, listOf(range)) { name, (i) -> arrow(name, source(i), target(i)) }
    }

    /** Declares an arrow with the property's name: `val x by u to v`. */
    public infix fun VertexName.to(target: VertexName): Named<Expression> = named {
        arrow(it, this, target)
    }

    /** Declares an arrow whose name is computed. */
    public fun arrow(name: String, source: VertexName, target: VertexName): Expression =
        symbol(name).also { builder.arrow(name, source.label, target.label) }
}

/** The block of [freeAlgebra]. */
public class FreeScope internal constructor(builder: AlgebraBuilder) : PathAlgebraScope(builder) {
    /** Declares a generator with the property's name: `val x by generator()`. */
    public fun generator(): Named<Expression> = named { generator(it) }

    /** Declares a family: `val s by generators(1..4)`, or `val x by generators(1..2, 1..3)`. */
    public fun generators(range: IntRange, vararg more: IntRange): Named<Indexed<Expression>> =
        family(range, more) { generator(it) }

    /** Declares a generator whose name is computed. */
    public fun generator(name: String): Expression = symbol(name).also { builder.generators(name) }
}

/** The block of [pbwAlgebra]. Monomials list their variables in the order of declaration. */
public class PbwScope internal constructor(private val builder: PbwBuilder) : AlgebraScope() {
    /** Declares a variable with the property's name: `val e by variable()`. */
    public fun variable(): Named<Expression> = named { variable(it) }

    /** Declares a family of variables: `val x by variables(1..4)`. */
    public fun variables(range: IntRange, vararg more: IntRange): Named<Indexed<Expression>> =
        family(range, more) { variable(it) }

    /** Declares a variable whose name is computed. */
    public fun variable(name: String): Expression = symbol(name).also { builder.variables(name) }

    /** Adds rules such as `f * e eq e * f - h`. Pairs that are left out commute. */
    public fun commutation(vararg rules: Equation): Unit = commutation(rules.asList())

    /** Adds rules. */
    public fun commutation(rules: Iterable<Equation>) {
        builder.commutation(rules.map(Equation::checkedText))
    }

    /** Sets the order on monomials, which is `degrevlex` by default. */
    public fun order(order: MonomialOrder): Unit = order(order.toString())

    override fun order(name: String) {
        builder.order(name)
    }

    override fun limits(limits: Limits) {
        builder.limits(limits)
    }

    override fun addRelations(texts: List<String>) {
        builder.relations(texts)
    }
}

/** Returns a delegate whose value is settled when its property is declared, not on each use. */
internal fun <T> fixed(value: T): ReadOnlyProperty<Any?, T> = ReadOnlyProperty { _, _ -> value }

private fun <T> named(declare: (String) -> T): Named<T> = PropertyDelegateProvider { _, property ->
    fixed(declare(property.name))
}

private fun <T : Expression> family(
    range: IntRange,
    more: Array<out IntRange>,
    declare: (String) -> T,
): Named<Indexed<T>> = named { stem ->
    Indexed(stem, listOf(range) + more.asList()) { name, _ -> declare(name) }
}

private fun symbol(name: String): Expression = Expression(checked(name))

/** Refuses a name such as `a + b` at once, since it would change the formulas that hold it. */
private fun checked(name: String): String {
    if (!Names.isName(name)) {
        throw InputException(
            "'$name' is no name: a name starts with a letter, _ or $, " +
                "and goes on with those, digits and primes"
        )
    }
    return name
}
