package dev.fletch.engine.representation;

import dev.fletch.engine.InputException;
import dev.fletch.engine.field.Field;
import dev.fletch.engine.field.Scalar;
import dev.fletch.engine.homology.RightModule;
import dev.fletch.engine.internal.linear.RowMatrix;
import dev.fletch.engine.internal.linear.SparseVector;
import dev.fletch.engine.representation.internal.translates.ExtSpace;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A class in Ext^n(source, target), from {@link Representations#ext}. Immutable and thread-safe. */
public final class Extension {
    private final Representations representations;
    private final ExtSpace space;
    private final SparseVector coordinates;

    Extension(Representations representations, ExtSpace space, SparseVector coordinates) {
        this.representations = representations;
        this.space = space;
        this.coordinates = coordinates;
    }

    /** Returns the first argument of Ext, in which the extension ends. */
    public RightModule source() {
        return representations.module(space.source().module());
    }

    /** Returns the second argument of Ext, with which the extension starts. */
    public RightModule target() {
        return representations.module(space.target());
    }

    /** Returns n. */
    public int degree() {
        return space.degree();
    }

    /** Returns whether this is the zero class, that of a split sequence. */
    public boolean isZero() {
        return coordinates.isZero();
    }

    /** Returns the coefficients on the basis that {@link Representations#ext} gives. */
    public List<Scalar> coordinates() {
        Field field = representations.homology().algebra().field();
        return IntStream.range(0, space.basis().size())
                .mapToObj(i -> coordinates.get(i, field))
                .toList();
    }

    /**
     * Returns the Baer sum.
     *
     * @throws InputException unless both classes lie in one space
     */
    public Extension plus(Extension other) {
        if (!isBeside(other)) {
            throw new InputException("Only classes of one degree, between the same two modules, can be added");
        }
        return representations.run(sum -> {
            sum.add(coordinates, 0);
            sum.add(other.coordinates, 0);
            return new Extension(representations, space, sum.take());
        });
    }

    /** Returns a scalar multiple. */
    public Extension times(Scalar factor) {
        return representations.run(sum -> {
            if (!factor.field().equals(sum.field())) {
                throw new InputException(factor + " lies in " + factor.field() + ", not in " + sum.field());
            }
            return new Extension(representations, space, sum.times(coordinates, factor));
        });
    }

    /**
     * Returns the Yoneda product, left to right: Ext^m(L, M) times Ext^n(M, N) lies in Ext^(m + n)(L, N). It splices
     * the sequences, with no sign.
     *
     * @throws InputException unless the source of {@code next} is the target of this
     */
    public Extension times(Extension next) {
        if (!target().equals(next.source())) {
            throw new InputException("The classes do not compose: the first has a " + target()
                    + " as its target, but the second has a different " + next.source() + " as its source");
        }
        return representations.run(sum -> {
            ExtSpace joint = new ExtSpace(space.source(), degree() + next.degree(), next.space.target(), sum);
            RowMatrix cocycle = space.product(coordinates, next.space, next.coordinates, sum);
            return new Extension(representations, joint, joint.coordinates(cocycle, sum));
        });
    }

    /**
     * Returns the sequence from the target to the source that has this class.
     *
     * @throws InputException unless the degree is 1
     */
    public ShortExactSequence sequence() {
        if (degree() != 1) {
            throw new InputException("A short exact sequence needs a class of degree 1, not " + degree());
        }
        return representations.run(sum -> representations.sequence(
                target(), space.source().pushout(space.target(), space.cocycle(coordinates, sum), sum), source()));
    }

    private boolean isBeside(Extension other) {
        return degree() == other.degree() && source().equals(other.source()) && target().equals(other.target());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Extension that && coordinates.equals(that.coordinates) && isBeside(that);
    }

    @Override
    public int hashCode() {
        return coordinates.hashCode() * 31 + degree();
    }

    @Override
    public String toString() {
        return coordinates() + " in Ext^" + degree() + "(" + source() + ", " + target() + ")";
    }
}
