package dev.fletch.dsl.runtime;

import dev.fletch.engine.quotient.internal.table.PathNumbering;
import java.util.Objects;

/**
 * An element with {@code double} coefficients that holds only its nonzero terms, as suits a large or an infinite
 * dimension. Only generated code extends this class.
 *
 * @param <E> the generated class
 */
public abstract class GeneratedSparseElement<E extends GeneratedSparseElement<E>> extends GeneratedDoubleElement<E> {
    private final FloatingValue value;

    /** Wraps a value. */
    protected GeneratedSparseElement(FloatingValue value) {
        this.value = value;
    }

    /** Wraps another value. */
    protected abstract E wrap(FloatingValue other);

    @Override
    protected final E wrap(double[] coordinates) {
        return wrap(kernel().fromDoubles(coordinates));
    }

    @Override
    final FloatingValue floating() {
        return value;
    }

    @Override
    final E from(FloatingValue other) {
        return wrap(other);
    }

    @Override
    public final double[] coordinates() {
        return value.coordinates();
    }

    @Override
    public final double get(int index) {
        PathNumbering basis = kernel().numbering().basis;
        return value.coefficient(basis.path(Objects.checkIndex(index, basis.dimension())))
                .re();
    }

    @Override
    public final E times(E other) {
        return wrap(value.times(other.floating()));
    }
}
