package dev.fletch.processor;

import dev.fletch.engine.algebra.Algebra;
import dev.fletch.engine.algebra.Element;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quotient.internal.table.ActionTable;
import dev.fletch.engine.quotient.internal.table.PathNumbering;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is known about a sound declaration.
 *
 * @param declared what the user wrote
 * @param algebra the algebra, of the same class as the generated one
 * @param rules the rewriting rules, each an element whose tip is replaced
 * @param assumed the polynomials in the field's parameters that are taken to be nonzero
 * @param size the dimension and growth, or null if the basis is partial
 * @param coordinates the normal paths, if they are few enough to number
 * @param table the action table, if elements are stored as coordinates
 * @param definition the text that the generated class loads
 */
record AlgebraModel(
        AnnotatedDeclaration declared,
        Algebra algebra,

        List<Element> rules,
        List<Scalar> assumed,
        @Nullable Size size,
        @Nullable PathNumbering coordinates,
        @Nullable ActionTable table,
        String definition) {
    /**
     * How large an algebra is.
     *
     * @param dimension empty if infinite
     * @param growth empty if exponential
     * @param witness a cycle whose powers are all normal, if the dimension is infinite
     */
    record Size(Optional<BigInteger> dimension, OptionalInt growth, Optional<Path> witness) {}

    /** Returns whether elements carry their ends as type arguments, which one nameless vertex has no use for. */
    boolean isTyped() {
        return !algebra.quiver().isFree();
    }

    boolean isFinite() {
        return size != null && size.dimension().isPresent();
    }

    boolean hasDoubles() {
        return declared.attributes().flag("doubles");
    }
}
