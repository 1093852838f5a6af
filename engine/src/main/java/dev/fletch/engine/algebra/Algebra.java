package dev.fletch.engine.algebra;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.quiver.Path;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.Comparator;
import java.util.Map;

/**
 * An algebra whose elements are combinations of paths: a {@link PathAlgebra}, or a quotient of one, in which each
 * element is kept in normal form. Immutable and safe to share between threads. Only Fletch extends this class.
 */
public abstract class Algebra {
    private final Field field;
    private final Quiver quiver;

    /** Makes an algebra on the paths of {@code quiver}. */
    protected Algebra(Field field, Quiver quiver) {
        this.field = field;
        this.quiver = quiver;
    }

    /** Returns the field of coefficients. */
    public final Field field() {
        return field;
    }

    /** Returns the quiver. */
    public final Quiver quiver() {
        return quiver;
    }

    /** Returns the order that sorts the terms of elements, and so decides their tips. */
    public abstract Comparator<Path> order();

    /** Returns the element of this algebra that the terms of {@code f} add up to. Its field and quiver are ours. */
    protected abstract Element normalize(Element f);

    /** Returns the product of two elements of this algebra. */
    protected abstract Element multiply(Element f, Element g);

    /** Returns whether the dimension is known to be finite, so that every unit's inverse can be found. */
    protected boolean hasFiniteDimension() {
        return false;
    }

    /**
     * Returns what the terms of {@code f} add up to here. This takes an element of a path algebra to its normal form
     * in a quotient, lifts a normal form back, and changes the order.
     *
     * @throws IllegalArgumentException if {@code f} has another field or quiver
     */
    public final Element image(Element f) {
        Algebra from = f.algebra();
        if (!from.field.equals(field) || !from.quiver.equals(quiver)) {
            throw new IllegalArgumentException(
                    "The element " + f.brief() + " belongs to another algebra: " + from + ", not " + this);
        }
        return normalize(f);
    }

    /** Returns zero. */
    public final Element zero() {
        return new Element(this, new Path[0], new Scalar[0]);
    }

    /** Returns the identity, the sum of the vertices. */
    public final Element one() {
        return scalar(field.one());
    }

    /** Returns a multiple of the identity. */
    public final Element scalar(Scalar value) {
        requireOwn(value);
        TermSum sum = new TermSum();
        for (Vertex vertex : quiver.vertices()) {
            sum.add(quiver.path(vertex), value);
        }
        return normalize(sum.toElement(this));
    }

    /** Returns a path as an element. */
    public final Element element(Path path) {
        requireOwn(path);
        return normalize(new Element(this, new Path[] {path}, new Scalar[] {field.one()}));
    }

    /** Returns the combination of paths with these coefficients. */
    public final Element element(Map<Path, ? extends Scalar> terms) {
        TermSum sum = new TermSum();
        for (Map.Entry<Path, ? extends Scalar> term : terms.entrySet()) {
            requireOwn(term.getKey());
            requireOwn(term.getValue());
            sum.add(term.getKey(), term.getValue());
        }
        return normalize(sum.toElement(this));
    }

    /**
     * Evaluates an expression such as {@code x^2*y - 2/3*(y + u)}. A vertex is its idempotent, a number is that
     * multiple of the identity, {@code a = b} is {@code a - b}, and paths that do not meet multiply to zero.
     * {@code [f, g]} is {@code f*g - g*f}, the same in curly brackets is {@code f*g + g*f}, and {@code s[3]} is {@code s3}.
     *
     * @throws InputException with the column, if the text is no expression
     */
    public final Element parse(String expression) {
        return ExpressionParser.parse(this, expression, false);
    }

    private void requireOwn(Path path) {
        if (!path.quiver().equals(quiver)) {
            throw new IllegalArgumentException("The path " + path + " belongs to another quiver");
        }
    }

    final void requireOwn(Scalar value) {
        if (!value.field().equals(field)) {
            throw new IllegalArgumentException(value + " lies in " + value.field() + ", not in " + field);
        }
    }
}
