package dev.fletch.engine.algebra;

import dev.fletch.engine.InputException;
import dev.fletch.engine.algebra.internal.ExpressionParser;
import dev.fletch.engine.algebra.internal.TermSum;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.quiver.Arrow;
import dev.fletch.engine.quiver.PathOrder;
import dev.fletch.engine.quiver.Quiver;
import dev.fletch.engine.quiver.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path algebra kQ, with an order on its basis of paths. Equal parts make equal algebras. */
public final class PathAlgebra extends Algebra {
    private final PathOrder order;

    private PathAlgebra(Field field, Quiver quiver, PathOrder order) {
        super(field, quiver);
        this.order = order;
    }

    /** Returns the path algebra under {@link PathOrder#DEGLEX}. */
    public static PathAlgebra of(Field field, Quiver quiver) {
        return of(field, quiver, PathOrder.DEGLEX);
    }

    /**
     * Returns the path algebra under an order.
     *
     * @throws InputException if the order's weights do not fit the arrows, or a parameter shares a name
     */
    public static PathAlgebra of(Field field, Quiver quiver, PathOrder order) {
        int[][] unused = order.weights(quiver);
        for (String parameter : field.parameters().keySet()) {
            if (quiver.find(parameter).isPresent()) {
                throw new InputException(parameter + " names both a parameter of " + field
                        + " and a vertex or an arrow; all names must differ");
            }
        }
        return new PathAlgebra(field, quiver, order);
    }

    @Override
    public PathOrder order() {
        return order;
    }

    /**
     * Reads a relation. Unlike {@link #parse}, this refuses two arrows side by side that do not meet, which is
     * nearly always a slip.
     *
     * @throws InputException with the column, if the text is no relation
     */
    public Element parseRelation(String relation) {
        return ExpressionParser.parse(this, relation, true);
    }

    /** Returns this algebra with relations, each read by {@link #parseRelation}. */
    public Presentation withRelations(String... relations) {
        List<Element> parsed = new ArrayList<>();
        for (String relation : relations) {
            parsed.add(parseRelation(relation));
        }
        return Presentation.of(this, parsed);
    }

    /** Returns the path algebra of the opposite quiver, ordered so that reversing paths keeps tips. */
    public PathAlgebra opposite() {
        return new PathAlgebra(field(), quiver().opposite(), order.opposite(quiver()));
    }

    // There is no cycle if taking away sources, one after another, takes every vertex.
    @Override
    protected boolean hasFiniteDimension() {
        int[] incoming = new int[quiver().vertices().size()];
        for (Arrow arrow : quiver().arrows()) {
            incoming[arrow.target().index()]++;
        }
        List<Vertex> sources = new ArrayList<>(quiver().vertices());
        sources.removeIf(vertex -> incoming[vertex.index()] > 0);
        for (int i = 0; i < sources.size(); i++) {
            for (Arrow arrow : quiver().arrowsFrom(sources.get(i))) {
                if (--incoming[arrow.target().index()] == 0) {
                    sources.add(arrow.target());
                }
            }
        }
        return sources.size() == incoming.length;
    }

    @Override
    protected Element normalize(Element f) {
        return f.sortedIn(this);
    }

    @Override
    protected Element multiply(Element f, Element g) {
        return new TermSum().addProduct(f, g).toElement(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof PathAlgebra that
                        && field().equals(that.field())
                        && quiver().equals(that.quiver())
                        && order.equals(that.order));
    }

    @Override
    public int hashCode() {
        return (field().hashCode() * 31 + quiver().hashCode()) * 31 + order.hashCode();
    }

    @Override
    public String toString() {
        return "the path algebra over " + field() + " with " + quiver() + " under " + order;
    }
}
